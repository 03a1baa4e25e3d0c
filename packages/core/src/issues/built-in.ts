import type { Issue } from "./issue.js";
import type { BuiltInCode, CodeAndParams } from "./params.js";

/** An issue that the library gave, whose `params` narrow with its `code`. */
export type BuiltInIssue<Code extends BuiltInCode = BuiltInCode> = Omit<Issue, "code" | "params"> &
  Readonly<CodeAndParams<Code>>;

/**
 * Whether an issue is one of the library's own, and so has typed `params`. One from `ctx.fail`,
 * `defineRule` or another library is not, nor one of a `refine` with a code of your own.
 *
 * @example
 * const result = t.decode(t.int, 1.5);
 * const issue = result.ok ? undefined : result.issues[0];
 * issue && t.isBuiltInIssue(issue) && issue.params.messageKey; // => "type.integer"
 */
export function isBuiltInIssue<I extends Issue>(issue: I): issue is I & BuiltInIssue {
  const key = issue.params?.["messageKey"];
  return typeof key === "string" && key.startsWith(`${issue.code}.`);
}
