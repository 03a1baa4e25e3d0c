// Which members of a union the keys of one object in a source are for.
import { expectationOf, type Expectation, type ObjectForm } from "./expectation.js";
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
interface Clue {
  readonly names: readonly string[];
  readonly needsKey: boolean;
  readonly listing: EnumNode | undefined;
  readonly expected: Expectation;
}

const known = /*#__PURE__*/ new WeakMap<Layout, Clue[]>();

function cluesOf(layout: Layout): Clue[] {
  let clues = known.get(layout);
  if (clues) return clues;
  clues = layout.fields.flatMap((field) => {
    const required = !field.optional && !field.default;
    if (field.inline) return required ? cluesOf(field.inline) : [];
    const codec = unwrap(field.codec);
    const expected = expectationOf([codec]);
    const needsKey = required && !isImplied(expected);
    const listing = codec.kind === "enum" ? codec : undefined;
    return needsKey || listing
      ? { names: [...wireKeysOf(field)], needsKey, listing, expected }
      : [];
  });
  known.set(layout, clues);
  return clues;
}

function isUnlisted(
  { values }: Slot,
  { listing, expected }: Clue,
  style: Style,
  run: Run,
): boolean {
  if (!listing) return false;
  const [first = ""] = values;
  const tag = isTickedPair(values, expected) ? "true" : respell(first, expected, style);
  if (!tag) return false;
  // Most members have another word as their tag, which shows without decoding.
  const onlyWords = !expected.numbers && !expected.booleans && listing.fallback === undefined;
  if (onlyWords && typeof tag === "string" && !expected.words.has(tag.toLowerCase())) return true;
  return listing.decode(tag, forkOf(run)) === FAILED;
}

/** How badly the members fit a layout: by far most for a wrong tag, and then for each absent key. */
function misfit(
  layout: Layout,
  members: ReadonlyMap<string, Slot>,
  style: Style,
  run: Run,
): number {
  let score = 0;
  for (const clue of cluesOf(layout)) {
    let slot: Slot | undefined;
    for (const name of clue.names) slot ??= members.get(name);
    if (!slot) score += Number(clue.needsKey);
    else if (isUnlisted(slot, clue, style, run)) score += WRONG_TAG;
  }
  return score;
}

/** Whether a required field may be right with no key at all: an empty list, or an unticked box. */
function isImplied({ scalars }: Expectation): boolean {
  return scalars.every((scalar) => scalar.kind === "boolean");
}

/** The members of a union that fit best. The union itself decides later; this only guides the shape. */
export function likelyForms(
  forms: readonly ObjectForm[],
  members: ReadonlyMap<string, Slot>,
  style: Style,
  run: Run,
): ObjectForm[] {
  if (forms.length < 2) return [...forms];
  const scores = forms.map(({ layout, tags }) => {
    const untagged = tags.filter(([key, tag]) => members.get(key)?.values[0] !== tag).length;
    // A tag that matches outweighs a member that needs none.
    return (
      misfit(layout, members, style, run) + (2 * untagged - (tags.length - untagged)) * WRONG_TAG
    );
  });
  const best = Math.min(...scores);
  return forms.filter((_, index) => scores[index] === best);
}
