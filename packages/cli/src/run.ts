import { generate, useTiers } from "@twoway/compiler/internal";
import { CommanderError } from "commander";
import { Failure, fileFailure, reasonOf, SUCCESS, USAGE_ERROR } from "./shell/status.js";
import {
  flush,
  hasColor,
  painter,
  printable,
  printToStderr,
  watchOutput,
} from "./shell/terminal.js";
import { runProgram } from "./program.js";

let finished = false;

function explain(thrown: unknown): number {
  // The argument parser has printed its own message, the help or the version.
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? SUCCESS : USAGE_ERROR;
  const failure = thrown instanceof Failure ? thrown : new Failure(reasonOf(thrown));
  printToStderr(
    `${painter(hasColor(process.stderr))("red", "error")}: ${printable(failure.message)}`,
  );
  if (failure.details) printToStderr(failure.details);
  if (process.env.TWOWAY_DEBUG) console.error(failure.cause ?? thrown);
  return failure.status;
}

/** Calls `process.exit`, since a user's module may have left a timer or a connection open. */
async function finish(status: number): Promise<void> {
  if (finished) return;
  finished = true;
  const lost = await flush();
  process.exit(lost ? explain(fileFailure("write", "the output", lost)) : status);
}

/** Runs the command line of this process, and ends the process. */
export async function run(): Promise<void> {
  useTiers(generate);
  watchOutput();
  process.on("uncaughtException", (thrown) => void finish(explain(thrown)));
  process.on("exit", () => {
    if (finished) return;
    // Otherwise a module that calls `process.exit(0)` would pass every check.
    const message = "a loaded module ended the process, or waits for something that never happens";
    process.exitCode = explain(new Failure(message));
  });
  await finish(await runProgram(process.argv.slice(2)).catch(explain));
}
