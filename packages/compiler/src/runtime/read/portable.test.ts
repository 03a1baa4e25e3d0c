// The same tests once more, as runtimes other than Node read text.
import { describe, expect, it, vi } from "vitest";
import { reader } from "./reader.js";

vi.mock("./node-buffer.js", () => ({ nodeBufferOver: () => undefined }));

describe("with no Buffer", async () => {
  it("is how these tests run", () => expect(reader.buffer).toBeUndefined());

  await import("./narrow.test.js");
  await import("./strings.test.js");
  await import("../../tables/read/text.test.js");
});
