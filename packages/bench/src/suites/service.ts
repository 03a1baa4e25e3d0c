import { pathToFileURL } from "node:url";
import { atMost, find, formatBytes, quotient } from "../harness/figures.js";
import { cachePath } from "../harness/places.js";
import { median } from "../harness/statistics.js";
import { messageOf, takesPart } from "../harness/suite.js";
import type { Job, Measurement, Settings, Suite, SuiteWorkload, Target } from "../harness/suite.js";
import { writeOutput } from "../report/results.js";
import { fromShapes, type Application } from "../service/application.js";
import type { Direction, StageReport } from "../service/child.js";
import { serviceContenders, type ServiceContender } from "../service/contenders.js";
import { programWriter, runProgram } from "../service/program.js";
import { stripeApplication } from "../service/stripe.js";
import { quote } from "../shapes/dialect.js";
import { apiRoutes } from "../workloads/api.js";
import { webhookRoutes } from "../workloads/webhooks.js";

interface Mix extends SuiteWorkload {
  readonly stages: readonly number[];
  /** Whether the peers can declare the same codecs. */
  readonly hasPeers: boolean;
  application(settings: Settings): Application;
}

interface ServiceJob extends Job {
  readonly direction: Direction;
  readonly figure: keyof StageReport;
}

const api: Mix = {
  name: "200-codecs",
  stages: [2000, 20_000, 200_000],
  hasPeers: true,
  application: () => fromShapes(apiRoutes(200)),
};
const webhooks: Mix = {
  name: "webhook-kinds",
  data: "webhooks",
  stages: [500, 5000, 40_000],
  hasPeers: true,
  application: () => fromShapes(webhookRoutes()),
};
const stripe: Mix = {
  name: "stripe-resources",
  data: "apis",
  stages: [2000, 20_000, 200_000],
  hasPeers: false,
  application: ({ twoway }) => stripeApplication(twoway),
};
const mixes = [api, webhooks, stripe];

const stageName = ({ stages }: Mix, stage: number): string =>
  `${stage === 0 ? "first" : "up to"} ${stages[stage]?.toLocaleString("en-US")}`;

const cpuJob = (direction: Direction, against: string): ServiceJob => ({
  name: `service-${direction}`,
  title: `CPU time of all threads in each stage of a fresh process, against ${against}`,
  unit: "ms",
  baseline: "native",
  direction,
  figure: "cpu",
});

const memoryJob = (cpu: ServiceJob): ServiceJob => ({
  ...cpu,
  name: `${cpu.name}-memory`,
  title: "resident memory at the end of each stage",
  unit: "bytes",
  figure: "memory",
});

const read = cpuJob("read", "decoding the text and JSON.parse");
const write = cpuJob("write", "Buffer.from(JSON.stringify(value))");
const readMemory = memoryJob(read);
const allJobs = [read, readMemory, write, memoryJob(write)];

interface Lane {
  readonly contender: ServiceContender;
  readonly program: string;
  /** The reports of each process. */
  readonly lives: StageReport[][];
  failure?: string;
}

/** Gives each contender one process for every three rounds, in turns. */
function runInTurns(lanes: readonly Lane[], direction: Direction, settings: Settings): void {
  for (let round = 0; round < settings.rounds / 3; round++) {
    const first = round % lanes.length;
    for (const lane of [...lanes.slice(first), ...lanes.slice(0, first)]) {
      const { library, nodeFlags } = lane.contender;
      // The last stage takes most of the time, so peers go through it only once.
      const isShort = settings.quick || (round > 0 && library !== undefined);
      try {
        lane.lives.push(runProgram(lane.program, direction, isShort ? 2 : 3, nodeFlags));
      } catch (error) {
        lane.failure = messageOf(error);
      }
    }
  }
}

function summarise(job: ServiceJob, mix: Mix, lanes: readonly Lane[]): Measurement[] {
  const medianOf = (lane: Lane | undefined, stage: number) =>
    median(lane?.lives.flatMap((life) => life[stage]?.[job.figure] ?? []) ?? []);
  const baseline = lanes.find(({ contender }) => contender.name === job.baseline);
  return lanes.flatMap((lane): Measurement[] => {
    const { contender, lives, failure } = lane;
    const row = { job: job.name, workload: mix.name, contender: contender.name };
    if (failure !== undefined) return [{ ...row, stage: stageName(mix, 0), failure }];
    const isUnchecked = job.direction === "write" && contender.writesUnchecked;
    return (lives[0] ?? []).map((_, stage) => ({
      ...row,
      stage: stageName(mix, stage),
      value: medianOf(lane, stage),
      ratio: medianOf(lane, stage) / medianOf(baseline, stage),
      ...(isUnchecked && { note: "writes without validating" }),
    }));
  });
}

function measure(mix: Mix, jobs: readonly ServiceJob[], settings: Settings): Measurement[] {
  const writeProgram = programWriter(mix.application(settings), mix.stages);
  const entrants = serviceContenders(settings)
    .filter(({ name, library }) => (mix.hasPeers || !library) && takesPart(settings, read, name))
    .map((contender) => ({ contender, program: writeProgram(contender) }));
  for (const { contender, program } of entrants) {
    // A name that stays the same, for running the program by hand.
    const shortcut = cachePath("service", `${mix.name}-${contender.name}.mjs`);
    writeOutput(shortcut, `import ${quote(pathToFileURL(program))};\n`);
  }
  return [...new Set(jobs.map((job) => job.direction))].flatMap((direction) => {
    const lanes = entrants.map((entrant): Lane => ({ ...entrant, lives: [] }));
    runInTurns(lanes, direction, settings);
    // The same processes give both figures, so choosing either job reports both.
    return allJobs
      .filter((job) => job.direction === direction)
      .flatMap((job) => summarise(job, mix, lanes));
  });
}

function targets(all: readonly Measurement[]): (Target | undefined)[] {
  const figure = (job: Job, mix: Mix, stage: number, contender: string) =>
    find(all, job.name, mix.name, contender, stageName(mix, stage));
  const title = (job: Job, mix: Mix, stage: number) =>
    `${job.name}, ${mix.name}, ${stageName(mix, stage)}`;
  const againstNative = (job: Job, mix: Mix, stage: number, limit: number) =>
    atMost(title(job, mix, stage), figure(job, mix, stage, "twoway")?.ratio, limit);
  const againstValibot = (job: Job, mix: Mix) =>
    atMost(
      `${title(job, mix, 0)}, against Valibot`,
      quotient(figure(job, mix, 0, "twoway")?.value, figure(job, mix, 0, "valibot")?.value),
      1.5,
    );
  const [ours, native] = ["twoway", "native"].map((who) => figure(readMemory, api, 2, who)?.value);
  return [
    againstNative(read, api, 1, 0.8),
    againstNative(write, api, 1, 0.9),
    againstNative(read, api, 2, 0.6),
    againstNative(write, api, 2, 0.65),
    atMost(
      `${title(read, api, 2)}, with no eval`,
      figure(read, api, 2, "twoway-no-eval")?.ratio,
      0.75,
    ),
    ...[read, write].map((job) => againstNative(job, webhooks, 1, 1.3)),
    ...[read, write].map((job) => againstNative(job, webhooks, 2, 0.9)),
    ...[api, webhooks].flatMap((mix) => [read, write].map((job) => againstValibot(job, mix))),
    atMost(
      `${title(readMemory, api, 2)}, above the native call`,
      ours === undefined || native === undefined ? undefined : ours - native,
      20e6,
      formatBytes,
    ),
  ];
}

export const service: Suite<ServiceJob> = {
  name: "service",
  jobs: allJobs,
  workloads: mixes,
  measure: async (name, jobs, settings) =>
    mixes.filter((mix) => mix.name === name).flatMap((mix) => measure(mix, jobs, settings)),
  targets,
};
