// Finds the other runtimes that .ci/install-runtimes installs.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

type Command = readonly [program: string, ...args: string[]];

const COMMANDS = {
  node22: ["node"],
  node24: ["node"],
  bun: ["bun", "--no-install"],
  deno: ["deno", "run", "--allow-read", "--cached-only"],
} satisfies Record<string, Command>;

/** An environment in which the runtimes stay off the network, and print no colour. */
export const QUIET_RUNTIMES = {
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
  NO_COLOR: "1",
} as const;

/**
 * The command that runs a file, or `undefined` unless `TWOWAY_RUNTIMES` names the folder of the
 * runtimes. With that variable set, none may be missing.
 */
export function runtimeCommand(runtime: keyof typeof COMMANDS): Command | undefined {
  const folder = process.env.TWOWAY_RUNTIMES;
  const [program, ...args] = COMMANDS[runtime];
  return folder ? [join(folder, runtime, "bin", program), ...args] : undefined;
}

export function programPath(name: string): string | undefined {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((file) => existsSync(file));
}

export const chromiumPath = (): string | undefined => programPath("chromium");
