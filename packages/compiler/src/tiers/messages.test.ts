import * as t from "twoway/browser";
import { expect, test } from "vitest";
import { FAST_TIERS, on } from "../testing/tiers.js";

test.each(FAST_TIERS)("own messages reach the issues of the %s tier", (tier) => {
  const count = t.withMessage(t.int, ({ code, path }) => `${code} at ${path.join(".")}`);
  const row = t.withMessage(t.object({ count, more: t.array(t.nullable(count)) }), "Row");
  const text = '[{"count":"1","more":[null,true]},{"more":[]},5]';
  const result = t.parse(on(tier, t.array(row)), text);
  expect(result).toEqual(t.parse(t.array(row), text));
  expect(!result.ok && result.issues.map(({ message }) => message)).toEqual([
    "type at 0.count",
    "type at 0.more.1",
    "missing at 1.count",
    "Row",
  ]);
});
