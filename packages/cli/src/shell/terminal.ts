import { once } from "node:events";
import { printable } from "@twoway/parser/internal";

export { printable };

const { stdout, stderr } = process;
// Bound now, since `divertLogs` replaces the method.
const writeOut = stdout.write.bind(stdout);

const COLORS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 } as const;

/** Gives text in a colour, or as it is where colour is not wanted. */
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
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

let outputError: NodeJS.ErrnoException | undefined;

/** Keeps a failed write from ending the process with a stack trace. */
export function watchOutput(): void {
  stdout.on("error", (error) => (outputError ??= error));
  stderr.on("error", () => {});
}

/** Whether nobody reads the output any more, as after `| head`. */
export function isOutputClosed(): boolean {
  return outputError !== undefined;
}

/** Writes to standard output, no faster than it is read. */
export async function print(text: string): Promise<void> {
  if (outputError || writeOut(text)) return;
  await once(stdout, "drain").catch(() => {});
}

/** Writes a line to standard error. Users' text in it must be `printable`. */
export function tell(line: string): void {
  stderr.write(`${line}\n`);
}

/** Tells of something that does not stop the command. The message is escaped. */
export function warn(message: string): void {
  tell(`${painter(hasColor(stderr))("yellow", "warning")}: ${printable(message)}`);
}

/** Waits until all is written, and gives the error that lost output, if one did. */
export async function flush(): Promise<Error | undefined> {
  await new Promise((resolve) => stderr.write("", resolve));
  await new Promise((resolve) => writeOut("", resolve));
  // The error event follows the callback of the write that failed.
  await new Promise(setImmediate);
  return outputError?.code === "EPIPE" ? undefined : outputError;
}

/** From now on, what users' modules log goes to standard error, and cannot spoil a result. */
export function divertLogs(): void {
  stdout.write = stderr.write.bind(stderr);
}
