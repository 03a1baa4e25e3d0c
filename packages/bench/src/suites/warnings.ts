import { deepStrictEqual } from "node:assert/strict";
import type { Contender } from "../contenders/contender.js";
import { importCall } from "../contenders/single-call.js";
import type { Entrant } from "../harness/race.js";
import type { Suite } from "../harness/suite.js";
import { quote } from "../shapes/dialect.js";
import { makeOrders, Orders } from "../workloads/orders.js";
import { againstItself, tierJobs, type TierJob } from "./against-itself.js";

interface WarningJob extends TierJob {
  /** The row is left out by `skipInvalid`. Otherwise `enumWithDefault` replaces its value. */
  readonly skips?: boolean;
}

const ROWS = 1000;
const FALLBACK = "unknown";

const title = (how: string): string => `one unknown enum value in 1,000 rows ${how}, against none`;

const onEachTier = tierJobs("warning", "twoway-clean", title);
const jobs: WarningJob[] = [
  ...onEachTier,
  { ...onEachTier[0], name: "skipped-row", title: title("under skipInvalid"), skips: true },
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

export const warnings: Suite<WarningJob> = againstItself({
  name: "warnings",
  workload: "orders",
  jobs,
  limit: 1.3,
  baseline: (contender, { skips }) => entrant(contender, [], skips),
  // A late row, so that starting again would cost the most.
  withFeature: (contender, { skips }) => entrant(contender, [ROWS - 10], skips),
});
