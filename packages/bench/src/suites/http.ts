import { isDeepStrictEqual } from "node:util";
import { atMost, find, formatBytes } from "../harness/figures.js";
import { takeTurns } from "../harness/race.js";
import {
  takesPart,
  type Job,
  type Measurement,
  type Settings,
  type Suite,
} from "../harness/suite.js";
import { requestBytes, startServer, type Reply } from "../servers/load.js";
import { post, turnOf } from "../servers/orders-turn.js";
import { fastify, honoWithZod, twowayInHono, twowayServer } from "../servers/sources.js";
import { makeOrders } from "../workloads/orders.js";

const serve: Job = {
  name: "serve",
  title: "a request that takes and returns 100 orders, on loopback, against Hono with Zod",
  unit: "ms",
  baseline: "hono-zod",
};
const soak: Job = {
  name: "soak",
  title: "memory gained by the server over 100,000 good and bad requests, each reply checked",
  unit: "bytes",
  baseline: "twoway",
};

const SOAK = { warmUp: 10_000, requests: 100_000, flatBytes: 1_000_000 };

async function measureServe(workload: string, settings: Settings): Promise<Measurement[]> {
  const sources = [
    honoWithZod(),
    twowayServer("twoway", settings.twoway),
    ...(settings.compare ? [twowayServer("twoway-other", settings.compare)] : []),
    twowayInHono(settings.twoway),
    fastify(),
  ].filter(({ contender }) => takesPart(settings, serve, contender));
  const players = await Promise.all(
    sources.map(async (source) => {
      const server = await startServer(source);
      return { ...source, server, turn: await turnOf(server) };
    }),
  );
  const measurements = await takeTurns(serve, workload, players, settings.rounds);
  for (const { server } of players) server.stop();
  return measurements;
}

type Case = [request: Buffer, isRight: (reply: Reply) => boolean];

/** Each request has its own id and text, so that a reply to another, or a cache that grows, shows. */
function mixedCase(orders: readonly object[], index: number): Case {
  const sent = [{ ...orders[index % orders.length], id: index, note: `é note ${index}` }];
  const text = JSON.stringify(sent);
  const refused = (status: number, issue?: object) => (reply: Reply) => {
    const { issues } = JSON.parse(reply.body.toString());
    const found = issues.map(({ code, path }: Record<string, unknown>) => ({ code, path }));
    return reply.status === status && isDeepStrictEqual(found, issue ? [issue] : []);
  };
  switch (index % 12) {
    case 1:
      return [
        post(text.replace(`"id":${index}`, `"id":"${index}"`)),
        refused(400, { code: "type", path: [0, "id"] }),
      ];
    case 3:
      return [
        post(text.replace("{", `{"id":${index},`)),
        refused(400, { code: "duplicate_key", path: [0, "id"] }),
      ];
    case 5:
      return [post(`${text}]`), refused(400, { code: "syntax", path: [] })];
    case 7:
      return [post(text, `text/x-${index}`), refused(415)];
    case 9:
      return [requestBytes(`POST /orders/${index}`, text), refused(404)];
    case 11:
      return [requestBytes(`PUT /orders?n=${index}`, text), refused(405)];
    default:
      return [
        post(text),
        ({ status, body }) =>
          status === 200 && isDeepStrictEqual(JSON.parse(body.toString()), sent),
      ];
  }
}

async function measureSoak(workload: string, settings: Settings): Promise<Measurement[]> {
  const orders = makeOrders(100);
  const server = await startServer(twowayServer("twoway", settings.twoway));
  const checks = new Map<number, Case[1]>();
  let wrong = 0;
  const run = (count: number, first: number): Promise<void> =>
    server.load(
      count,
      (index) => {
        const [request, isRight] = mixedCase(orders, first + index);
        checks.set(index, isRight);
        return request;
      },
      (reply, index) => {
        if (!checks.get(index)?.(reply)) wrong++;
        checks.delete(index);
      },
    );
  await run(SOAK.warmUp, 0);
  const before = await server.memory();
  await run(SOAK.requests, SOAK.warmUp);
  const value = (await server.memory()) - before;
  server.stop();
  const outcome = wrong ? { failure: `${wrong} wrong replies` } : { value };
  return [{ job: soak.name, workload, contender: "twoway", ...outcome }];
}

export const http: Suite = {
  name: "http",
  jobs: [serve, soak],
  workloads: [{ name: "orders-endpoint" }],
  measure: async (workload, jobs, settings) => [
    ...(jobs.includes(serve) ? await measureServe(workload, settings) : []),
    ...(jobs.includes(soak) && takesPart(settings, soak, "twoway")
      ? await measureSoak(workload, settings)
      : []),
  ],
  targets(all) {
    const ours = (job: Job) => find(all, job.name, "orders-endpoint", "twoway");
    return [
      atMost(
        "a request's time, for 1.5× the requests a second of Hono with Zod",
        ours(serve)?.ratio,
        1 / 1.5,
      ),
      atMost(
        "memory gained over 100,000 requests, with no wrong reply",
        ours(soak)?.value,
        SOAK.flatBytes,
        formatBytes,
      ),
    ];
  },
};
