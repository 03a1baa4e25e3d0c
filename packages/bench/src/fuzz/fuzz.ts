import { Case, type Target } from "./case.js";
import { describing } from "./targets/describing.js";
import { document } from "./targets/document.js";
import { numbers } from "./targets/numbers.js";
import { operations } from "./targets/operations.js";
import { bytes, parser } from "./targets/parser.js";
import { extract, partial } from "./targets/partial.js";
import { longReader, reader } from "./targets/reader.js";
import { stream } from "./targets/stream.js";
import { update } from "./targets/update.js";
import { longWriter, writer } from "./targets/writer.js";

export const TARGETS: Readonly<Record<string, Target>> = {
  parser,
  bytes,
  numbers,
  reader,
  writer,
  "long-read": longReader,
  "long-write": longWriter,
  stream,
  partial,
  extract,
  document,
  update,
  operations,
  describing,
};

export interface Find {
  readonly seed: number;
  readonly error: unknown;
  readonly facts: Case["facts"];
}

export interface Outcome {
  cases: number;
  /** Those whose input the code under test took. Near none, or all, a target proves little. */
  accepted: number;
  readonly finds: Find[];
}

const MOST_FINDS = 3;

/** Runs the cases from `seed` on, until the count or the time is used up. */
export async function fuzz(
  target: string,
  { seed, count, seconds }: { seed: number; count: number; seconds: number },
): Promise<Outcome> {
  const end = performance.now() + seconds * 1000;
  const outcome: Outcome = { cases: 0, accepted: 0, finds: [] };
  while (outcome.cases < count && outcome.finds.length < MOST_FINDS && performance.now() < end) {
    const one = new Case(seed + outcome.cases++);
    try {
      const accepted = TARGETS[target]!(one);
      if (typeof accepted === "boolean" ? accepted : await accepted) outcome.accepted++;
    } catch (error) {
      outcome.finds.push({ seed: one.seed, error, facts: one.facts });
    }
  }
  return outcome;
}
