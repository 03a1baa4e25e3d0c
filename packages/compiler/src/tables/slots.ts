// A slot is one member of an object, as sixteen integers of a block: one line of the processor's cache.
// It starts with the word for its key. For the commonest codecs it holds all that is needed to read or
// write a good value, so that their own tables are never made or visited.
import type { Node, ResolvedField, Step } from "@twoway/core/internal";
import type { Block } from "./memory.js";
import { tableOf } from "./table.js";
import { MOST_LISTED, storeWord, WORD_SIZE } from "./words.js";
import { areAsTyped, firstTried, type Entries } from "../plans/listings.js";
import { bare } from "../plans/wrappers.js";

export const SLOT_SIZE = 16;

// Offsets in a slot.
export const FLAGS = 1;
/** The index of the slot whose key followed this one's in the last text. */
export const NEXT = 8;
/** For `LISTED`: the offset of the values' words, and their number. Each word holds the index of its ref. */
export const LIST = 10;
export const LIST_LENGTH = 11;
/** Counted in doubles: see `isWithinBounds`. */
const LEAST = 6;
const MOST = 7;

// The lowest bits of the flags say what the value is.
export const FORM = 7;
export const TEXT = 0;
export const INTEGER = 1;
export const DOUBLE = 2;
export const FLAG = 3;
/** Usually one of a few short strings. */
export const LISTED = 4;
/** Anything else. The slot's second ref is its table. */
export const OTHER = 5;
/** The key of a `tagged` codec, whose value the reader only passes over. */
export const TAG = 6;
/** An inline field, among the slots of the typed side. */
export const INLINE = 7;

export const OPTIONAL = 8;
export const NULLABLE = 16;
/** A `null` on the wire calls for the default. */
export const DEFAULT_ON_NULL = 32;
/** Assigning to the field's name does all that `setOwn` does. */
export const ASSIGNABLE = 64;
/** The slot's second ref is the test of a format. */
export const FORMATTED = 128;
/** The object is refused without this key. */
export const REQUIRED = 256;
/** A string with no rules that is never `null`: the commonest field of all. */
export const BARE_TEXT = 512;
/** For `OTHER`: a union that takes any string within the slot's bounds, such as an id or its object. */
export const TEXT_FIRST = 1024;
/** For `LISTED`: each value is the same on the wire and when typed. */
export const LISTED_AS_TYPED = 2048;

/** The codec of a field's value that is not `null`. */
export function presentCodec({ codec }: ResolvedField): Node {
  const inner = bare(codec);
  return inner.kind === "nullable" ? bare(inner.inner) : inner;
}

/** The most integers that a field needs beside its slot. */
export function extraSize(field: ResolvedField): number {
  const codec = firstTried(presentCodec(field));
  const count = codec.kind === "enum" ? codec.entries.length : 0;
  return count <= MOST_LISTED ? count * WORD_SIZE : 0;
}

/** At least the gap from a number to the next double. The rules judge a value that near the bound. */
const marginAt = (bound: number): number => Math.abs(bound) * Number.EPSILON + Number.MIN_VALUE;

/** Puts rules into the slot, and gives its flags for them, or -1 where they are more than it can hold. */
function storeRules(
  { doubles }: Block,
  slot: number,
  steps: readonly Step[],
  refs: unknown[],
  ref: number,
): number {
  const least = (slot >> 1) + LEAST;
  const most = (slot >> 1) + MOST;
  let flags = 0;
  for (let index = 0; index < steps.length; index++) {
    const { name, params, test, matches } = steps[index]!;
    const bound = params["bound"];
    if (matches && !flags) {
      refs[ref] = matches;
      flags = FORMATTED;
    } else if (!test || typeof bound !== "number") return -1;
    else if (name === "max" || name === "maxLength")
      doubles[most] = Math.min(doubles[most]!, bound);
    else if (name === "min") doubles[least] = Math.max(doubles[least]!, bound);
    else if (name === "lt") doubles[most] = Math.min(doubles[most]!, bound - marginAt(bound));
    else if (name === "gt") doubles[least] = Math.max(doubles[least]!, bound + marginAt(bound));
    // Two units of a string may be one character.
    else if (name === "minLength") doubles[least] = Math.max(doubles[least]!, bound * 2 - 1);
    else return -1;
  }
  return flags;
}

/** Puts an enum's values into the slot's list, and says whether they all make words. */
function storeListed(block: Block, slot: number, entries: Entries, refs: unknown[]): boolean {
  if (entries.length > MOST_LISTED) return false;
  const list = block.ints[slot + LIST]!;
  block.ints[slot + LIST_LENGTH] = entries.length;
  for (let index = 0; index < entries.length; index++) {
    const { wire, typed } = entries[index]!;
    const word = list + index * WORD_SIZE;
    if (typeof wire !== "string" || !storeWord(block, word, wire, false)) return false;
    block.ints[word + 1] = refs.push(typed) - 1;
  }
  return true;
}

function formOf(node: Node): number {
  if (node.kind === "string") return TEXT;
  if (node.kind === "boolean") return FLAG;
  if (node.kind === "int") return node.wide ? OTHER : INTEGER;
  return node.kind === "number" && !node.wide ? DOUBLE : OTHER;
}

/** Stores what a slot can hold of a value's codec, and gives its form. `ref` is the slot's second. */
function storeCodec(block: Block, slot: number, codec: Node, refs: unknown[], ref: number): number {
  block.doubles[(slot >> 1) + LEAST] = -Infinity;
  block.doubles[(slot >> 1) + MOST] = Infinity;
  const first = firstTried(codec);
  const form = formOf(first.kind === "rules" ? first.inner : first);
  let flags = -1;
  if (form !== OTHER)
    flags = first.kind === "rules" ? storeRules(block, slot, first.steps, refs, ref) : 0;
  else if (first.kind === "enum" && storeListed(block, slot, first.entries, refs))
    return areAsTyped(first.entries) ? LISTED | LISTED_AS_TYPED : LISTED;
  if (flags >= 0 && first === codec) return form | flags;
  refs[ref] = tableOf(codec);
  return form === TEXT && flags === 0 ? OTHER | TEXT_FIRST : OTHER;
}

/** Fills in the slot of a field, and gives its flags. Its refs are at `ref`: the name, and one more. */
export function storeField(
  block: Block,
  slot: number,
  field: ResolvedField,
  refs: unknown[],
  ref: number,
): number {
  let flags = storeCodec(block, slot, presentCodec(field), refs, ref + 1);
  refs[ref] = field.name;
  if (field.inline) flags = INLINE;
  else storeWord(block, slot, field.wireName, true);
  if (field.optional) flags |= OPTIONAL;
  else if (field.default?.onNull) flags |= DEFAULT_ON_NULL;
  if (bare(field.codec).kind === "nullable") flags |= NULLABLE;
  if (bare(field.codec).kind === "string" && !(flags & DEFAULT_ON_NULL)) flags |= BARE_TEXT;
  if (field.assignable) flags |= ASSIGNABLE;
  return flags;
}

/** Whether a number, or a string's length, is sure to pass the bounds among a slot's rules. */
export function isWithinBounds(doubles: Float64Array, slot: number, size: number): boolean {
  return size >= doubles[(slot >> 1) + LEAST]! && size <= doubles[(slot >> 1) + MOST]!;
}

/** Whether a slot is `TEXT_FIRST`, and this string is within its bounds. */
export function takesText(
  flags: number,
  doubles: Float64Array,
  slot: number,
  text: string,
): boolean {
  return !!(flags & TEXT_FIRST) && isWithinBounds(doubles, slot, text.length);
}

/** For `LISTED`: the offset of the word for a typed value, or -1. */
export function wordOf(
  ints: Int32Array,
  slot: number,
  refs: readonly unknown[],
  typed: unknown,
): number {
  const list = ints[slot + LIST]!;
  const end = list + ints[slot + LIST_LENGTH]! * WORD_SIZE;
  for (let word = list; word < end; word += WORD_SIZE)
    if (refs[ints[word + 1]!] === typed) return word;
  return -1;
}
