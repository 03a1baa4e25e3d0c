// The library's messages advise options, and the command's advise flags. An issue's params say which.
import { STREAM_PATH, type Issue } from "@twoway/core/internal";
import { faultOf, JsonSyntaxError, optionAdvice, wordFault } from "@twoway/parser/internal";
import type { Input } from "./inputs.js";

type Params = NonNullable<Issue["params"]>;

const FLAGS: ReadonlyMap<unknown, string> = new Map([
  ["maxBytes", "--max-bytes"],
  ["maxDepth", "--max-depth"],
]);

/** What follows the statement of a mistake, in place of the library's advice. */
function flagAdvice(params: Params, { syntax }: Input, canStream: boolean): string {
  if (params["hint"] === STREAM_PATH.key)
    return "; name the path of the array in --at, or read lines with --syntax ndjson";
  switch (params["messageKey"]) {
    case "syntax.extension":
      // Choosing another syntax is no fix for NDJSON: the file would no longer be read line by line.
      return syntax === "ndjson"
        ? ", which NDJSON does not allow"
        : `; --syntax ${params["syntax"] as string} allows it`;
    case "syntax.secondValue":
      return "; --syntax ndjson reads one on each line";
    case "syntax.encoding":
      return '; if the text is in another encoding, name it in --charset, such as "windows-1252"';
    case "syntax.spreadValue":
      return "; for one text that is spread over lines, use --syntax json, and for several, check --concatenated";
    case "duplicate_key.parsed":
      return '; --duplicate-keys "first" or "last" allows it';
    case "duplicate_key.streamed":
      return '; a stream has given the items under the first by now, so only --duplicate-keys "first" allows it';
    case "limit.textSize":
    case "limit.stringSize":
      return canStream && syntax !== "yaml"
        ? "; twoway check --at reads an array of any size, item by item"
        : "";
    default:
      return "";
  }
}

/** The issue, in terms of the command's flags. Without `canStream`, it does not advise `--at`. */
export function withFlags(issue: Issue, input: Input, canStream = true): Issue {
  const { params = {} } = issue;
  let { message } = issue;
  const advice = params["hint"] === STREAM_PATH.key ? STREAM_PATH.text : optionAdvice(params);
  // Inside `jsonString`, and under a codec's own message, the library has given no advice.
  if (advice && message.endsWith(`; ${advice}`))
    message = message.slice(0, -`; ${advice}`.length) + flagAdvice(params, input, canStream);
  // The message of a limit names its option, and quotes no input.
  const flag = issue.code === "limit" && FLAGS.get(params["option"]);
  if (flag) message = message.replace(params["option"] as string, flag);
  return { ...issue, message };
}

export const issueOf = ({ code, path, reason, params, location }: JsonSyntaxError): Issue => ({
  code,
  path,
  message: reason,
  params,
  location,
});

/** An error without advice on options, for a file that the flags do not apply to, such as a schema. */
export function withoutAdvice(error: unknown): unknown {
  if (!(error instanceof JsonSyntaxError) || !optionAdvice(error.params)) return error;
  const fault = faultOf(error);
  const { line, column } = error.location;
  const reason = wordFault({ ...fault, advice: undefined }, fault.found);
  return new Error(`${reason} (line ${line}, column ${column})`);
}
