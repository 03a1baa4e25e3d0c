// The life of one service process. This file is bundled, and runs under bare `node`.
import { readFileSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { sameData } from "../shapes/values.js";

export type Direction = "read" | "write";
type Call = (input: unknown) => unknown;

export interface Service {
  readonly schemas: readonly unknown[];
  /** Gives the call for one schema. It runs at that schema's first request, inside the timing. */
  readonly prepare: Record<Direction, (schema: unknown) => Call>;
  /** The directions in which a damaged payload must be refused. */
  readonly validates: readonly Direction[];
  /** The number of requests served by the end of each stage. */
  readonly stages: readonly number[];
  /** The route and the length in bytes of each payload. */
  readonly payloads: readonly (readonly [route: number, length: number])[];
  readonly files: Record<"payloads" | "traffic" | "damaged", string>;
}

export interface StageReport {
  /** The CPU time of all threads during the stage, in milliseconds. */
  readonly cpu: number;
  /** The resident memory at its end, in bytes. */
  readonly memory: number;
}

/** A service returns to the event loop, where work that a library has put off gets done. */
const REQUESTS_IN_A_TURN = 50;

/** Results are stored here, so that the engine cannot skip making them. */
const sink: { last?: unknown } = {};

function readBodies({ files, payloads }: Service): Buffer[] {
  const all = readFileSync(files.payloads);
  let end = 0;
  return payloads.map(([, length]) => all.subarray(end, (end += length)));
}

function throws(call: () => unknown): boolean {
  try {
    call();
    return false;
  } catch {
    return true;
  }
}

/** Takes a direction and a number of stages from the command line, and prints a report for each. */
export async function serve(service: Service): Promise<void> {
  const [direction, stageCount = Infinity] = process.argv.slice(2);
  if (direction !== "read" && direction !== "write") {
    throw new Error("Give the direction, read or write, and if you like a number of stages");
  }
  const inputFrom = (body: Buffer): unknown =>
    direction === "read" ? body : JSON.parse(body.toString());
  const bodies = readBodies(service);
  const inputs = bodies.map(inputFrom);
  const routes = service.payloads.map(([route]) => route);
  const traffic = new Uint16Array(new Uint8Array(readFileSync(service.files.traffic)).buffer);
  const calls = service.schemas.map((): Call | undefined => undefined);
  const prepare = service.prepare[direction];
  const callFor = (route: number) => (calls[route] ??= prepare(service.schemas[route]));

  function serveRequests(from: number, to: number): void {
    for (let request = from; request < to; request++) {
      const payload = traffic[request]!;
      sink.last = callFor(routes[payload]!)(inputs[payload]);
    }
  }

  const reports: StageReport[] = [];
  let served = 0;
  for (const end of service.stages.slice(0, Number(stageCount))) {
    const start = process.cpuUsage();
    while (served < end) {
      serveRequests(served, (served = Math.min(end, served + REQUESTS_IN_A_TURN)));
      await nextTurn();
    }
    const { user, system } = process.cpuUsage(start);
    reports.push({ cpu: (user + system) / 1000, memory: process.memoryUsage.rss() });
  }

  // The checks come last, so that they warm nothing up, and meet each codec as the traffic left it.
  bodies.forEach((body, payload) => {
    const result = callFor(routes[payload]!)(inputs[payload]);
    const data: unknown =
      direction === "read" ? result : JSON.parse(Buffer.from(result as Uint8Array).toString());
    if (!sameData(data, JSON.parse(body.toString()))) {
      throw new Error(`It gave other data than payload ${payload} holds`);
    }
  });
  if (service.validates.includes(direction)) {
    const damaged: string[] = JSON.parse(readFileSync(service.files.damaged, "utf8"));
    damaged.forEach((text, route) => {
      if (!throws(() => callFor(route)(inputFrom(Buffer.from(text))))) {
        throw new Error(`It accepted a damaged payload on route ${route}`);
      }
    });
  }
  console.log(JSON.stringify(reports));
}
