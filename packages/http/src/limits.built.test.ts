import { installTwoway, type Project } from "@twoway/tools/installed";
import { beforeAll, describe, expect, it } from "vitest";

let project: Project;
beforeAll(async () => {
  project = await installTwoway();
});

const PRELUDE = String.raw`
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import * as t from "twoway";
import { contract, createClient, createHandler, events, route } from "twoway/http";
import { toNodeListener } from "twoway/node";

const api = contract({
  put: route({ method: "PUT", path: "/", body: t.string, responses: { 200: t.string, 201: events(t.json) } }),
});
const handler = createHandler(api, { put: ({ body }) => ({ status: 200, body: String(body.length) }) });
const json = { "content-type": "application/json" };
const text = JSON.stringify("x".repeat(1e6));

const inUse = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().external);
let held;

/** A stream of one-byte chunks, which notes the memory that is held when the last has been read. */
function byteByByte(text) {
  const before = inUse();
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at < text.length) return controller.enqueue(Uint8Array.of(text.charCodeAt(at++)));
      held = inUse() - before;
      controller.close();
    },
  }, { highWaterMark: 0 });
}

const answering = (status, type, body) =>
  createClient(api, { fetch: () => new Response(body, { status, headers: { "content-type": type } }) });
// Node loads its Fetch classes at first use, which is not to be counted.
new Response("");
`;

/** Runs a program that sets `result`, and gives that with the megabytes that were held. */
async function inSmallHeap(source: string) {
  const program = `${PRELUDE} let result; ${source}; console.log(JSON.stringify({ result, megabytes: held / 1e6 }));`;
  const flags = ["--max-old-space-size=512", "--expose-gc", "--input-type=module"];
  const { status, stdout, stderr } = await project.node([...flags, "--eval", program]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout);
}

describe("in a heap of 512 MB", () => {
  it.each([
    [
      "a Fetch handler",
      `const init = { method: "PUT", headers: json, body: byteByByte(text), duplex: "half" };
      result = Number(await (await handler(new Request("http://localhost/", init))).json())`,
    ],
    [
      "the Node listener",
      String.raw`const listener = toNodeListener(handler);
      const wire = Buffer.from([...text].map((one) => "1\r\n" + one + "\r\n").join("") + "0\r\n\r\n");
      const server = createServer((request, response) => {
        const before = inUse();
        let count = 0;
        listener(request, response);
        setImmediate(() => request.on("data", () => ++count === 9e5 && (held = inUse() - before)));
      });
      await once(server.listen(0, "127.0.0.1"), "listening");
      const socket = connect(server.address().port, "127.0.0.1");
      socket.write("PUT / HTTP/1.1\r\nhost: a\r\ncontent-type: application/json\r\ntransfer-encoding: chunked\r\n\r\n");
      socket.write(wire);
      result = Number(/"(\d+)"$/.exec(await once(socket, "data"))[1]);
      socket.destroy();
      server.close()`,
    ],
    [
      "the client",
      `result = (await answering(200, "application/json", byteByByte(text)).put({ body: "" })).body.length`,
    ],
    [
      "the client, as an event",
      `const { body } = await answering(201, "text/event-stream", byteByByte("data: " + text)).put({ body: "" });
      result = await body.next().catch((error) => /cut off/.test(error.message) && 1e6)`,
    ],
  ])("a megabyte in one-byte chunks takes a few megabytes in %s", async (_, source) => {
    const { result, megabytes } = await inSmallHeap(source);
    expect(result).toBe(1e6);
    expect(megabytes).toBeTypeOf("number");
    expect(megabytes).toBeLessThan(8);
  });

  it("one chunk may hold millions of events, or an event of millions of lines", async () => {
    const { result } = await inSmallHeap(String.raw`
      result = [];
      for (const stream of ["data:1\r\r".repeat(8e6), "data:\n".repeat(4e6) + "data: 2\n\n"]) {
        const { body } = await answering(201, "text/event-stream", stream).put({ body: "" });
        result.push((await body.next()).value);
        await body.return();
      }`);
    expect(result).toEqual([1, 2]);
  });
});
