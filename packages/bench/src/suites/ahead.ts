import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Contender } from "../contenders/contender.js";
import { raceOn, type CodecJob } from "../contenders/entrants.js";
import { twowayAs } from "../contenders/twoway.js";
import { atMost, meanRatio } from "../harness/figures.js";
import { writeGenerated } from "../harness/generated.js";
import { builtEntry } from "../harness/places.js";
import type { Settings, Suite } from "../harness/suite.js";
import { printShapes, quote } from "../shapes/dialect.js";
import { workloadNamed, workloads } from "../workloads/index.js";
import type { Workload } from "../workloads/workload.js";

const job = (name: string, operation: CodecJob["operation"]): CodecJob => ({
  name: `ahead-${name}`,
  title: `${name} with code generation forbidden and code from \`twoway compile\`, against code compiled at run time`,
  operation,
  unit: "ms",
  baseline: "twoway-compiled",
  covers: (workload) => operation === "parseBytes" || !workload.readOnly,
});

const jobs = [
  job("parse", "parseBytes"),
  job("stringify", "stringifyBytes"),
  job("decode", "decode"),
];

/** Code that does not match its codec is only warned of, and then the plain path would be timed. */
const FAIL_ON_WARNING = "console.warn = (text) => { console.error(text); process.exit(1); };";

/** `twoway/no-eval`, with the codecs that the built command has compiled. */
function aheadOfTime(workload: Workload, { twoway }: Settings): Contender {
  const plain = twowayAs("twoway", builtEntry(twoway, "./no-eval"), "plain");
  const shapes = [...new Set(workload.samples().map(({ shape }) => shape))];
  const { declarations, schemas } = printShapes(plain.dialect!, shapes);
  const exports = schemas.map((schema, index) => `export const codec${index} = ${schema};`);
  const source = writeGenerated("codecs", [plain.imports, declarations, ...exports].join("\n"));
  const out = source.replace(/\.mjs$/, ".fast.mjs");
  const command = join(twoway, "packages/umbrella/dist/packages/cli/main.js");
  execFileSync(process.execPath, [command, "compile", source, "--out", out], { stdio: "pipe" });
  const text = readFileSync(out, "utf8").replace(
    quote("twoway/ahead"),
    quote(builtEntry(twoway, "./ahead")),
  );
  const compiled = pathToFileURL(writeGenerated("ahead", text)).href;
  return {
    ...plain,
    imports: `${plain.imports}\nimport * as compiled from ${quote(compiled)};
${FAIL_ON_WARNING}`,
    setUp: (schema) => `const codec = compiled.codec${schemas.indexOf(schema)};`,
  };
}

/**
 * The rival runs in the same process, so that the two can take turns. While its codec is compiled,
 * `Function` is lent the power of `node:vm`, which the flag that forbids code generation leaves alone.
 */
function atRunTime({ twoway }: Settings): Contender {
  const compiled = twowayAs("twoway-compiled", builtEntry(twoway, "."), "compiled");
  const imports = `${compiled.imports}
import { compileFunction } from "node:vm";
function compileNow(codec) {
  const forbidden = Function;
  globalThis.Function = function (...parts) { return compileFunction(parts.pop(), parts); };
  const { tiers } = t.explain(codec);
  globalThis.Function = forbidden;
  if (Object.values(tiers).some((tier) => tier !== "generated")) throw new Error("no code was generated");
  return codec;
}`;
  return {
    ...compiled,
    imports,
    setUp: (schema) => `const codec = compileNow(t.compile(${schema}));`,
  };
}

export const ahead: Suite<CodecJob> = {
  name: "ahead",
  jobs,
  workloads,
  nodeFlags: ["--disallow-code-generation-from-strings"],
  measure(name, chosen, settings) {
    const workload = workloadNamed(name);
    return raceOn(
      workload,
      chosen,
      [atRunTime(settings), aheadOfTime(workload, settings)],
      settings,
    );
  },
  targets: (measurements) =>
    jobs.map(({ name, covers }) => {
      const mean = meanRatio(measurements, name, workloads.filter(covers), "twoway");
      return atMost(`${name}, geometric mean against code compiled at run time`, mean, 1.1);
    }),
};
