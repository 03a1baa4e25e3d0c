import { expect, it } from "vitest";
import { withConstantFunctions } from "./constants.js";

it("constant functions keep their names, their kinds, and their use before their place", async () => {
  const source = `
    const early = /*#__PURE__*/ twice(2);
    import { EOL } from "node:os";
    function twice(n) { return 2 * n; }
    function* count() { yield this; }
    async function later$1(wait = twice(1)) { return wait + EOL.trim(); }
    export { early, twice, count, later$1 };`;
  const { code } = withConstantFunctions({ code: source });
  expect(code).not.toMatch(/^\s*(async )?function/m);
  expect(code).toContain("/*#__PURE__*/ twice(2)");

  const module = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  expect([module.early, [...module.count.call(7)], await module.later$1()]).toEqual([4, [7], "2"]);
  expect([module.twice.name, module.count.name]).toEqual(["twice", "count"]);
});
