// The keys of one object in a source: which belong together, and which member of a union they are for.
import {
  codecsAtKey,
  expectationOf,
  takesKeys,
  type Expectation,
  type ObjectForm,
} from "./expectation.js";
import { divide, splitAt, splitFirst, type Slot, type Split } from "./slot.js";
import type { Style } from "./style.js";
import { forkOf } from "../model/forks.js";
import type { Layout } from "../model/layout.js";
import { FAILED } from "../model/node.js";
import type { Run } from "../model/run.js";
import { unwrap } from "../model/unwrap.js";

const WRONG_TAG = 1_000_000;

interface DeclaredKeys {
  /** Every key, with the spelling that the codec has for it. */
  readonly exact: ReadonlyMap<string, string>;
  /** The keys of lists and objects, longest first. */
  readonly nesting: readonly string[];
}

function declaredKeys(expected: Expectation, fold: (key: string) => string): DeclaredKeys {
  const exact = new Map<string, string>();
  for (const { layout, tags } of expected.objects) {
    for (const key of layout.byWireKey.keys()) exact.set(fold(key), key);
    for (const [key] of tags) exact.set(fold(key), key);
  }
  const nesting = [...exact.values()].filter((key) => {
    const inside = expectationOf(codecsAtKey(expected, key));
    return takesKeys(inside) || inside.lists.length;
  });
  return { exact, nesting: nesting.sort((a, b) => b.length - a.length) };
}

/** Whether the values of a record need keys of their own, so that a dot in its keys nests. */
function valuesNest({ records }: Expectation): boolean {
  const value = expectationOf(records.map((record) => record.value));
  const item = expectationOf(value.lists.flatMap((list) => list.children()));
  return [value.objects, value.records, item.objects, item.records, item.lists].some(
    (some) => some.length,
  );
}

const splitters = /*#__PURE__*/ new WeakMap<Expectation, WeakMap<Style, (key: string) => Split>>();

/** The slots of an object's members. */
export function membersOf(slot: Slot, expected: Expectation, style: Style): Map<string, Slot> {
  let byStyle = splitters.get(expected);
  if (!byStyle) splitters.set(expected, (byStyle = new WeakMap()));
  let split = byStyle.get(style);
  if (!split) byStyle.set(style, (split = splitterFor(expected, style)));
  return divide(slot, split);
}

/** Finds the member that a key is for. A declared key matches whole, even where it has dots in it. */
function splitterFor(expected: Expectation, style: Style): (key: string) => Split {
  const { separator = ".", foldCase } = style;
  const fold = (key: string): string => (foldCase ? key.toLowerCase() : key);
  const { exact, nesting } = declaredKeys(expected, fold);
  const nests = expected.records.length > 0 && valuesNest(expected);
  return (key) => {
    const folded = fold(key);
    const declared = exact.get(folded);
    if (declared !== undefined) return [declared, undefined];
    for (const head of nesting) {
      const split = folded.startsWith(fold(head)) && splitAt(key, head.length, separator);
      if (split) return [head, split[1]];
    }
    return nests ? splitFirst(key, separator) : [key, undefined];
  };
}

/** How badly the members fit a layout: by far most for a wrong tag, and then for each absent key. */
function misfit(layout: Layout, members: ReadonlyMap<string, Slot>, run: Run): number {
  let score = 0;
  for (const field of layout.fields) {
    const required = !field.optional && !field.default;
    if (field.inline) {
      if (required) score += misfit(field.inline, members, run);
      continue;
    }
    const names = [field.wireName, ...(field.marks.aliases?.names ?? [])];
    const slot = names.map((name) => members.get(name)).find(Boolean);
    const codec = unwrap(field.codec);
    if (!slot) score += required && !isImplied(expectationOf([codec])) ? 1 : 0;
    else if (codec.kind === "enum" && slot.values[0] && slot.values[0] !== "on") {
      if (codec.decode(slot.values[0], forkOf(run)) === FAILED) score += WRONG_TAG;
    }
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
  run: Run,
): ObjectForm[] {
  if (forms.length < 2) return [...forms];
  const scores = forms.map(({ layout, tags }) => {
    const untagged = tags.filter(([key, tag]) => members.get(key)?.values[0] !== tag).length;
    // A tag that matches outweighs a member that needs none.
    return misfit(layout, members, run) + (2 * untagged - (tags.length - untagged)) * WRONG_TAG;
  });
  const best = Math.min(...scores);
  return forms.filter((_, index) => scores[index] === best);
}
