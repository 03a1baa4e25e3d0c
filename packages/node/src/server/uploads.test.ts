import { once } from "node:events";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import * as t from "twoway";
import { contract, createHandler, form, route, type RouteInput } from "twoway/http";
import { expect, it, onTestFinished, vi } from "vitest";
import { toNodeListener } from "./to-node-listener.js";

const save = route({
  method: "POST",
  path: "/",
  body: form(t.object({ file: t.file }), { stream: "file" }),
  maxBytes: 100_000,
  responses: { 200: t.int },
});
const HEAD = '--b\r\nContent-Disposition: form-data; name=file; filename="a"\r\n\r\n';
const END = "\r\n--b--\r\n";

/** Sends the start of a file, and waits until the route has read that much. */
async function startUpload(before?: (input: RouteInput<typeof save.definition>) => unknown) {
  const seen = { size: 0, failure: undefined as unknown };
  const handler = createHandler(contract({ save }), {
    async save(input) {
      await before?.(input);
      const count = new WritableStream({ write: (chunk) => void (seen.size += chunk.length) });
      await input.body.file.stream.pipeTo(count).catch((error: unknown) => {
        throw (seen.failure = error);
      });
      return { status: 200, body: seen.size };
    },
  });
  const server = createServer(toNodeListener(handler)).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  const upload = request({
    host: "127.0.0.1",
    port: (server.address() as AddressInfo).port,
    method: "POST",
    headers: { "content-type": "multipart/form-data; boundary=b" },
  }).on("error", () => {});
  upload.write(HEAD + "x".repeat(1000));
  await vi.waitFor(() => expect(seen.size).toBe(1000), { timeout: 20_000, interval: 5 });
  async function finish(rest: string) {
    const [reply] = await once(upload.end(rest + END), "response");
    return [reply.statusCode, await text(reply)];
  }
  return { seen, upload, finish };
}

it("hands a route a file while it arrives, and makes no Request for that", async () => {
  const made = vi.spyOn(globalThis, "Request");
  onTestFinished(() => made.mockRestore());
  const { finish } = await startUpload();
  expect(await finish("y".repeat(90_000))).toEqual([200, "91000"]);
  expect(made).not.toHaveBeenCalled();
});

it("does not let the route's Request take bytes from the file", async () => {
  let second: unknown;
  const { finish } = await startUpload(async ({ request }) => {
    second = await request.text().catch(String);
  });
  expect(await finish("y".repeat(500))).toEqual([200, "1500"]);
  expect(second).toMatch("body was read");
});

it("refuses a file that passes the limit", async () => {
  const { finish } = await startUpload();
  expect(await finish("y".repeat(100_000))).toEqual([413, expect.stringContaining("100000")]);
});

it("fails the file's stream when the client disconnects", async () => {
  const { seen, upload } = await startUpload();
  upload.destroy();
  await vi.waitFor(() => expect(String(seen.failure)).toMatch("cut off"), { timeout: 20_000 });
});
