import * as t from "twoway";
import { expect, it } from "vitest";

it("runs 1,000 async rules at a time, each at its own place, and stops at maxIssues", async () => {
  let [waiting, most, calls] = [0, 0, 0];
  const rule = t.refineAsync(async (id, ctx) => {
    calls++;
    most = Math.max(most, ++waiting);
    await Promise.resolve();
    waiting--;
    return ctx.parent.id === id && ctx.path.join() === `${id},id`;
  });
  const Rows = t.array(t.object({ id: t.int.with(rule) }));
  const rows = Array.from({ length: 2500 }, (_, id) => ({ id }));
  expect((await t.decodeAsync(Rows, rows)).ok).toBe(true);
  expect({ most, calls }).toEqual({ most: 1000, calls: 2500 });

  calls = 0;
  expect((await t.decodeAsync(Rows, rows.reverse())).issues).toHaveLength(100);
  expect(calls).toBe(1000);
});

it("gives a decoded value that is a promise as it is", async () => {
  const later = Promise.resolve("inside");
  const Later = t.custom(t.string.with(t.refineAsync(async () => true)), {
    decode: () => later,
    encode: () => "",
  });
  const result = await t.decodeAsync(Later, "a");
  expect(result.ok && result.value).toBe(later);
});
