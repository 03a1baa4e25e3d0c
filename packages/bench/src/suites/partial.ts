import { deepStrictEqual } from "node:assert/strict";
import { parse as parseUnfinished } from "partial-json";
import type { Contender } from "../contenders/contender.js";
import { importCall } from "../contenders/single-call.js";
import { builtCopies } from "../contenders/twoway.js";
import { atMost, find } from "../harness/figures.js";
import { race, takeTurns } from "../harness/race.js";
import type { Job, Measurement, Suite } from "../harness/suite.js";
import * as s from "../shapes/shape.js";
import { makeOrders, Orders } from "../workloads/orders.js";
import { seeded } from "../workloads/random.js";

const SIZE = 100_000;
const CHUNK = 4;

const againstPeer: Job = {
  name: "partial",
  title: "100 kB in chunks of four characters, with the value at each step",
  unit: "ms",
  baseline: "partial-json",
};
const growth: Job = {
  name: "growth",
  title: "1 MB in chunks of four characters, against 100 kB",
  unit: "ms",
  baseline: "twoway-100kB",
};

/** Each has a shape, and makes a value with a number of parts. */
const WORKLOADS: Record<string, [s.Shape, (count: number) => unknown]> = {
  orders: [Orders, makeOrders],
  "long-string": [
    s.object({ text: s.string }),
    (count) => ({ text: seeded(1).words(count, count) }),
  ],
  "long-array": [s.array(s.int), (count) => Array.from({ length: count }, (_, at) => at % 1000)],
  "wide-record": [
    s.record(s.int),
    (count) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`key-${at + 1e6}`, 7])),
  ],
};

/** The chunks of a value whose text has about `size` characters. */
function chunksOf(workload: string, size: number): string[] {
  const [, make] = WORKLOADS[workload]!;
  const text = JSON.stringify(make(Math.round((size * 1000) / JSON.stringify(make(1000)).length)));
  return Array.from({ length: Math.ceil(text.length / CHUNK) }, (_, at) =>
    text.slice(at * CHUNK, (at + 1) * CHUNK),
  );
}

type Read = () => unknown;

const READ_STEPS = `async (chunks) => {
  let value;
  for await (const step of t.parsePartial(codec, chunks)) value = step.value;
  return value;
}`;

async function ours(contender: Contender, workload: string, size: number): Promise<Read> {
  const chunks = chunksOf(workload, size);
  const read = await importCall(contender, WORKLOADS[workload]![0], READ_STEPS);
  deepStrictEqual(await read(chunks), JSON.parse(chunks.join("")));
  return () => read(chunks);
}

function peer(workload: string): Read {
  const chunks = chunksOf(workload, SIZE);
  const whole = chunks.join("");
  deepStrictEqual(parseUnfinished(whole), JSON.parse(whole));
  return () => {
    let text = "";
    let value: unknown;
    for (const chunk of chunks) value = parseUnfinished((text += chunk));
    return value;
  };
}

const once = (read: Read) => async (): Promise<number> => {
  const start = performance.now();
  await read();
  return performance.now() - start;
};

export const partial: Suite = {
  name: "partial",
  jobs: [againstPeer, growth],
  workloads: Object.keys(WORKLOADS).map((name) => ({ name })),
  async measure(workload, jobs, settings) {
    const copies = builtCopies(settings, ".", "plain");
    const measurements: Measurement[] = [];
    if (jobs.some(({ name }) => name === growth.name)) {
      const entrants = [
        { contender: growth.baseline, prepare: () => ours(copies[0]!, workload, SIZE) },
        ...copies.map((copy) => ({
          contender: copy.name,
          prepare: () => ours(copy, workload, SIZE * 10),
        })),
      ];
      measurements.push(...(await race(growth, workload, entrants, settings)));
    }
    if (jobs.some(({ name }) => name === againstPeer.name)) {
      // One turn of the peer takes seconds, so there are few rounds and no warm-up.
      const players = [
        { contender: againstPeer.baseline, note: "validates nothing", turn: once(peer(workload)) },
        { contender: copies[0]!.name, turn: once(await ours(copies[0]!, workload, SIZE)) },
      ];
      const rounds = settings.quick ? 1 : 3;
      measurements.push(...(await takeTurns(againstPeer, workload, players, rounds)));
    }
    return measurements;
  },
  targets: (measurements) =>
    Object.keys(WORKLOADS).flatMap((workload) => {
      const ratio = ({ name }: Job) => find(measurements, name, workload, "twoway")?.ratio;
      return [
        atMost(`parsePartial of ${workload}, to partial-json`, ratio(againstPeer), 1 / 20),
        atMost(`parsePartial of ${workload}, ten times the text`, ratio(growth), 15),
      ];
    }),
};
