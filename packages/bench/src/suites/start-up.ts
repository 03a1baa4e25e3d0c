import { deepStrictEqual } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { arktype } from "../contenders/arktype.js";
import type { Contender } from "../contenders/contender.js";
import { plainEffect } from "../contenders/effect.js";
import { sury } from "../contenders/sury.js";
import { builtCopies, noEvalCopy } from "../contenders/twoway.js";
import { valibot } from "../contenders/valibot.js";
import { plainZod, zodMini } from "../contenders/zod.js";
import { atMost, find } from "../harness/figures.js";
import { writeGenerated } from "../harness/generated.js";
import { takeTurns, type Turn } from "../harness/race.js";
import { takesPart, type Job, type Suite } from "../harness/suite.js";
import { applicationSource, models } from "../workloads/models.js";

const job: Job = {
  name: "start-up",
  title: "import, define 50 codecs and decode once, in a new process, against Valibot",
  unit: "ms",
  baseline: "valibot",
};

function inNewProcess(contender: Contender): Turn {
  const defined = models(50);
  const value = defined[0]?.value;
  const shapes = defined.map(({ shape }) => shape);
  const application = writeGenerated(contender.name, applicationSource(contender, shapes));
  const timer = writeGenerated(
    "timer",
    `const start = performance.now();
const { decode } = await import(${JSON.stringify(pathToFileURL(application))});
const result = decode(${JSON.stringify(value)});
const time = performance.now() - start;
console.log(JSON.stringify({ time, result }));`,
  );
  return () => {
    const output = execFileSync(process.execPath, [timer], { encoding: "utf8" });
    const { time, result }: { time: number; result: unknown } = JSON.parse(output);
    deepStrictEqual(result, value);
    return time;
  };
}

export const startUp: Suite = {
  name: "start-up",
  jobs: [job],
  workloads: [{ name: "50-codecs" }],
  measure(workload, _, settings) {
    const ours = [...builtCopies(settings, ".", "plain"), noEvalCopy(settings)];
    const players = [valibot, ...ours, sury, zodMini, plainZod, plainEffect, arktype]
      .filter(({ name }) => takesPart(settings, job, name))
      .map((contender) => ({ contender: contender.name, turn: inNewProcess(contender) }));
    return takeTurns(job, workload, players, settings.rounds);
  },
  targets: (measurements) => [
    atMost(
      "start-up, against Valibot",
      find(measurements, job.name, "50-codecs", "twoway")?.ratio,
      1.5,
    ),
  ],
};
