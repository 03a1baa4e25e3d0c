import { seeded } from "../workloads/random.js";

/**
 * The payload of each request, as an index into the payloads of all routes in a row. `counts` says
 * how many payloads each route has. The nth route gets about 1/n of the first one's requests.
 */
export function traffic(counts: readonly number[], requests: number): Uint16Array {
  const random = seeded(9);
  let payloads = 0;
  let weight = 0;
  const routes = counts.map((count, at) => {
    payloads += count;
    weight += 1 / (at + 1);
    return { first: payloads - count, last: payloads - 1, upTo: weight };
  });
  const STEPS = 2 ** 30;
  return Uint16Array.from({ length: requests }, () => {
    const draw = (random.int(0, STEPS - 1) / STEPS) * weight;
    const route = routes.find(({ upTo }) => draw < upTo);
    return route ? random.int(route.first, route.last) : 0;
  });
}
