// Maps the flags for reading data to the library's options, and its advice on options back to
// flags.
import { withoutSyntaxAdvice, type Issue, type PathKey } from "@twoway/core/internal";
import type { ParseOptions } from "@twoway/json/internal";
import { DEFAULT_MAX_BYTES, LONGEST_STRING } from "@twoway/parser/internal";
import { readBytes, type FileSyntax, type Input } from "./inputs.js";
import { Failure } from "./status.js";

export interface ReadingOptions extends Pick<
  ParseOptions,
  "charset" | "duplicateKeys" | "maxBytes" | "maxDepth"
> {
  readonly syntax?: FileSyntax;
  readonly at?: readonly PathKey[];
}

/** The parse options for an input. They apply to the whole text, or to each item or line. */
export function parseOptionsFor({ name, syntax }: Input, options: ReadingOptions): ParseOptions {
  if (syntax === "ndjson" && options.at) {
    throw new Failure(`${name} is NDJSON, which is read line by line, so --at has no meaning`);
  }
  const { charset, duplicateKeys = "reject", maxBytes, maxDepth } = options;
  return {
    syntax: syntax === "ndjson" || syntax === "yaml" ? "json" : syntax,
    charset,
    duplicateKeys,
    maxBytes,
    maxDepth,
  };
}

/** The bytes of an input that is one text. If it is too large, only enough of them to show that. */
export function readWhole(
  { file }: Input,
  { maxBytes = DEFAULT_MAX_BYTES }: ReadingOptions,
): Promise<Uint8Array> {
  return readBytes(file, Math.min(maxBytes, LONGEST_STRING));
}

const STREAM_ADVICE = /; parseStream reads any size, item by item/;

/** Removes the advice to stream, for a command that cannot read item by item. */
export const withoutStreamAdvice = (message: string): string => message.replace(STREAM_ADVICE, "");

/** Removes the advice on options, for a file that the flags do not apply to, such as a schema. */
export const withoutAdvice = (message: string): string =>
  withoutStreamAdvice(message.replace(/; syntax: "\w+" allows it/, ""));

const FLAGS: readonly (readonly [RegExp, string])[] = [
  [/\bsyntax: "(\w+)"/g, "--syntax $1"],
  [/\b(?:parseStream with )?format: "ndjson"/g, "--syntax ndjson"],
  [/\bformat: "array"/g, "--syntax json"],
  [/\bformat: "concatenated"/g, "check --concatenated"],
  [/\bduplicateKeys: (?=")/g, "--duplicate-keys "],
  [/(?<=the path of the array in )at\b/g, "--at"],
  [STREAM_ADVICE, "; twoway check --at reads an array of any size, item by item"],
  [/\bmaxBytes\b/g, "--max-bytes"],
  [/\bmaxDepth\b/g, "--max-depth"],
  [/(?<=name it in )charset\b/g, "--charset"],
];

/** Replaces the library's option names in an issue's message with the command's flags. */
export function withFlags(issue: Issue, { syntax }: Input): Issue {
  const isAboutText = ["syntax", "limit", "duplicate_key"].includes(issue.code);
  if (!isAboutText && issue.params?.["hint"] !== "streamPath") return issue;
  // Choosing another syntax is no fix here: the file would no longer be read line by line.
  const advice =
    syntax === "ndjson" && issue.params?.["messageKey"] === "syntax.extension"
      ? `${withoutSyntaxAdvice(issue)}, which NDJSON does not allow`
      : issue.message;
  const message = FLAGS.reduce((text, [option, flag]) => text.replace(option, flag), advice);
  return { ...issue, message };
}
