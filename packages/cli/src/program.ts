// The commands and their options. Each one's code is loaded only when it runs, so `--help` is fast.
import { Command, Option } from "commander";
import {
  collect,
  formatsOption,
  outOption,
  readCount,
  readingOptions,
  readPath,
  reportOption,
  strictOption,
} from "./shell/arguments.js";
import { SUCCESS, type Status } from "./shell/status.js";
import { printable } from "./shell/terminal.js";
import { ownVersion } from "./shell/version.js";

const ABOUT = `
A CODEC is module.ts#Export (TypeScript or JavaScript), or a JSON Schema file.
The exit status is 0 for success, 1 for invalid data or a breaking change, and 2 for a wrong call.`;

function withOptions(command: Command, options: readonly Option[]): void {
  for (const option of options) command.addOption(option);
}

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

  /** `load` imports the command's function, which takes the arguments followed by the options. */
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

  withOptions(
    command(
      "check",
      "Validate files, globs or standard input against a codec.",
      ['order.ts#Order "orders/*.json"', "order.ts#Order export.json --at data.orders"],
      async () => (await import("./check/check.js")).check,
    )
      .argument("<codec>", "module.ts#Export, or a JSON Schema file")
      .argument("[files...]", "files or globs; - or none for standard input")
      .option(
        "--at <path>",
        "stream the array at this path ($ for the root), and check each item",
        readPath,
      )
      .option("--entries", "stream the object at the root or at --at, and check each value")
      .addOption(
        new Option(
          "--concatenated",
          "stream texts that follow one another, as jq writes them, and check each",
        ).conflicts(["at", "entries"]),
      )
      .addOption(reportOption())
      .option("--max-issues <count>", "the most errors to show for a file", readCount, 100)
      .option("--deny-warnings", "fail on warnings too")
      .addOption(formatsOption())
      .addOption(strictOption()),
    readingOptions(),
  );

  withOptions(
    command(
      "infer",
      "Print a TypeScript module whose codec accepts every sample.",
      ['"samples/*.json" --name Order --out order.ts'],
      async () => (await import("./infer/infer.js")).infer,
    )
      .argument("[files...]", "files or globs; - or none for standard input")
      .option("-n, --name <name>", "the name of the codec", "Root")
      .option("--at <path>", "take the items of the array at this path as the samples", readPath)
      .addOption(outOption()),
    readingOptions(),
  );

  command(
    "generate",
    "Print a TypeScript module of codecs, or a contract, from a JSON Schema or an OpenAPI document.",
    [
      "order.schema.json --name Order --out order.ts",
      "openapi.yaml#Pet",
      "openapi.yaml --contract --tag pets --out api.ts",
    ],
    async () => (await import("./generate/generate.js")).generate,
  )
    .argument("<schema>", "a JSON or YAML file, or file#Name for one of its schemas")
    .option("-n, --name <name>", "the name of the codec (default: from its title or file)")
    .option("--contract", "also write a contract named api, with a route for each operation")
    .option("--tag <name>", "only the operations with this tag; may be repeated", collect)
    .option(
      "--operation <name>",
      'only this operation, by its id or as "GET /pets"; may be repeated',
      collect,
    )
    .option("--date-strings", "in a contract, leave date-time as text, for times with no offset")
    .addOption(formatsOption())
    .addOption(strictOption())
    .addOption(outOption());

  command(
    "schema",
    "Print the JSON Schema of a codec, or the OpenAPI document of a contract.",
    ["order.ts#Order --target draft-07", 'api.ts#api --title "Shop" --api-version 1.2.0'],
    async () => (await import("./describe/schema.js")).schema,
  )
    .argument("<codec>", "module.ts#Export, or a JSON Schema file")
    .addOption(
      new Option("--target <dialect>", "for a codec (default: draft-2020-12)").choices([
        "draft-2020-12",
        "draft-07",
        "openapi-3.0",
      ]),
    )
    .addOption(
      new Option(
        "--direction <direction>",
        "for a codec: what is accepted, or what is written (default: decode)",
      ).choices(["decode", "encode"]),
    )
    .option("--title <title>", "for a contract (default: the name in package.json)")
    .option("--api-version <version>", "for a contract (default: the version in package.json)")
    .addOption(formatsOption())
    .addOption(strictOption())
    .addOption(outOption());

  command(
    "snapshot",
    "Print a stable description of a codec or a contract, to commit and compare.",
    ["api.ts#api --out api.snapshot.json"],
    async () => (await import("./describe/snapshot.js")).snapshot,
  )
    .argument("<codec>", "module.ts#Export, or a JSON Schema file")
    .addOption(formatsOption())
    .addOption(strictOption())
    .addOption(outOption());

  command(
    "diff",
    "List the changes between two versions, and fail if old data or old clients would break.",
    [
      "api.snapshot.json api.ts#api",
      "old.ts#Order order.ts#Order --require backward",
      "old.yaml openapi.yaml --format markdown",
    ],
    async () => (await import("./diff/diff.js")).diff,
  )
    .argument(
      "<old>",
      "a snapshot (- for standard input), a codec, a contract or an OpenAPI document",
    )
    .argument("<new>", "the same")
    .addOption(
      new Option(
        "--require <direction>",
        "what must stay compatible (default: both for codecs, backward for contracts)",
      ).choices(["backward", "forward", "both"]),
    )
    .option("--allow-unknown", "pass changes that cannot be judged, such as a changed callback")
    .addOption(reportOption("markdown"))
    .addOption(formatsOption())
    .addOption(strictOption());

  command(
    "compile",
    "Write a module that exports the same codecs with their fast code in place.",
    ["codecs.ts --out codecs.fast.ts", "codecs.ts --out codecs.fast.ts --check"],
    async () => (await import("./compile/compile.js")).compile,
  )
    .argument("<module>", "a module of codecs; module.ts#A,B compiles only those exports")
    .requiredOption(
      "-o, --out <file>",
      "a .ts or .mts file, or a .js or .mjs file with types beside it",
    )
    .option("--only <operations>", "any of parse,stringify,decode,encode,validate (default: all)")
    .option("--import <specifier>", "how the output imports the module (default: a relative path)")
    .option("--check", "write nothing, and fail if the output is out of date");

  await program.parseAsync(args, { from: "user" });
  return status;
}
