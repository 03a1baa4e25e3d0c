import { deepStrictEqual } from "node:assert/strict";
import type { Contender } from "../contenders/contender.js";
import { importCall } from "../contenders/single-call.js";
import type { Entrant } from "../harness/race.js";
import type { Suite } from "../harness/suite.js";
import * as s from "../shapes/shape.js";
import { seeded } from "../workloads/random.js";
import { againstItself, tierJobs, type TierJob } from "./against-itself.js";

const ROWS = 1000;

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

export const versions: Suite<TierJob> = againstItself({
  name: "versions",
  workload: "rows",
  jobs: tierJobs(
    "newest",
    "twoway-tagged",
    (how) => `1,000 rows in the newest of three versions ${how}, against objects with a tag`,
  ),
  limit: 1.1,
  baseline: (contender) => entrant(contender, tagged),
  withFeature: (contender) => entrant(contender, versioned),
});
