// Short forms of what a call reports, for tests.
import { CodecError, formatPath, type Issue, type Result } from "../index.js";

/** The issues of a failed result, or of the `CodecError` that a function throws. */
export function issuesIn(outcome: Result<unknown> | (() => unknown)): Issue[] {
  if (typeof outcome !== "function") return outcome.ok ? [] : outcome.issues;
  try {
    outcome();
    return [];
  } catch (error) {
    if (error instanceof CodecError) return error.issues;
    throw error;
  }
}

const short = (issue: Issue): string => `${issue.code} ${formatPath(issue.path)}`;

/** Each issue as "code $.path". */
export const faults = (outcome: Result<unknown> | (() => unknown)): string[] =>
  issuesIn(outcome).map(short);

/** Each warning as "code $.path". */
export const warningsIn = (result: Result<unknown>): string[] =>
  (result.ok ? (result.warnings ?? []) : []).map(short);

export const messages = (outcome: Result<unknown> | (() => unknown)): string[] =>
  issuesIn(outcome).map((issue) => issue.message);
