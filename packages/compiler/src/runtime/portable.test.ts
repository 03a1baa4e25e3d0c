// The same tests once more, as runtimes other than Node read and write text.
import { describe, expect, it, vi } from "vitest";
import { reader } from "./read/reader.js";

vi.mock("./node-buffer.js", () => ({ nodeBufferOver: () => undefined }));

describe("with no Buffer", async () => {
  it("is how these tests run", () => expect(reader.buffer).toBeUndefined());

  await import("./read/narrow.test.js");
  await import("./read/strings.test.js");
  await import("./write/batch.test.js");
  await import("../tables/read/text.test.js");
});
