import { moduleSource, type Call, type Operations } from "../contenders/contender.js";
import { native } from "../contenders/native.js";
import { builtCopies, noEvalCopy } from "../contenders/twoway.js";
import { collectGarbage } from "../harness/collect.js";
import { atMost, find } from "../harness/figures.js";
import { importGenerated } from "../harness/generated.js";
import { takesPart, type Job, type Measurement, type Suite } from "../harness/suite.js";
import { makeOrders, Orders } from "../workloads/orders.js";
import { flatCopy } from "../workloads/workload.js";

const PAYLOADS = 200;

const job: Job = {
  name: "retention",
  title: `memory that strings kept from ${PAYLOADS} payloads hold, against the payloads' size`,
  unit: "bytes",
  baseline: "payloads",
};

/** Each gives a new copy of the text, which nothing else refers to. */
const SOURCES = {
  "kept-from-string": { operation: "parse", copy: flatCopy },
  "kept-from-bytes": { operation: "parseBytes", copy: (text: string) => Buffer.from(text) },
} as const;

function memoryInUse(): number {
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** Strings long enough for V8 to make them views of their source: plain, escaped and non-ASCII. */
const KEPT = { id: "3f2c1a9e-77b0-4c52", name: 'Ada "Countess" Abbott', email: "zoë@example.com" };

function heldBy(parse: Call, input: () => unknown): number {
  const keep = () => Object.values((parse(input()) as { customer: object }[])[0]?.customer ?? {});
  const rounds = (count: number) => Array.from({ length: count }, keep);
  // Compiled code and reused buffers are made once, and are not what is being counted.
  rounds(PAYLOADS / 4);
  const before = memoryInUse();
  const kept = rounds(PAYLOADS);
  const held = memoryInUse() - before;
  if (kept.some((strings) => strings.join() !== Object.values(KEPT).join())) {
    throw new Error("The kept strings are not those of the payload");
  }
  return Math.max(held, 0);
}

export const retention: Suite = {
  name: "retention",
  jobs: [job],
  workloads: Object.keys(SOURCES).map((name) => ({ name, apart: true })),
  async measure(workload, _, settings) {
    const { operation, copy } = SOURCES[workload as keyof typeof SOURCES];
    const [first, ...rest] = makeOrders(300);
    const text = JSON.stringify([{ ...first, customer: KEPT }, ...rest]);
    const size = Buffer.byteLength(text) * PAYLOADS;
    const row = (contender: string, value: number): Measurement => ({
      ...{ job: job.name, workload, contender },
      ...{ value, ratio: value / size },
    });

    const measurements = [row("payloads", size)];
    for (const contender of [
      native,
      ...builtCopies(settings, ".", "compiled"),
      noEvalCopy(settings),
    ]) {
      if (!takesPart(settings, job, contender.name)) continue;
      const source = moduleSource(contender, [Orders], [operation]);
      const [operations] = await importGenerated<[Operations]>(contender.name, source);
      const held = heldBy(operations[operation], () => copy(text));
      measurements.push(row(contender.name, held));
    }
    return measurements;
  },
  targets: (measurements) =>
    Object.keys(SOURCES).flatMap((workload) =>
      ["twoway", "twoway-no-eval"].map((contender) =>
        atMost(
          `${contender}, strings ${workload}, memory held against the payloads' size`,
          find(measurements, job.name, workload, contender)?.ratio,
          0.02,
        ),
      ),
    ),
};
