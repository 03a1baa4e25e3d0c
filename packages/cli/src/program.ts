// What the commands take. Each command's code is loaded only when it runs, so `--help` is instant.
import { Command } from "commander";
import { SUCCESS, type Status } from "./frame/status.js";
import { printable } from "./frame/terminal.js";
import { ownVersion } from "./frame/version.js";

const ABOUT = `
A CODEC is module.ts#Export (TypeScript or JavaScript), or a JSON Schema file.
The exit status is 0 for success, 1 for invalid data or a breaking change, and 2 for a wrong call.`;

/** Runs the command that the arguments name. */
export async function runProgram(args: readonly string[]): Promise<Status> {
  let status: Status = SUCCESS;
  const program = new Command("twoway")
    .description("Checks JSON against codecs, writes codecs, and finds changes that break them.")
    .version(ownVersion(), "-v, --version")
    .addHelpText("after", ABOUT)
    .configureOutput({
      outputError: (text, write) =>
        write(`${printable(text.trimEnd().replace(/\n(?=\(Did you mean)/, " "))}\n`),
    })
    .showHelpAfterError("Add --help to see what it takes.")
    .exitOverride();

  /** `load` gives the function that takes the command's arguments, and then its options. */
  function command(
    name: string,
    summary: string,
    examples: readonly string[],
    load: () => Promise<(...parameters: never[]) => Promise<Status>>,
  ): Command {
    const lines = examples.map((example) => `  twoway ${name} ${example}`);
    return program
      .command(name)
      .description(summary)
      .addHelpText("after", `\nExamples:\n${lines.join("\n")}`)
      .action(async (...parameters: unknown[]) => {
        status = await (await load())(...(parameters as never[]));
      });
  }

  // COMMANDS

  await program.parseAsync(args, { from: "user" });
  return status;
}
