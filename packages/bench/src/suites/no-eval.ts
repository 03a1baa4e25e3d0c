import { raceOn, type CodecJob } from "../contenders/entrants.js";
import { native } from "../contenders/native.js";
import { builtCopies } from "../contenders/twoway.js";
import { valibot } from "../contenders/valibot.js";
import { atMost, LEVEL, meanRatio, quotient } from "../harness/figures.js";
import type { Suite } from "../harness/suite.js";
import { workloadNamed, workloads as allWorkloads } from "../workloads/index.js";

const workloads = allWorkloads.filter((workload) => !workload.converts);

const parse: CodecJob = {
  name: "no-eval-parse",
  title: "parse from a string with code generation forbidden, against JSON.parse",
  operation: "parse",
  unit: "ms",
  baseline: "native",
  covers: () => true,
};

const decode: CodecJob = {
  ...parse,
  name: "no-eval-decode",
  title: "decode a value with code generation forbidden, against JSON.parse of its text",
  operation: "decode",
  covers: (workload) => !workload.readOnly,
};

export const noEval: Suite<CodecJob> = {
  name: "no-eval",
  jobs: [parse, decode],
  workloads,
  nodeFlags: ["--disallow-code-generation-from-strings"],
  measure(workload, jobs, settings) {
    const contenders = [native, ...builtCopies(settings, "./no-eval", "plain"), valibot];
    return raceOn(workloadNamed(workload), jobs, contenders, settings);
  },
  targets(measurements) {
    const againstValibot = ({ name, covers }: CodecJob, limit: number) => {
      const mean = (who: string) => meanRatio(measurements, name, workloads.filter(covers), who);
      const figure = quotient(mean("twoway"), mean("valibot"));
      return atMost(`${name}, geometric mean against Valibot`, figure, limit);
    };
    return [againstValibot(parse, LEVEL), againstValibot(decode, 0.8)];
  },
};
