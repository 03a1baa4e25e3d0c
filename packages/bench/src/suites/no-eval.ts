import { raceOn, type CodecJob } from "../contenders/entrants.js";
import { native } from "../contenders/native.js";
import { builtCopies } from "../contenders/twoway.js";
import { valibot } from "../contenders/valibot.js";
import { atMost, meanRatio, quotient } from "../harness/figures.js";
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

const stringifyBytes: CodecJob = {
  ...decode,
  name: "no-eval-stringify-bytes",
  title:
    "stringifyBytes with code generation forbidden, against Buffer.from(JSON.stringify(value))",
  operation: "stringifyBytes",
};

export const noEval: Suite<CodecJob> = {
  name: "no-eval",
  jobs: [parse, stringifyBytes, decode],
  workloads,
  nodeFlags: ["--disallow-code-generation-from-strings"],
  measure(workload, jobs, settings) {
    const contenders = [native, ...builtCopies(settings, "./no-eval", "plain"), valibot];
    return raceOn(workloadNamed(workload), jobs, contenders, settings);
  },
  targets(measurements) {
    const mean = ({ name, covers }: CodecJob, contender = "twoway") =>
      meanRatio(measurements, name, workloads.filter(covers), contender);
    const decodeAgainstValibot = quotient(mean(decode), mean(decode, "valibot"));
    return [
      atMost(`${parse.name}, geometric mean`, mean(parse), 0.85),
      atMost(`${stringifyBytes.name}, geometric mean`, mean(stringifyBytes), 0.75),
      atMost(`${decode.name}, geometric mean against Valibot`, decodeAgainstValibot, 0.8),
    ];
  },
};
