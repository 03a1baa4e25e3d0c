// From a guess to a value that the codec really writes: what it refuses is made again, place by place.
import { FAILED, type Issue, type Node, type PathKey } from "@twoway/core/internal";
import { stringifyJson } from "@twoway/parser/internal";
import { Spot, type Attempt } from "./spot.js";
import { readText, writeText } from "./trial.js";

/** Large guesses get fewer rounds: together they hold about this many characters at most. */
const MOST_WRITTEN = 10_000_000;

export interface Plan {
  /** Makes a wire value, or gives `undefined` where it has none to offer. */
  readonly make: (root: Spot) => unknown;
  readonly seed: number;
  readonly plain: boolean;
  readonly rounds: number;
  readonly context: unknown;
  /** Any text that the codec reads will do, even with a warning. It is not written anew. */
  readonly verbatim?: boolean;
}

export interface Settled {
  readonly value: unknown;
  /** The codec writes this, and reads it back with no warning. */
  readonly text: string;
  readonly files: boolean;
}

/** The issues that would not go away. They are worded only if asked for. */
export interface Unsettled {
  readonly issues: () => readonly Issue[];
}

/** A place that keeps failing may be wrong only where it stands, so those around it get a turn. */
function retry(retries: Attempt["retries"], path: readonly PathKey[]): void {
  const count = (retries.get(JSON.stringify(path)) ?? 0) + 1;
  retries.set(JSON.stringify(path), count);
  if (path.length && count % 6 === 0) retry(retries, path.slice(0, -1));
}

export function settle(
  node: Node,
  { make, seed, plain, rounds, context, verbatim }: Plan,
): Settled | Unsettled {
  const attempt: Attempt = { retries: new Map(), files: false };
  let issues = (): readonly Issue[] => [];
  let written = 0;
  for (let round = 0; round < rounds && written < MOST_WRITTEN; round++) {
    const wire = make(new Spot(attempt, [], seed, plain));
    if (wire === undefined) break;
    const { files } = attempt;
    const guessed = stringifyJson(wire);
    written += guessed.length;
    let reading = readText(node, guessed, context, files);
    if (verbatim && reading.value !== FAILED) return { value: reading.value, text: guessed, files };
    if (reading.value !== FAILED && !reading.drafts.length) {
      const { value } = reading;
      const text = files ? guessed : writeText(node, value, context);
      if (typeof text !== "string") {
        issues = () => text;
        retry(attempt.retries, []);
        continue;
      }
      if (text !== guessed) reading = readText(node, text, context, files);
      if (reading.value !== FAILED && !reading.drafts.length) return { value, text, files };
    }
    ({ issues } = reading);
    const places = reading.drafts.map(({ path, atKey }) =>
      JSON.stringify(atKey ? path.slice(0, -1) : path),
    );
    for (const place of new Set(places)) retry(attempt.retries, JSON.parse(place) as PathKey[]);
  }
  return { issues };
}
