import { deepStrictEqual, fail } from "node:assert";
import { inspect } from "node:util";
import { FAILED, nodeOf, type AnyField, type Result } from "@twoway/core/internal";
import { parsePlain, type ParseOptions } from "@twoway/json/internal";
import { generate } from "../program/job.js";
import { readJob } from "../read/job.js";
import { reader } from "../runtime/read/reader.js";
import { LOOKAHEAD, REREADING } from "../tables/read/text.js";
import { FAST_TIERS, fastCodeOn, throwGeneratorFaults, type TestedTier } from "./tiers.js";

type Input = string | Uint8Array;

export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Unlike deep equality, this sees the order of keys. */
const picture = (value: unknown): string =>
  inspect(value, {
    depth: null,
    maxArrayLength: null,
    maxStringLength: null,
    breakLength: Infinity,
  });

/** What one tier makes of a text, with no plain path behind it. */
export function resultOn(
  tier: TestedTier,
  codec: AnyField,
  input: unknown,
  options?: ParseOptions,
): Result<unknown> | typeof FAILED {
  const result = fastCodeOn(tier, codec).parse(input, options, nodeOf(codec, "resultOn"));
  throwGeneratorFaults();
  return result;
}

/** Whether the last text was read in one go, with no value given up and read again. */
const wasReadOnce = (): boolean => reader.rereading === reader.length * LOOKAHEAD + REREADING;

/** A tier's reader for good input: it gives the value, or `FAILED` if there was anything to report. */
export function readerOf(codec: AnyField, tier: TestedTier = "generated") {
  return (input: unknown, options?: ParseOptions): unknown => {
    const result = resultOn(tier, codec, input, options);
    return result !== FAILED && result.ok && !result.warnings ? result.value : FAILED;
  };
}

export const readerSource = (codec: AnyField): string =>
  generate(readJob, nodeOf(codec, "source")).source;

/** How a tier dealt with a text: read it in one go, handed some values to the plain path, or gave up. */
export type Outcome = "read" | "handed over" | "gave up";

/** Asserts that a tier gives up or gives what the plain path does: value, issues and warnings. */
export function outcomeOn(
  tier: TestedTier,
  codec: AnyField,
  input: Input,
  options?: ParseOptions,
): Outcome {
  const result = resultOn(tier, codec, input, options);
  if (result === FAILED) return "gave up";
  const isClean = result.ok && !result.warnings && wasReadOnce();
  const plain = parsePlain(nodeOf(codec, "parse"), input, options);
  const text = typeof input === "string" ? input : `bytes of ${new TextDecoder().decode(input)}`;
  deepStrictEqual({ tier, text, result }, { tier, text, result: plain });
  if (result.ok && plain.ok) deepStrictEqual(picture(result.value), picture(plain.value));
  return isClean ? "read" : "handed over";
}

/** Holds each tier to the plain path, and says whether all read the text in one go. */
export function agrees(codec: AnyField, input: Input, options?: ParseOptions): boolean {
  const outcomes = FAST_TIERS.map((tier) => outcomeOn(tier, codec, input, options));
  return outcomes.every((outcome) => outcome === "read");
}

const expecting =
  (...allowed: Outcome[]) =>
  (codec: AnyField, text: Input, options?: ParseOptions): void => {
    for (const input of typeof text === "string" ? [text, utf8(text)] : [text]) {
      for (const tier of FAST_TIERS) {
        const outcome = outcomeOn(tier, codec, input, options);
        if (!allowed.includes(outcome)) fail(`${tier} ${outcome}: ${text.slice(0, 200)}`);
      }
    }
  };

// Each of these asserts one outcome of every tier, for a text as a string and as bytes.

export const readsFast = expecting("read");
/** Only some of its values go to the plain path. */
export const handsOver = expecting("handed over");
/** Some of its values go to the plain path, or all of it does. */
export const givesUp = expecting("handed over", "gave up");
export const startsAgain = expecting("gave up");
