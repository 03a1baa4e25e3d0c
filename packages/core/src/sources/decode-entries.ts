import { assemble } from "./assemble.js";
import { expectationOf, takesKeys } from "./expectation.js";
import type { Entry, Style } from "./style.js";
import type { Result } from "../issues/issue.js";
import { DefinitionError } from "../model/definition-error.js";
import type { Node } from "../model/node.js";
import type { Options } from "../model/options.js";
import { Run } from "../model/run.js";
import { attempt, conclude, concludeAsync, reportEnd, requireSync } from "../operations/call.js";

export type Entries = Iterable<readonly [key: string, value: Entry]>;

/** Throws unless the codec reads an object, which is all that keys can spell. */
export function requireKeys(node: Node, { name = "a list of keys" }: Style): void {
  if (takesKeys(expectationOf([node]))) return;
  throw new DefinitionError(`${name} needs a codec that is an object on the wire`);
}

/** Decodes entries in a run. Gives the value or `FAILED`, whatever they hold. */
export function readEntries(node: Node, entries: Entries, style: Style, run: Run): unknown {
  requireKeys(node, style);
  try {
    return attempt(node, "decode", assemble(node, entries, style, run), run);
  } catch (error) {
    return reportEnd(error, node, run);
  }
}

/** Decodes any source of keys and strings: a query, a form, an environment, headers. */
export function decodeEntries<T>(
  node: Node,
  entries: Entries,
  style: Style,
  options?: Options,
): Result<T> {
  requireSync(node);
  const run = new Run(options);
  return conclude(node, readEntries(node, entries, style, run), run);
}

/** As `decodeEntries`, and then waits for the codec's async rules. */
export async function decodeEntriesAsync<T>(
  node: Node,
  entries: Entries,
  style: Style,
  options?: Options,
): Promise<Result<T>> {
  const run = new Run(options);
  run.async = true;
  return concludeAsync(node, readEntries(node, entries, style, run), run);
}
