import { raceOn, type CodecJob } from "../contenders/entrants.js";
import { peers } from "../contenders/index.js";
import { native } from "../contenders/native.js";
import { builtCopies, twowayAs } from "../contenders/twoway.js";
import {
  atMost,
  bestPeer,
  find,
  formatRatio,
  LEVEL,
  meanRatio,
  quotient,
} from "../harness/figures.js";
import { builtEntry } from "../harness/places.js";
import type { Measurement, Suite, Target } from "../harness/suite.js";
import { workloadNamed, workloads } from "../workloads/index.js";
import type { Workload } from "../workloads/workload.js";

const all = (): boolean => true;
const writable = (workload: Workload): boolean => !workload.readOnly;
const everyday = (workload: Workload): boolean => workload.everyday ?? false;

const job = (
  name: string,
  operation: CodecJob["operation"],
  covers: CodecJob["covers"],
  title: string,
): CodecJob => ({ name, operation, covers, title, unit: "ms", baseline: "native" });

export const parseBytes: CodecJob = job(
  "parse-bytes",
  "parseBytes",
  all,
  "parse from bytes, against decoding the text and JSON.parse",
);
export const stringifyBytes: CodecJob = job(
  "stringify-bytes",
  "stringifyBytes",
  writable,
  "stringifyBytes, against Buffer.from(JSON.stringify(value))",
);
const parseString = job("parse-string", "parse", all, "parse from a string, against JSON.parse");
const stringify = job("stringify", "stringify", writable, "stringify, against JSON.stringify");
const decode = job("decode", "decode", writable, "decode a value, against JSON.parse of its text");
const refuse = job("refuse", "refuse", everyday, "refuse one late mistake, against JSON.parse");

function neverBehind(measurements: readonly Measurement[], job: CodecJob): Target | undefined {
  const behind: string[] = [];
  for (const { name } of workloads.filter(job.covers)) {
    const peer = bestPeer(measurements, job, name);
    const lead = quotient(find(measurements, job.name, name, "twoway")?.ratio, peer?.ratio);
    if (lead === undefined) return undefined;
    if (lead > 1) behind.push(`${name} (${formatRatio(lead)} ${peer?.contender})`);
  }
  return {
    name: `${job.name}: on no workload behind the best peer`,
    measured: behind.length > 0 ? `behind on ${behind.join(", ")}` : "ahead on all",
    met: behind.length === 0,
  };
}

function targets(measurements: readonly Measurement[]): (Target | undefined)[] {
  const ours = (job: CodecJob, workload: string) =>
    find(measurements, job.name, workload, "twoway")?.ratio;
  const mean = (job: CodecJob, contender = "twoway") =>
    meanRatio(measurements, job.name, workloads.filter(job.covers), contender);
  const onEveryday = (job: CodecJob, limit: number) =>
    workloads
      .filter(everyday)
      .map(({ name }) => atMost(`${job.name}, ${name}`, ours(job, name), limit));
  const onMean = (job: CodecJob, limit: number) =>
    atMost(`${job.name}, geometric mean`, mean(job), limit);
  const withCodecs = (job: CodecJob) =>
    atMost(
      `${job.name}, dates and renamed keys, against the fastest peer with codecs`,
      quotient(ours(job, "orders-dated"), bestPeer(measurements, job, "orders-dated")?.ratio),
      0.5,
    );
  return [
    ...onEveryday(parseBytes, 0.6),
    onMean(parseBytes, 0.6),
    neverBehind(measurements, parseBytes),
    onMean(parseString, 0.6),
    neverBehind(measurements, parseString),
    atMost(
      "parse-bytes, a plain codec in repeated use against a compiled one",
      quotient(mean(parseBytes, "twoway-auto"), mean(parseBytes)),
      LEVEL,
    ),
    ...onEveryday(stringifyBytes, 0.75),
    onMean(stringifyBytes, 0.6),
    neverBehind(measurements, stringifyBytes),
    onMean(stringify, 1),
    ...[parseBytes, parseString, stringifyBytes, stringify].map(withCodecs),
    atMost("decode, level with Sury", quotient(mean(decode), mean(decode, "sury")), LEVEL),
    onMean(refuse, 1.3),
    ...[parseBytes, parseString, stringifyBytes, stringify, decode].map((job) =>
      atMost(
        `${job.name}, level with the copy under --compare`,
        quotient(mean(job), mean(job, "twoway-other")),
        LEVEL,
      ),
    ),
  ];
}

export const throughput: Suite<CodecJob> = {
  name: "throughput",
  jobs: [parseBytes, parseString, stringifyBytes, stringify, decode, refuse],
  workloads,
  measure(workload, jobs, settings) {
    const auto = twowayAs("twoway-auto", builtEntry(settings.twoway, "."), "plain");
    const ours = [
      ...builtCopies(settings, ".", "compiled"),
      { ...auto, only: [parseBytes.operation] },
    ];
    return raceOn(workloadNamed(workload), jobs, [native, ...ours, ...peers], settings);
  },
  targets,
};
