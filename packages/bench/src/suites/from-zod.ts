import { raceOn, type CodecJob } from "../contenders/entrants.js";
import { native } from "../contenders/native.js";
import { plainZod, zod } from "../contenders/zod.js";
import { atMost, find } from "../harness/figures.js";
import { specifierOf } from "../harness/generated.js";
import type { Contender } from "../contenders/contender.js";
import type { Settings, Suite } from "../harness/suite.js";
import { quote } from "../shapes/dialect.js";
import { workloadNamed, workloads as allWorkloads } from "../workloads/index.js";

const workloads = allWorkloads.filter(
  ({ name, everyday }) => everyday || name === "webhooks" || name === "orders-dated",
);

const parse: CodecJob = {
  name: "from-zod",
  title: "parse from bytes with a Zod schema, against JSON.parse followed by plain Zod",
  operation: "parseBytes",
  unit: "ms",
  baseline: "zod",
  covers: () => true,
};

/** The one-line trial: Zod's own schema, with no `compile`. */
const twowayFromZod = ({ twoway }: Settings): Contender => ({
  name: "twoway",
  imports: [
    zod.imports,
    `import * as t from ${quote(specifierOf(twoway, "."))};`,
    `import { fromZod } from ${quote(specifierOf(twoway, "./zod"))};`,
  ].join("\n"),
  dialect: zod.dialect!,
  setUp: plainZod.setUp,
  operations: { parseBytes: "(bytes) => t.parseOrThrow(fromZod(schema), bytes)" },
});

export const fromZod: Suite<CodecJob> = {
  name: "from-zod",
  jobs: [parse],
  workloads,
  measure(workload, jobs, settings) {
    const contenders = [
      plainZod,
      twowayFromZod(settings),
      { ...zod, name: "zod-compiled" },
      native,
    ];
    return raceOn(workloadNamed(workload), jobs, contenders, settings);
  },
  targets: (measurements) =>
    workloads
      .filter(({ everyday }) => everyday)
      .map(({ name }) =>
        atMost(
          `${parse.name}, ${name}`,
          find(measurements, parse.name, name, "twoway")?.ratio,
          0.5,
        ),
      ),
};
