// A client that costs far less than the servers that it measures: requests are bytes made once.
import { fork } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { writeGenerated } from "../harness/generated.js";
import type { ServerSource } from "./sources.js";

export interface Reply {
  readonly status: number;
  readonly body: Buffer;
}

export interface RunningServer {
  /** Sends `count` requests over all connections, each connection waiting for its reply. */
  load(
    count: number,
    request: (index: number) => Buffer,
    check: (reply: Reply, index: number) => void,
  ): Promise<void>;
  /** The bytes on the server's heap and in its buffers, after a collection. */
  memory(): Promise<number>;
  /** The milliseconds of CPU time that the server's process has used, on all its threads. */
  cpuTime(): Promise<number>;
  stop(): void;
}

const CONNECTIONS = 8;
const PATIENCE_MS = 30_000;

const LISTEN = `
server.keepAliveTimeout = 0;
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("disconnect", () => process.exit());
process.on("message", async (question) => {
  if (question === "cpu") return process.send((process.cpuUsage().user + process.cpuUsage().system) / 1000);
  for (let round = 0; round < 3; round++) await new Promise((resolve) => setTimeout(resolve, 10)).then(() => gc());
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  process.send(heapUsed + arrayBuffers);
});`;

export function requestBytes(line: string, body = "", contentType = "application/json"): Buffer {
  const length = Buffer.byteLength(body);
  const headers = `host: localhost\r\ncontent-type: ${contentType}\r\ncontent-length: ${length}`;
  return Buffer.from(`${line} HTTP/1.1\r\n${headers}\r\n\r\n${body}`);
}

function openConnection(port: number): (request: Buffer) => Promise<Reply> {
  const socket = connect({ host: "127.0.0.1", port, noDelay: true });
  let waiting: { resolve(reply: Reply): void; reject(error: Error): void } | undefined;
  let received: Buffer = Buffer.alloc(0);
  let failure: Error | undefined;
  const fail = (error: Error): void => waiting?.reject((failure = error));
  socket.on("error", fail).on("close", () => fail(new Error("The server closed a connection")));
  socket.setTimeout(PATIENCE_MS, () => fail(new Error("The server does not answer")));
  socket.on("data", (chunk: Buffer) => {
    received = received.length ? Buffer.concat([received, chunk]) : chunk;
    const start = received.indexOf("\r\n\r\n") + 4;
    if (start < 4) return;
    const head = received.toString("latin1", 0, start);
    const length = Number(/^content-length: (\d+)/im.exec(head)?.[1]);
    if (Number.isNaN(length)) return fail(new Error("A reply has no content-length"));
    if (received.length < start + length) return;
    waiting?.resolve({ status: Number(head.slice(9, 12)), body: received.subarray(start) });
    received = Buffer.alloc(0);
  });
  return (request) =>
    new Promise((resolve, reject) => {
      if (failure) return reject(failure);
      waiting = { resolve, reject };
      socket.write(request);
    });
}

/** Starts a server in a process of its own, on the loopback address. */
export async function startServer({ contender, source }: ServerSource): Promise<RunningServer> {
  const child = fork(writeGenerated(contender, source + LISTEN), { execArgv: ["--expose-gc"] });
  const answer = async (): Promise<number> =>
    (await once(child, "message", { signal: AbortSignal.timeout(PATIENCE_MS) }))[0];
  const port = await answer();
  const connections = Array.from({ length: CONNECTIONS }, () => openConnection(port));
  return {
    async load(count, request, check) {
      let next = 0;
      await Promise.all(
        connections.map(async (send) => {
          for (let index = next++; index < count; index = next++)
            check(await send(request(index)), index);
        }),
      );
    },
    memory: () => (child.send("memory"), answer()),
    cpuTime: () => (child.send("cpu"), answer()),
    stop: () => child.disconnect(),
  };
}
