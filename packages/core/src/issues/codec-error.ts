import { printable } from "@twoway/parser/internal";
import { formatPath } from "./format-path.js";
import type { Issue, Result } from "./issue.js";

const MOST_IN_MESSAGE = 5;
const LONGEST_PATH = 200;

function summary(issues: readonly Issue[]): string {
  const lines = issues.slice(0, MOST_IN_MESSAGE).map(({ path, message, location }) => {
    // A key may be a megabyte long.
    const whole = formatPath(
      path.map((key) => (typeof key === "string" ? key.slice(0, LONGEST_PATH) : key)),
    );
    const shown = whole.length > LONGEST_PATH ? `${whole.slice(0, LONGEST_PATH)}…` : whole;
    return `${shown}: ${printable(message)}${location ? ` (at ${location.line}:${location.column})` : ""}`;
  });
  if (issues.length > lines.length) lines.push(`and ${issues.length - lines.length} more`);
  return lines.join("\n");
}

/**
 * What the throwing operations throw. Its `cause` is the first that one of its issues has.
 *
 * @example
 * try {
 *   t.parseOrThrow(t.int, "1.5");
 * } catch (error) {
 *   error instanceof t.CodecError && error.issues[0]?.code; // => "type"
 * }
 */
export class CodecError extends Error {
  override readonly name = "CodecError";
  /** All that is wrong. */
  readonly issues: Issue[];

  constructor(issues: Issue[]) {
    const caused = issues.find((issue) => "cause" in issue);
    super(summary(issues), caused && { cause: caused.cause });
    this.issues = issues;
    // Until it is read, V8's stack trace holds the callers' closures, and with them the input.
    this.stack = String(this.stack);
  }
}

/** The value of a result, or a `CodecError`. */
export function valueOrThrow<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw new CodecError(result.issues);
}
