// Prints the peak memory of a Node server that saves one 200 MB upload to a file.
// After a build: node packages/tools/run.js packages/bench/src/upload-memory.ts
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, openAsBlob, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const SIZE = 200_000_000;

/** The server runs in a plain process of its own, so that only its memory is counted. */
const serverProgram = (streams: boolean, target: string): string => `
import { createWriteStream } from "node:fs";
import { createServer } from "node:http";
import { pipeline } from "node:stream/promises";
import * as t from "${import.meta.resolve("twoway")}";
import { contract, createHandler, form, route } from "${import.meta.resolve("twoway/http")}";
import { toNodeListener } from "${import.meta.resolve("twoway/node")}";

const body = form(t.object({ file: t.file }), ${streams ? '{ stream: "file" }' : "{}"});
const save = route({ method: "POST", path: "/", body, maxBytes: 1e9, responses: { 200: t.int } });
const handler = createHandler(contract({ save }), {
  async save({ body }) {
    await pipeline(body.file.stream${streams ? "" : "()"}, createWriteStream(${JSON.stringify(target)}));
    return { status: 200, body: process.resourceUsage().maxRSS };
  },
});
const server = createServer(toNodeListener(handler));
server.listen(0, "127.0.0.1", () => console.log(server.address().port));`;

async function peakMegabytes(streams: boolean, source: string, target: string): Promise<number> {
  const server = spawn(
    process.execPath,
    ["--input-type=module", "-e", serverProgram(streams, target)],
    {
      stdio: ["ignore", "pipe", "inherit"],
      env: { ...process.env, NODE_OPTIONS: "" },
    },
  );
  try {
    const [port] = (await once(server.stdout, "data")) as [Buffer];
    const body = new FormData();
    body.set("file", await openAsBlob(source), "video.mp4");
    const reply = await fetch(`http://127.0.0.1:${Number(String(port))}/`, {
      method: "POST",
      body,
    });
    const kibibytes = Number(await reply.text());
    if (!reply.ok || statSync(target).size !== SIZE)
      throw new Error("The file was not saved whole.");
    return Math.round((kibibytes * 1024) / 1e6);
  } finally {
    server.kill();
  }
}

const folder = mkdtempSync(join(tmpdir(), "twoway-upload-"));
try {
  const [source, target] = [join(folder, "source"), join(folder, "target")];
  writeFileSync(source, "");
  truncateSync(source, SIZE);
  console.log(`Streamed: ${await peakMegabytes(true, source, target)} MB`);
  console.log(`As a File: ${await peakMegabytes(false, source, target)} MB`);
} finally {
  rmSync(folder, { recursive: true });
}
