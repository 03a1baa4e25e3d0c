// Runs a codec on a text that was made for it. Async rules are left out: nothing here can wait.
import {
  asCodec,
  attempt,
  CodecError,
  conclude,
  FAILED,
  setOwn,
  startRunWithoutWaiting,
  swapSideTable,
  type Codec,
  type Draft,
  type Fields,
  type Issue,
  type Node,
} from "@twoway/core/internal";
import { ParsedText, stringifyPlain } from "@twoway/json/internal";
import { markInconclusive } from "../callbacks/absent.js";
import { fileTypeOf } from "../shape/admits.js";

export interface Reading {
  /** The typed value, or `FAILED`. */
  readonly value: unknown;
  /** The issues, or else the warnings. Those of `warn` do not count, since the value is read whole. */
  readonly drafts: readonly Draft[];
  readonly issues: () => readonly Issue[];
}

/** Replaces a context that the caller did not give. Reading it marks the run as inconclusive. */
export function unknownContext(): unknown {
  const absent = (): undefined => void markInconclusive();
  return new Proxy({}, { get: absent, has: () => !!absent() });
}

function withFiles(value: unknown): unknown {
  const type = fileTypeOf(value);
  if (type) {
    const name = type === "text/plain" ? "sample.txt" : "sample";
    return new File(["sample"], name, { type, lastModified: 0 });
  }
  if (typeof value !== "object" || !value) return value;
  for (const [key, item] of Object.entries(value)) setOwn(value as Fields, key, withFiles(item));
  return value;
}

export function readText(node: Node, text: string, context: unknown, files: boolean): Reading {
  const run = startRunWithoutWaiting({ context });
  const parsed = new ParsedText(text, { maxDepth: Infinity }, {});
  swapSideTable(run, parsed);
  const value = attempt(node, "decode", files ? withFiles(parsed.value) : parsed.value, run);
  // An async schema failed only because its result was not awaited.
  if (run.resume) markInconclusive();
  const drafts = value === FAILED ? run.issues : run.warnings.filter((one) => !one.advisory);
  function issues(): readonly Issue[] {
    const result = conclude(node, value, run);
    return result.ok ? (result.warnings ?? []) : result.issues;
  }
  return { value, drafts, issues };
}

/** The text of a typed value, or why it has none. */
export function writeText(node: Node, value: unknown, context: unknown): string | readonly Issue[] {
  try {
    return stringifyPlain(asCodec<Codec>(node), value, { context });
  } catch (error) {
    if (error instanceof CodecError) return error.issues;
    throw error;
  }
}
