import type { Report } from "../issues/draft.js";
import type { Result } from "../issues/issue.js";
import { conclude } from "../model/call.js";
import type { Node } from "../model/node.js";
import type { Options } from "../model/options.js";
import { Run } from "../model/run.js";

/**
 * Recognises an iterable input by its methods, since polyfills and DOM emulators have their own
 * classes.
 */
export function hasMethods(value: unknown, ...names: string[]): boolean {
  const members = Object(value) as Record<PropertyKey, unknown>;
  return [Symbol.iterator, ...names].every((name) => typeof members[name] === "function");
}

/** The result for an input that cannot be read at all. */
export function refuseInput<T>(node: Node, report: Report, options?: Options): Result<T> {
  const run = new Run(options);
  return conclude(node, run.fail(node, report), run);
}
