import { escapeText } from "./describe-value.js";
import type { Report } from "./draft.js";

const LONGEST_REASON = 200;

/**
 * Engines agree on neither the class nor the words. This runs with the stack all but full, where V8
 * ends the process if it has to compile a regular expression.
 */
export function isStackOverflow(error: unknown): boolean {
  const text = error instanceof Error ? `${error.name}: ${String(error.message)}` : "";
  return (
    text.startsWith("RangeError: Maximum call stack size exceeded") ||
    text === "InternalError: too much recursion"
  );
}

/** The report for what a callback or a getter threw. Its message may quote input. */
export function thrown(cause: unknown): Report {
  const reason: unknown = cause instanceof Error ? cause.message : cause;
  const text = typeof reason === "string" ? escapeText(reason.slice(0, LONGEST_REASON)) : "";
  const detail = text && `: ${text.slice(1, -1).replaceAll('\\"', '"')}`;
  return { code: "custom", message: "an error was thrown", detail, cause };
}
