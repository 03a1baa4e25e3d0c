import { deepStrictEqual } from "node:assert/strict";
import type { Contender } from "../contenders/contender.js";
import { importCall } from "../contenders/single-call.js";
import { builtCopies } from "../contenders/twoway.js";
import { atMost, find } from "../harness/figures.js";
import { race, type Entrant } from "../harness/race.js";
import type { Job, Measurement, Suite } from "../harness/suite.js";
import { quote } from "../shapes/dialect.js";
import { makeOrders, Orders } from "../workloads/orders.js";

interface WarningJob extends Job {
  readonly entry: string;
  readonly codecs: "plain" | "compiled";
  /** The row is left out by `skipInvalid`. Otherwise `enumWithDefault` replaces its value. */
  readonly skips?: boolean;
}

const ROWS = 1000;
const FALLBACK = "unknown";

const job = (
  name: string,
  how: string,
  entry: string,
  codecs: WarningJob["codecs"],
): WarningJob => ({
  name,
  title: `one unknown enum value in 1,000 rows ${how}, against none`,
  unit: "ms",
  baseline: "twoway-clean",
  entry,
  codecs,
});

const jobs: WarningJob[] = [
  job("warning", "with no compile", ".", "plain"),
  job("warning-compiled", "after compile", ".", "compiled"),
  job("warning-no-eval", "with no eval", "./no-eval", "plain"),
  { ...job("skipped-row", "under skipInvalid", ".", "plain"), skips: true },
];

const withDefaults = (contender: Contender): Contender => ({
  ...contender,
  dialect: {
    ...contender.dialect!,
    enumOf: (values) => `t.enumWithDefault(${quote(values)}, ${quote(FALLBACK)})`,
  },
});

const skipping = (contender: Contender): Contender => ({
  ...contender,
  dialect: { ...contender.dialect!, array: (item) => `t.skipInvalid(t.array(${item}))` },
});

/** Reads orders from bytes. Those at `oddRows` have a status that the codec does not list. */
const entrant = (contender: Contender, oddRows: readonly number[], skips?: boolean): Entrant => ({
  contender: contender.name,
  async prepare() {
    const orders = (status: string) =>
      makeOrders(ROWS).map((order, row) => (oddRows.includes(row) ? { ...order, status } : order));
    const bytes = Buffer.from(JSON.stringify(orders("returned")));
    const read = await importCall(
      (skips ? skipping : withDefaults)(contender),
      Orders,
      "(bytes) => t.parse(codec, bytes)",
    );
    const { value, warnings = [] } = read(bytes) as {
      value: unknown;
      warnings?: { path: unknown }[];
    };
    deepStrictEqual(
      value,
      orders(FALLBACK).filter((_, row) => !skips || !oddRows.includes(row)),
    );
    deepStrictEqual(
      warnings.map(({ path }) => path),
      oddRows.map((row) => [row, "status"]),
    );
    return () => read(bytes);
  },
});

export const warnings: Suite<WarningJob> = {
  name: "warnings",
  jobs,
  workloads: [{ name: "orders" }],
  async measure(workload, chosen, settings) {
    const measurements: Measurement[] = [];
    for (const job of chosen) {
      const copies = builtCopies(settings, job.entry, job.codecs);
      const entrants = [
        entrant({ ...copies[0]!, name: job.baseline }, [], job.skips),
        // A late row, so that starting again would cost the most.
        ...copies.map((copy) => entrant(copy, [ROWS - 10], job.skips)),
      ];
      measurements.push(...(await race(job, workload, entrants, settings)));
    }
    return measurements;
  },
  targets: (measurements) =>
    jobs.map(({ name, title }) =>
      atMost(title, find(measurements, name, "orders", "twoway")?.ratio, 1.3),
    ),
};
