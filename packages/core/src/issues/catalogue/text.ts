// JSON text and streams. The words for mistakes in the text itself are in the parser's `faults.ts`.
import { excerpt, faultOf, syntaxAdvice } from "@twoway/parser/internal";
import type { JsonSyntaxError } from "@twoway/parser/internal";
import { wrongType } from "./types.js";
import { isBuiltInIssue } from "../built-in.js";
import { withArticle } from "../describe-value.js";
import type { BuiltInReport, ExpectedType, Hint } from "../draft.js";
import type { Issue, PathKey } from "../issue.js";
import type { IssueParams } from "../params.js";

export const notText = (value: unknown): BuiltInReport => ({
  ...wrongType({ key: "type.text", text: "text, as a string, Uint8Array or ArrayBuffer" }, value),
  hint: "for a value that is parsed already, use decode",
});

/** With `discreet` it holds no piece of the text. */
export function unreadableText(error: JsonSyntaxError, discreet: boolean): BuiltInReport {
  const message = discreet ? error.summary : error.reason;
  return { code: error.code, message, params: faultOf(error).params } as BuiltInReport;
}

/** The parser's advice is about options, which do not reach inside a string, so it is left out. */
export function unreadableString(error: JsonSyntaxError): BuiltInReport {
  const { statement, params } = faultOf(error);
  if (!("mistake" in params)) return { ...unreadableText(error, true), message: statement };
  const character = error.location.offset + 1;
  return {
    code: "syntax",
    message: `invalid JSON in the string, at its character ${character}: ${statement}`,
    params: { messageKey: "syntax.jsonString", mistake: params.mistake, character },
  };
}

/** The built-in message of an issue, for a reader who cannot choose a looser `syntax`. */
export function withoutSyntaxAdvice(issue: Issue): string {
  if (!isBuiltInIssue(issue) || issue.params.messageKey !== "syntax.extension")
    return issue.message;
  return issue.message.slice(0, -`; ${syntaxAdvice(issue.params.syntax)}`.length);
}

export const STREAM_PATH: Hint = {
  key: "streamPath",
  text: 'name the path of the array in at, or read lines with format: "ndjson"',
};

/** A value of the JSON type `type` stands on the way to a stream's array. */
export const wrongTypeOnRoute = ({ key, text }: ExpectedType, type: string): BuiltInReport => ({
  code: "type",
  expected: text,
  received: type === "null" ? type : withArticle(type),
  params: { messageKey: key, type } as IssueParams<typeof key>,
});

/** A key or an index on the way to a stream's array is absent. */
export function absentOnRoute(key: PathKey): BuiltInReport {
  const isName = typeof key === "string";
  const expected = isName ? `the key ${excerpt(key)}` : `an item at ${key}`;
  return {
    code: "missing",
    expected,
    message: `expected ${expected}, but it is missing`,
    params: isName
      ? { messageKey: "missing.key", name: key }
      : { messageKey: "missing.item", index: key },
  };
}

export const notReadBack = (): BuiltInReport => ({
  code: "value",
  message: "the codec does not read this value back as it writes it",
  params: { messageKey: "value.unreadable" },
});
