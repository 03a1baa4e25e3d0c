import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, it } from "vitest";

const folder = fileURLToPath(new URL("../../../../shared/data", import.meta.url));

/** The path of a file in the public test data, which lies beside the checkout. */
export function dataPath(...parts: string[]): string {
  return join(folder, ...parts);
}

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
