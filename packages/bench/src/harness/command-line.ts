import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { checkout } from "./places.js";
import type { Settings, Suite } from "./suite.js";

export interface Command {
  readonly settings: Settings;
  readonly help: boolean;
  readonly from: string | undefined;
  readonly out: string | undefined;
  readonly chart: string | undefined;
}

const namesOf = (items: readonly { name: string }[]): string[] => [
  ...new Set(items.map(({ name }) => name)),
];

export function usage(suites: readonly Suite[]): string {
  const catalogue = suites.map(
    (suite) =>
      `${suite.name}\n  jobs:      ${namesOf(suite.jobs).join(", ")}\n` +
      `  workloads: ${namesOf(suite.workloads).join(", ")}`,
  );
  return `Usage: npm run bench -- [options]

  --suite A,B       only these suites
  --workload A,B    only these workloads
  --job A,B         only these jobs
  --contender A,B   only these contenders, and the baseline
  --quick           fewer rounds, and smaller inputs where they are huge
  --rounds N        this many rounds
  --twoway FOLDER   measure the built copy of Twoway in this folder
  --compare FOLDER  measure that copy too, as "twoway-other"
  --out FILE        write the results here
  --chart FILE      draw the results as an SVG
  --from FILE       print or draw earlier results, and measure nothing

${catalogue.join("\n")}`;
}

export function readCommand(args: string[], suites: readonly Suite[]): Command {
  const many = { type: "string", multiple: true } as const;
  const one = { type: "string" } as const;
  const flag = { type: "boolean" } as const;
  const { values } = parseArgs({
    args,
    options: {
      ...{ suite: many, workload: many, job: many, contender: many },
      ...{ rounds: one, twoway: one, compare: one, out: one, chart: one, from: one },
      ...{ quick: flag, help: flag },
    },
  });

  function filter(option: "suite" | "workload" | "job" | "contender", known?: string[]): string[] {
    const names = (values[option] ?? []).flatMap((text) => text.split(","));
    const unknown = known && names.find((name) => !known.includes(name));
    if (unknown === undefined) return names;
    throw new Error(`There is no ${option} "${unknown}". Choose from: ${known?.join(", ")}`);
  }

  // npm runs a script from the root of the checkout, and says in INIT_CWD where the user was.
  const path = (text: string | undefined) => text && resolve(process.env.INIT_CWD ?? "", text);
  const rounds = Number(values.rounds ?? (values.quick ? 5 : 9));
  if (!Number.isInteger(rounds) || rounds < 1) {
    throw new Error(`--rounds takes a whole number above zero, not "${values.rounds}"`);
  }
  const compare = path(values.compare);
  return {
    settings: {
      suites: filter("suite", namesOf(suites)),
      workloads: filter("workload", namesOf(suites.flatMap((suite) => suite.workloads))),
      jobs: filter("job", namesOf(suites.flatMap((suite) => suite.jobs))),
      contenders: filter("contender"),
      quick: values.quick ?? false,
      rounds,
      twoway: path(values.twoway) ?? checkout,
      ...(compare && { compare }),
    },
    help: values.help ?? false,
    from: path(values.from),
    out: path(values.out),
    chart: path(values.chart),
  };
}
