import type { Dialect as TypeDialect } from "@twoway/tools/instantiations";
import { plainEffect } from "../contenders/effect.js";
import { sury } from "../contenders/sury.js";
import { valibot } from "../contenders/valibot.js";
import { plainZod, zodMini } from "../contenders/zod.js";
import { atMost, find, formatValue } from "../harness/figures.js";
import { benchFolder } from "../harness/places.js";
import { takesPart, type Job, type Measurement, type Suite } from "../harness/suite.js";
import * as s from "../shapes/shape.js";
import { applicationSource } from "../workloads/models.js";

/** Figures that are the same on every run need no turns. */
async function measureOnce(
  job: Job,
  workload: string,
  measures: [contender: string, measure: () => number | Promise<number>][],
): Promise<Measurement[]> {
  const rows = [];
  for (const [contender, measure] of measures) {
    rows.push({ job: job.name, workload, contender, value: await measure() });
  }
  const baseline = rows.find((row) => row.contender === job.baseline)?.value ?? NaN;
  return rows.map((row) => ({ ...row, ratio: row.value / baseline }));
}

const size: Job = {
  name: "bundle-size",
  title: "a five-field object codec and one reader, bundled for a browser and gzipped",
  unit: "bytes",
  baseline: "twoway",
};

/** The fields of Twoway's own size programs. */
const User = s.object({
  id: s.number,
  name: s.string,
  admin: s.boolean,
  tags: s.array(s.string),
  email: s.optional(s.string),
});

const BUDGETS = { "bundle-decode": 4000, "bundle-parse": 9000 };

export const bundleSize: Suite = {
  name: "bundle-size",
  jobs: [size],
  workloads: Object.keys(BUDGETS).map((name) => ({ name })),
  async measure(workload, _, settings) {
    const { gzippedSize, SIZE_PROGRAMS } = await import("@twoway/tools/bundle-size");
    const reader = workload === "bundle-parse" ? "parse" : "decode";
    const peers = [valibot, zodMini, sury, plainZod, plainEffect];
    return measureOnce(size, workload, [
      ["twoway", () => gzippedSize(SIZE_PROGRAMS[reader], settings.twoway)],
      ...peers
        .filter(({ name }) => takesPart(settings, size, name))
        .map((peer): [string, () => Promise<number>] => [
          peer.name,
          () => gzippedSize(applicationSource(peer, [User], reader), benchFolder),
        ]),
    ]);
  },
  targets: (measurements) =>
    Object.entries(BUDGETS).map(([workload, limit]) =>
      atMost(
        `${workload}, gzipped`,
        find(measurements, size.name, workload, "twoway")?.value,
        limit,
        (bytes) => formatValue(bytes, "bytes"),
      ),
    ),
};

const instantiations: Job = {
  name: "instantiations",
  title: "type instantiations for 200 ten-field objects",
  unit: "count",
  baseline: "twoway",
};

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

export const typeCost: Suite = {
  name: "types",
  jobs: [instantiations],
  workloads: [{ name: "200-objects" }],
  async measure(workload, _, settings) {
    // Loaded late, since the other suites' processes must not carry TypeScript in their heap.
    const { countInstantiations, manyObjects, TWOWAY } =
      await import("@twoway/tools/instantiations");
    return measureOnce(instantiations, workload, [
      ["twoway", () => countInstantiations(manyObjects(TWOWAY), settings.twoway)],
      ...Object.entries(TYPE_DIALECTS)
        .filter(([name]) => takesPart(settings, instantiations, name))
        .map(([name, dialect]): [string, () => number] => [
          name,
          () => countInstantiations(manyObjects(dialect), benchFolder),
        ]),
    ]);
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
