import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { QUIET_RUNTIMES } from "../runtimes.js";

/** A program that serves the handler as its runtime's users would, and prints the port. */
export const SERVE: string = `import { createBodiesHandler } from "./bodies.js";
const fetch = createBodiesHandler();
const place = { hostname: "127.0.0.1", port: 0 };
if (globalThis.Bun) console.log(Bun.serve({ ...place, fetch }).port);
else if (globalThis.Deno) Deno.serve({ ...place, onListen: ({ port }) => console.log(port) }, fetch);
else {
  const { createServer } = await import("node:http");
  const { toNodeListener } = await import("twoway/node");
  const server = createServer(toNodeListener(fetch));
  server.listen(0, place.hostname, () => console.log(server.address().port));
}`;

/** Runs such a program until the test ends, and gives its URL. */
export async function startServer(
  [program, ...args]: readonly string[],
  cwd: string,
): Promise<string> {
  const env = { ...process.env, ...QUIET_RUNTIMES };
  const child = spawn(program!, args, { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => void child.kill());
  const exited = once(child, "exit").then(([status]) => {
    throw new Error(`${program} ended with ${status}`);
  });
  const [port] = await Promise.race([once(child.stdout, "data"), exited]);
  return `http://127.0.0.1:${Number(String(port))}`;
}
