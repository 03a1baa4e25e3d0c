import { deepStrictEqual } from "node:assert/strict";
import type { Contender } from "../contenders/contender.js";
import { importCall } from "../contenders/single-call.js";
import { builtCopies } from "../contenders/twoway.js";
import { atMost, find } from "../harness/figures.js";
import { race, type Entrant } from "../harness/race.js";
import type { Job, Measurement, Suite } from "../harness/suite.js";
import * as s from "../shapes/shape.js";
import { seeded } from "../workloads/random.js";

interface VersionJob extends Job {
  readonly entry: string;
  readonly codecs: "plain" | "compiled";
}

const ROWS = 1000;

const job = (
  name: string,
  how: string,
  entry: string,
  codecs: VersionJob["codecs"],
): VersionJob => ({
  name,
  title: `1,000 rows in the newest of three versions ${how}, against objects with a tag`,
  unit: "ms",
  baseline: "twoway-tagged",
  entry,
  codecs,
});

const jobs: VersionJob[] = [
  job("newest", "with no compile", ".", "plain"),
  job("newest-compiled", "after compile", ".", "compiled"),
  job("newest-no-eval", "with no eval", "./no-eval", "plain"),
];

/** The rows are small, so that the cost of the version is not lost in that of the fields. */
const Row = s.object({ id: s.int, name: s.string, isActive: s.boolean });

/** Each makes the source of a codec that reads a row with `"v": 3` in it. */
const tagged = (row: string): string => `t.extend(t.object({ v: t.literal(3) }), ${row})`;
const versioned = (row: string): string => `t.nextVersion(
  t.nextVersion(t.versioned(t.object({ id: t.int }), { key: "v" }), t.object({ id: t.int, name: t.string }), {
    up: (old) => ({ ...old, name: "" }),
  }),
  ${row},
  { up: (old) => ({ ...old, isActive: true }) },
)`;

const entrant = (contender: Contender, wrap: (row: string) => string): Entrant => ({
  contender: contender.name,
  async prepare() {
    const random = seeded(4);
    const rows = random.some(ROWS, ROWS, (id) => ({
      id,
      name: random.words(1, 3),
      isActive: random.chance(0.5),
    }));
    const stored = rows.map((row) => ({ v: 3, ...row }));
    const bytes = Buffer.from(JSON.stringify(stored));
    const read = await importCall(
      { ...contender, setUp: (row) => contender.setUp(`t.array(${wrap(row)})`) },
      Row,
      "(bytes) => t.parseOrThrow(codec, bytes)",
    );
    deepStrictEqual(read(bytes), wrap === tagged ? stored : rows);
    return () => read(bytes);
  },
});

export const versions: Suite<VersionJob> = {
  name: "versions",
  jobs,
  workloads: [{ name: "rows" }],
  async measure(workload, chosen, settings) {
    const measurements: Measurement[] = [];
    for (const job of chosen) {
      const copies = builtCopies(settings, job.entry, job.codecs);
      const entrants = [
        entrant({ ...copies[0]!, name: job.baseline }, tagged),
        ...copies.map((copy) => entrant(copy, versioned)),
      ];
      measurements.push(...(await race(job, workload, entrants, settings)));
    }
    return measurements;
  },
  targets: (measurements) =>
    jobs.map(({ name, title }) =>
      atMost(title, find(measurements, name, "rows", "twoway")?.ratio, 1.1),
    ),
};
