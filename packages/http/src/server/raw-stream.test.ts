import { expect, it, vi } from "vitest";
import { contract, raw, route, type HeadersInput, type RawInput } from "../index.js";
import { connect } from "../testing/connect.js";

const api = contract({
  get: route({ method: "GET", path: "/", responses: { 200: raw("text/plain") } }),
});
const serving = (body: RawInput, headers: HeadersInput = {}) =>
  connect(api, { get: () => ({ status: 200, body, headers }) });
const abc = new TextEncoder().encode("abc");

/** An error among the chunks is thrown in its turn. */
function streamOf(...chunks: unknown[]): ReadableStream {
  return new ReadableStream({
    pull(controller) {
      const chunk = chunks.shift();
      if (chunk instanceof Error) throw chunk;
      if (chunk) controller.enqueue(chunk);
      else controller.close();
    },
  });
}

class VanishedFile extends Blob {
  override stream() {
    return streamOf(new Error("disk"));
  }
}

it.each<[string, RawInput, HeadersInput, string]>([
  ["a stream that fails midway", streamOf(abc, new Error("disk")), {}, "disk"],
  ["a file that cannot be read", new VanishedFile(["abc"]), {}, "disk"],
  ["a chunk that is no bytes", streamOf("abc"), {}, "Uint8Array"],
  ["fewer bytes than stated", streamOf(abc), { "content-length": "4" }, "got 3"],
  ["more bytes than stated", streamOf(abc), { "content-length": "2" }, "got more"],
])("%s goes to onError, and cuts the reply off", async (_, body, headers, cause) => {
  const { client, errors } = serving(body, headers);
  await expect(client.get()).rejects.toThrow("the server failed during its reply");
  expect(errors.map(String)).toEqual([expect.stringContaining(cause)]);
});

it("a Blob states its length, and bytes drop a wrong one", async () => {
  const blob = await serving(new Blob(["abc"])).call("/");
  expect([blob.headers.get("content-length"), await blob.text()]).toEqual(["3", "abc"]);
  const head = await serving("é", { "content-length": "1" }).call("/", { method: "HEAD" });
  expect(head.headers.get("content-length")).toBe("2");
});

it("a reply to HEAD may state a length in place of the bytes", async () => {
  const { call } = serving("", { "content-length": "123" });
  expect((await call("/", { method: "HEAD" })).headers.get("content-length")).toBe("123");
  expect((await call("/")).headers.get("content-length")).not.toBe("123");
});

it("a client that leaves cancels the source, which is no error", async () => {
  const cancel = vi.fn();
  const { call, errors } = serving(new ReadableStream({ cancel }), { "content-length": "9" });
  const reader = (await call("/")).body!.getReader();
  const pending = reader.read();
  await new Promise((resolve) => setTimeout(resolve));
  await Promise.all([reader.cancel(), pending]);
  expect([cancel.mock.calls.length, errors]).toEqual([1, []]);
});
