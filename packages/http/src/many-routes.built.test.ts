import { installTwoway } from "@twoway/tools/installed";
import { countInstantiations, manyRoutes } from "@twoway/tools/instantiations";
import { expect, it } from "vitest";

/** What the first release takes for the same program. */
const RELEASED = 520_328;

it("500 routes, with a handler and a client, take no more type instantiations than in the first release", async () => {
  const { folder } = await installTwoway();
  expect(countInstantiations(manyRoutes(), folder)).toBeLessThanOrEqual(RELEASED);
});
