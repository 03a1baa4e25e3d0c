// Guesses which members of a union the keys of one object in an input are meant for.
import { expectationOf, type Expectation, type ObjectVariant } from "./expectation.js";
import type { Slot } from "./slot.js";
import { isTickedPair, respell } from "./spelling.js";
import type { Style } from "./style.js";
import { wireKeysOf } from "../codecs/object/resolve-layout.js";
import { forkOf } from "../model/forks.js";
import type { Layout } from "../model/layout.js";
import { FAILED, type EnumNode } from "../model/node.js";
import type { Run } from "../model/run.js";
import { unwrap } from "../model/unwrap.js";

const WRONG_TAG = 1_000_000;

/** A field that is required, or whose value may tell one member from another. */
interface Discriminator {
  readonly names: readonly string[];
  readonly needsKey: boolean;
  readonly enumCodec: EnumNode | undefined;
  readonly expected: Expectation;
}

const known = /*#__PURE__*/ new WeakMap<Layout, Discriminator[]>();

function discriminatorsOf(layout: Layout): Discriminator[] {
  let discriminators = known.get(layout);
  if (discriminators) return discriminators;
  discriminators = layout.fields.flatMap((field) => {
    const required = !field.optional && !field.default;
    if (field.inline) return required ? discriminatorsOf(field.inline) : [];
    const codec = unwrap(field.codec);
    const expected = expectationOf([codec]);
    const needsKey = required && !isImplied(expected);
    const enumCodec = codec.kind === "enum" ? codec : undefined;
    return needsKey || enumCodec
      ? { names: [...wireKeysOf(field)], needsKey, enumCodec, expected }
      : [];
  });
  known.set(layout, discriminators);
  return discriminators;
}

function isUnlisted(
  { values }: Slot,
  { enumCodec, expected }: Discriminator,
  style: Style,
  run: Run,
): boolean {
  if (!enumCodec) return false;
  const [first = ""] = values;
  const tag = isTickedPair(values, expected) ? "true" : respell(first, expected, style);
  if (!tag) return false;
  // Most members have a different string as their tag, which can be seen without decoding.
  const onlyWords = !expected.numbers && !expected.booleans && enumCodec.fallback === undefined;
  if (onlyWords && typeof tag === "string" && !expected.words.has(tag.toLowerCase())) return true;
  return enumCodec.decode(tag, forkOf(run)) === FAILED;
}

/** How badly the slots fit a layout: `WRONG_TAG` for each wrong tag, and 1 for each absent key. */
function mismatchScore(
  layout: Layout,
  slots: ReadonlyMap<string, Slot>,
  style: Style,
  run: Run,
): number {
  let score = 0;
  for (const discriminator of discriminatorsOf(layout)) {
    let slot: Slot | undefined;
    for (const name of discriminator.names) slot ??= slots.get(name);
    if (!slot) score += Number(discriminator.needsKey);
    else if (isUnlisted(slot, discriminator, style, run)) score += WRONG_TAG;
  }
  return score;
}

/** Whether a required field may be valid with no key at all: an empty list, or an unticked box. */
function isImplied({ scalars }: Expectation): boolean {
  return scalars.every((scalar) => scalar.kind === "boolean");
}

/**
 * The members of a union that fit best. This only guides assembly: the union itself chooses later.
 */
export function likelyVariants(
  variants: readonly ObjectVariant[],
  slots: ReadonlyMap<string, Slot>,
  style: Style,
  run: Run,
): ObjectVariant[] {
  if (variants.length < 2) return [...variants];
  const scores = variants.map(({ layout, tags }) => {
    const untagged = tags.filter(([key, tag]) => slots.get(key)?.values[0] !== tag).length;
    // A tag that matches outweighs a member that needs none.
    return (
      mismatchScore(layout, slots, style, run) +
      (2 * untagged - (tags.length - untagged)) * WRONG_TAG
    );
  });
  const best = Math.min(...scores);
  return variants.filter((_, index) => scores[index] === best);
}
