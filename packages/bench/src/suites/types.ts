import type { Dialect as TypeDialect } from "@twoway/tools/instantiations";
import { valibot } from "../contenders/valibot.js";
import { plainZod } from "../contenders/zod.js";
import { find, formatValue } from "../harness/figures.js";
import { benchFolder } from "../harness/places.js";
import { takeTurns } from "../harness/race.js";
import { takesPart, type Job, type Suite } from "../harness/suite.js";

const instantiations: Job = {
  name: "instantiations",
  title: "type instantiations for 200 ten-field objects",
  unit: "count",
  baseline: "twoway",
};

const checkTime: Job = {
  name: "check-time",
  title: "CPU time to load the types and check 200 ten-field objects",
  unit: "ms",
  baseline: "zod",
};

function cpuMillisOf(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

function functional(header: string, prefix: string, infer: string): TypeDialect {
  return {
    header,
    string: `${prefix}.string()`,
    number: `${prefix}.number()`,
    boolean: `${prefix}.boolean()`,
    array: (item) => `${prefix}.array(${item})`,
    optional: (inner) => `${prefix}.optional(${inner})`,
    object: (fields) => `${prefix}.object({ ${fields} })`,
    infer: (name) => `${prefix}.${infer}<typeof ${name}>`,
  };
}

const TYPE_DIALECTS: Record<string, TypeDialect> = {
  zod: functional(plainZod.imports, "z", "infer"),
  valibot: functional(valibot.imports, "v", "InferOutput"),
  effect: {
    header: 'import * as Schema from "effect/Schema";',
    string: "Schema.String",
    number: "Schema.Number",
    boolean: "Schema.Boolean",
    array: (item) => `Schema.Array(${item})`,
    optional: (inner) => `Schema.optionalKey(${inner})`,
    object: (fields) => `Schema.Struct({ ${fields} })`,
    infer: (name) => `typeof ${name}.Type`,
  },
};

export const types: Suite = {
  name: "types",
  jobs: [instantiations, checkTime],
  workloads: [{ name: "200-objects" }],
  async measure(workload, _, settings) {
    // Loaded late, since the other suites' processes must not carry TypeScript in their heap.
    const { countInstantiations, manyObjects, TWOWAY } =
      await import("@twoway/tools/instantiations");
    const players = (job: Job, figureOf: (check: () => number) => number) =>
      Object.entries({ twoway: TWOWAY, ...TYPE_DIALECTS })
        .filter(([name]) => takesPart(settings, job, name))
        .map(([contender, dialect]) => {
          const folder = dialect === TWOWAY ? settings.twoway : benchFolder;
          const check = () => countInstantiations(manyObjects(dialect), folder);
          return { contender, turn: () => figureOf(check) };
        });
    // Counting comes first, and so warms TypeScript up for the timed turns.
    const counters = players(instantiations, (check) => check());
    const counts = await takeTurns(instantiations, workload, counters, 1);
    return [
      ...counts,
      ...(await takeTurns(checkTime, workload, players(checkTime, cpuMillisOf), 5)),
    ];
  },
  targets(measurements) {
    const count = (who: string) =>
      find(measurements, instantiations.name, "200-objects", who)?.value;
    const [ours, zod, effect] = [count("twoway"), count("zod"), count("effect")];
    if (ours === undefined || zod === undefined || effect === undefined) return [];
    return [
      {
        name: "type instantiations: fewer than Zod and Effect",
        measured: [ours, zod, effect].map((value) => formatValue(value, "count")).join(" / "),
        met: ours < Math.min(zod, effect),
      },
    ];
  },
};
