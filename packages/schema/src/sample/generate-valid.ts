// Generates a value that the codec really writes. Each path that the codec refuses is generated
// again.
import {
  FAILED,
  ONE_WAY,
  traitsOf,
  type Issue,
  type Node,
  type PathKey,
} from "@twoway/core/internal";
import { stringifyJson } from "@twoway/parser/internal";
import { PathRandom, type Attempt } from "./path-random.js";
import { readText, writeText } from "./trial.js";

/** Limits the total length of all candidates, so large ones get fewer rounds. */
const MAX_CHARACTERS = 10_000_000;

export interface GenerateOptions {
  /** Makes a wire value, or gives `undefined` where it has none to offer. */
  readonly make: (root: PathRandom) => unknown;
  readonly seed: number;
  readonly minimal: boolean;
  readonly rounds: number;
  readonly context: unknown;
  /** Accepts any text that the codec reads, even with a warning, and does not encode it again. */
  readonly verbatim?: boolean;
}

export interface ValidSample {
  readonly value: unknown;
  /** The codec writes this, and reads it back with no warning. */
  readonly text: string;
  readonly files: boolean;
}

/** The issues of the last round. Their messages are built only on demand. */
export interface FailedSample {
  readonly issues: () => readonly Issue[];
}

/**
 * Marks a path to be generated again. Every sixth time its parent is too, as the cause may lie
 * there.
 */
function retry(retries: Attempt["retries"], path: readonly PathKey[]): void {
  const count = (retries.get(JSON.stringify(path)) ?? 0) + 1;
  retries.set(JSON.stringify(path), count);
  if (path.length && count % 6 === 0) retry(retries, path.slice(0, -1));
}

export function generateValid(
  node: Node,
  { make, seed, minimal, rounds, context, verbatim }: GenerateOptions,
): ValidSample | FailedSample {
  const attempt: Attempt = { retries: new Map(), files: false };
  let issues = (): readonly Issue[] => [];
  let written = 0;
  for (let round = 0; round < rounds && written < MAX_CHARACTERS; round++) {
    const wire = make(new PathRandom(attempt, [], seed, minimal));
    if (wire === undefined) break;
    const { files } = attempt;
    const candidate = stringifyJson(wire);
    written += candidate.length;
    let reading = readText(node, candidate, context, files);
    if (verbatim && reading.value !== FAILED)
      return { value: reading.value, text: candidate, files };
    if (reading.value !== FAILED && !reading.drafts.length) {
      const { value } = reading;
      const text = files || traitsOf(node) & ONE_WAY ? candidate : writeText(node, value, context);
      if (typeof text !== "string") {
        issues = () => text;
        retry(attempt.retries, []);
        continue;
      }
      if (text !== candidate) reading = readText(node, text, context, files);
      if (reading.value !== FAILED && !reading.drafts.length) return { value, text, files };
    }
    ({ issues } = reading);
    const failedPaths = reading.drafts.map(({ path, atKey }) =>
      JSON.stringify(atKey ? path.slice(0, -1) : path),
    );
    for (const failedPath of new Set(failedPaths))
      retry(attempt.retries, JSON.parse(failedPath) as PathKey[]);
  }
  return { issues };
}
