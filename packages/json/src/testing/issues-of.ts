import type { Issue, Result } from "@twoway/core";

/** The issues of a result that must have failed. */
export function issuesOf(result: Result<unknown>): Issue[] {
  if (result.ok) throw new Error("expected issues, but the result is good");
  return result.issues;
}
