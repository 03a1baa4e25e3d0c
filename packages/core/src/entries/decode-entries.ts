import { forgetLastMatch } from "@twoway/parser/internal";
import { assemble, type Entries } from "./assemble.js";
import { expectationOf, takesKeys } from "./expectation.js";
import { addHints } from "./hints.js";
import { fullReading, type JsonParts } from "./reading.js";
import type { Style } from "./style.js";
import { describeSource } from "../issues/catalogue/entries.js";
import type { Result } from "../issues/issue.js";
import { attempt, conclude, concludeAsync, reportAbort, requireSync } from "../model/call.js";
import { DefinitionError } from "../model/definition-error.js";
import type { Node } from "../model/node.js";
import type { Options } from "../model/options.js";
import { Run } from "../model/run.js";

/** Throws unless the codec reads an object, since flat keys can express nothing else. */
export function requireKeys(node: Node, { name }: Style): void {
  if (takesKeys(expectationOf([node]))) return;
  throw new DefinitionError(`${describeSource(name)} needs a codec that is an object on the wire`);
}

function decodeAssembled(node: Node, wire: unknown, style: Style, run: Run): unknown {
  const value = attempt(node, "decode", wire, run);
  if (style.lenient) addHints(run.issues, style);
  forgetLastMatch();
  return value;
}

/** Decodes entries in a run. Returns the value or `FAILED`, and never throws for bad input. */
function readEntries(node: Node, entries: Entries, style: Style, run: Run): unknown {
  requireKeys(node, style);
  try {
    const wire = assemble(node, entries, style, run, fullReading(style));
    return decodeAssembled(node, wire, style, run);
  } catch (error) {
    return reportAbort(error, node, run);
  }
}

/** The text of a file, or `undefined` where it is not UTF-8. */
async function textOf(file: File): Promise<string | undefined> {
  const bytes = await file.arrayBuffer();
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Decodes any input of keys and strings: a query, a form, an environment, headers. */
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

/** As `decodeEntries`. It also reads JSON parts, and waits for the codec's async rules. */
export async function decodeEntriesAsync<T>(
  node: Node,
  given: Entries,
  style: Style,
  options?: Options,
): Promise<Result<T>> {
  requireKeys(node, style);
  const run = new Run(options);
  run.async = true;
  const entries = [...given];
  const parts: JsonParts = new Map();
  let value: unknown;
  try {
    let wire = assemble(node, entries, style, run, fullReading(style, parts));
    for (const file of parts.keys()) parts.set(file, await textOf(file));
    if (parts.size) wire = assemble(node, entries, style, run, fullReading(style, parts));
    value = decodeAssembled(node, wire, style, run);
  } catch (error) {
    value = reportAbort(error, node, run);
  }
  return concludeAsync(node, value, run);
}
