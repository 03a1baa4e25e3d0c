import { browserBundle } from "@twoway/tools/bundle-size";
import { installTwoway } from "@twoway/tools/installed";
import { beforeAll, expect, it } from "vitest";

/** A piece of text that only this rule brings into a bundle. */
const TRACES = {
  // The four range rules share their words, so these two are known by their names.
  min: '("min",',
  lt: '("lt",',
  multipleOf: "a multiple of",
  minLength: "expected a count",
  unique: "distinct items",
  pattern: "a string that matches",
  email: "IPv6:",
  uuid: "!==36",
  uri: '"a URI"',
  isoDuration: "\\d+W",
  trim: '"trim"',
  refine: "cannot wait for a promise",
  refineAsync: '"refineAsync"',
};

let folder: string;
beforeAll(async () => {
  ({ folder } = await installTwoway());
});

it.each(Object.keys(TRACES))("a bundle with %s holds no other rule", async (name) => {
  const bundle = await browserBundle(`export { ${name}, string, decode } from "twoway";`, folder);
  expect(Object.keys(TRACES).filter((rule) => bundle.includes(TRACES[rule]))).toEqual([name]);
});

it("a bundle with no rule holds none of the code that runs rules", async () => {
  const bundle = (names: string) => browserBundle(`export { ${names} } from "twoway";`, folder);
  expect(await bundle("object, optional, string, decode")).not.toContain("applyToBroken");
  expect(await bundle("string, trim, decode")).toContain("applyToBroken");
});
