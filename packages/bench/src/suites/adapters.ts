import { atMost, find } from "../harness/figures.js";
import { takeTurns } from "../harness/race.js";
import { takesPart } from "../harness/suite.js";
import type { Job, Measurement, Settings, Suite } from "../harness/suite.js";
import { startServer } from "../servers/load.js";
import { turnOf } from "../servers/orders-turn.js";
import * as sources from "../servers/sources.js";

const requests: Job = {
  name: "requests",
  title: "a request that takes and returns 100 orders, against the framework's usual validation",
  unit: "ms",
  baseline: "usual",
};
const cpu: Job = {
  name: "cpu",
  title: "the server's CPU time for that request",
  unit: "ms",
  baseline: "usual",
};

/** `times` is the target: how many requests the adapter serves for each that `usual` serves. */
const FRAMEWORKS = [
  { name: "in-fastify", usual: sources.fastify, adapter: sources.fastifyAdapter, times: 1.3 },
  { name: "in-express", usual: sources.expressWithZod, adapter: sources.expressAdapter, times: 2 },
  { name: "in-hono", usual: sources.honoWithZod, adapter: sources.honoAdapter, times: 2 },
];

async function measure(workload: string, job: Job, settings: Settings): Promise<Measurement[]> {
  const framework = FRAMEWORKS.find(({ name }) => name === workload);
  if (!framework) throw new Error(`There is no workload ${workload}`);
  const { twoway, compare } = settings;
  const entrants = [
    { ...framework.usual(), contender: "usual" },
    { contender: "twoway", source: framework.adapter(twoway) },
    ...(compare ? [{ contender: "twoway-other", source: framework.adapter(compare) }] : []),
  ].filter(({ contender }) => takesPart(settings, job, contender));
  const players = await Promise.all(
    entrants.map(async (entrant) => {
      const server = await startServer(entrant);
      const turn = await turnOf(server, job === cpu ? server.cpuTime : undefined);
      return { ...entrant, server, turn };
    }),
  );
  const measurements = await takeTurns(job, workload, players, settings.rounds);
  for (const { server } of players) server.stop();
  return measurements;
}

export const adapters: Suite = {
  name: "adapters",
  jobs: [requests, cpu],
  workloads: FRAMEWORKS.map(({ name }) => ({ name })),
  async measure(workload, jobs, settings) {
    const measurements: Measurement[] = [];
    for (const job of jobs) measurements.push(...(await measure(workload, job, settings)));
    return measurements;
  },
  targets: (all) =>
    FRAMEWORKS.map(({ name, times }) =>
      atMost(
        `a request's time ${name.replace("-", " ")}, for ${times}× the requests a second`,
        find(all, requests.name, name, "twoway")?.ratio,
        1 / times,
      ),
    ),
};
