import { once } from "node:events";
import { printable } from "@twoway/parser/internal";

export { printable };

const { stdout, stderr } = process;
// Bound now, since `divertLogs` replaces the method.
const writeOut = stdout.write.bind(stdout);

const COLORS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 } as const;

/** Colours text, or returns it unchanged if colour is off. */
export type Paint = (color: keyof typeof COLORS, text: string) => string;

/** `NO_COLOR` wins, then `FORCE_COLOR`, and otherwise a terminal gets colour. */
export function hasColor(stream: { readonly isTTY?: boolean }, env = process.env): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return !["0", "false"].includes(env.FORCE_COLOR);
  return stream.isTTY === true && env.TERM !== "dumb";
}

export function painter(color: boolean): Paint {
  return (name, text) => (color ? `\x1b[${COLORS[name]}m${text}\x1b[0m` : text);
}

/** "1 file", "2,000 files". */
export function pluralize(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

let outputError: NodeJS.ErrnoException | undefined;

/** Keeps a failed write from ending the process with a stack trace. */
export function watchOutput(): void {
  stdout.on("error", (error) => (outputError ??= error));
  stderr.on("error", () => {});
}

/** Whether standard output has failed or been closed, as after `| head`. */
export function isOutputClosed(): boolean {
  return outputError !== undefined;
}

/** Writes to standard output, no faster than it is read. */
export async function print(text: string): Promise<void> {
  if (outputError || writeOut(text)) return;
  await once(stdout, "drain").catch(() => {});
}

/** Writes a line to standard error. Pass any user's text in it through `printable` first. */
export function printToStderr(line: string): void {
  stderr.write(`${line}\n`);
}

/** Prints a warning, which does not stop the command. The message is escaped. */
export function warn(message: string): void {
  printToStderr(`${painter(hasColor(stderr))("yellow", "warning")}: ${printable(message)}`);
}

/** Waits until everything is written. Returns any write error other than a closed pipe. */
export async function flush(): Promise<Error | undefined> {
  await new Promise((resolve) => stderr.write("", resolve));
  await new Promise((resolve) => writeOut("", resolve));
  // The error event follows the callback of the write that failed.
  await new Promise(setImmediate);
  return outputError?.code === "EPIPE" ? undefined : outputError;
}

/** Sends whatever users' modules log to standard error, so that it cannot corrupt the output. */
export function divertLogs(): void {
  stdout.write = stderr.write.bind(stderr);
}
