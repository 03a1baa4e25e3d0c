import { existsSync } from "node:fs";
import { describe, it } from "vitest";
import { dataPath } from "./data-path.js";

export { dataPath };

const folder = dataPath();

/**
 * A suite that reads the public test data. Without the data `define` is never called, so it may
 * read files freely; the suite then shows as skipped, or fails if TWOWAY_REQUIRE_DATA is set.
 */
export function describeWithData(name: string, define: () => void | Promise<void>): void {
  if (existsSync(folder)) {
    describe(name, define);
  } else if (process.env.TWOWAY_REQUIRE_DATA) {
    it(name, () => {
      throw new Error(`The test data is missing from ${folder}`);
    });
  } else {
    it.skip(`${name} (no test data in ${folder})`, () => {});
  }
}
