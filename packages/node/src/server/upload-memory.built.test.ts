import { installTwoway } from "@twoway/tools/installed";
import { expect, it } from "vitest";

const SERVER = `
import { createServer } from "node:http";
import * as t from "twoway";
import { contract, createHandler, form, route } from "twoway/http";
import { toNodeListener } from "twoway/node";

const body = form(t.object({ file: t.file }), { stream: "file" });
const save = route({ method: "POST", path: "/", body, maxBytes: 1e9, responses: { 200: t.array(t.int) } });
const handler = createHandler(contract({ save }), {
  async save({ body }) {
    let size = 0;
    for await (const chunk of body.file.stream) size += chunk.length;
    return { status: 200, body: [size, process.resourceUsage().maxRSS * 1024] };
  },
});
const server = createServer(toNodeListener(handler));
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("disconnect", () => process.exit());`;

/** The server has a process of its own, so that only its memory is counted. */
const CLIENT = `
import { fork } from "node:child_process";
import { once } from "node:events";

const server = fork("server.js");
const [port] = await once(server, "message");
const body = new FormData();
body.set("file", new Blob(Array(200).fill(new Blob([new Uint8Array(1e6)]))), "video.mp4");
console.log(await (await fetch("http://127.0.0.1:" + port, { method: "POST", body })).text());
server.disconnect();`;

it("a server stays under 100 MB while it streams an upload of 200 MB", async () => {
  const project = await installTwoway();
  project.write({ "server.js": SERVER, "client.js": CLIENT });
  const [size, peak] = JSON.parse((await project.node(["client.js"])).stdout);
  expect(size).toBe(200e6);
  expect(peak).toBeLessThan(100e6);
});
