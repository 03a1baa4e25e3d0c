import { deepStrictEqual, equal, ok } from "node:assert/strict";
import type { Turn } from "../harness/race.js";
import { makeOrders } from "../workloads/orders.js";
import { requestBytes, type Reply, type RunningServer } from "./load.js";

/** After 500 requests, the servers, ours and the others, are still far from their steady speed. */
const WARM_UP = 2500;
const TURN = 150;

export const post = (body: string, type?: string): Buffer =>
  requestBytes("POST /orders", body, type);

/**
 * Checks a server's answers, warms it, and gives a turn in which every reply is checked too.
 * The turn gives the milliseconds on `clock` for each request.
 */
export async function turnOf(
  server: RunningServer,
  clock: () => number | Promise<number> = () => performance.now(),
): Promise<Turn> {
  const orders = makeOrders(100);
  const good = post(JSON.stringify(orders));
  const bad = post(JSON.stringify([...orders, { ...orders[0], total: "much" }]));
  let expected: Buffer = Buffer.alloc(0);
  await server.load(
    1,
    () => bad,
    ({ status }) => equal(status, 400),
  );
  await server.load(
    1,
    () => good,
    ({ body }) => (expected = body),
  );
  deepStrictEqual(JSON.parse(expected.toString()), orders);
  const check = ({ status, body }: Reply): void => ok(status === 200 && body.equals(expected));
  await server.load(WARM_UP, () => good, check);
  return async () => {
    const start = await clock();
    await server.load(TURN, () => good, check);
    return ((await clock()) - start) / TURN;
  };
}
