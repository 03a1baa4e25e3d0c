import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";
import type { TestContext } from "vitest";

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Skips the test where there is no Chromium, except under .ci/run, where that is a failure. */
export function findChromium(context: TestContext): string {
  const candidates = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "chromium"));
  const found = candidates.find((file) => existsSync(file));
  if (found === undefined && process.env.TWOWAY_RUNTIMES)
    throw new Error("chromium is not on the PATH");
  return found ?? context.skip("chromium is not on the PATH");
}

export function launchChromium(executablePath: string): Promise<Browser> {
  return chromium.launch({ executablePath, args: QUIET });
}
