import { deepStrictEqual, notStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { FAILED, nodeOf, type AnyField, type FastCode, type Node } from "@twoway/core/internal";
import { parsePlain, type ParseOptions } from "@twoway/json/internal";
import { build } from "../program/build.js";
import { generate } from "../program/job.js";
import { readJob } from "../read/job.js";

const readers = new WeakMap<Node, FastCode["parse"]>();

export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Unlike deep equality, this sees the order of keys. */
const picture = (value: unknown): string =>
  inspect(value, {
    depth: null,
    maxArrayLength: null,
    maxStringLength: null,
    breakLength: Infinity,
  });

/** The generated reader alone, with no plain path behind it. */
export function readerOf(codec: AnyField): FastCode["parse"] {
  const node = nodeOf(codec, "readerOf");
  if (!readers.has(node)) readers.set(node, build(readJob, node).parse!);
  return readers.get(node)!;
}

export const readerSource = (codec: AnyField): string =>
  generate(readJob, nodeOf(codec, "source")).source;

/** Asserts that the reader gives up or gives what the plain path does, and says whether it read. */
export function agrees(
  codec: AnyField,
  input: string | Uint8Array,
  options?: ParseOptions,
): boolean {
  const value = readerOf(codec)(input, options);
  if (value === FAILED) return false;
  const plain = parsePlain(codec, input, options);
  const text = typeof input === "string" ? input : `bytes of ${new TextDecoder().decode(input)}`;
  deepStrictEqual({ text, result: { ok: true, value } }, { text, result: plain });
  deepStrictEqual(picture({ ok: true, value }), picture(plain));
  return true;
}

/** Asserts that generated code reads the text, as a string and as bytes, as the plain path does. */
export function readsFast(codec: AnyField, text: string, options?: ParseOptions): void {
  for (const input of [text, utf8(text)]) {
    notStrictEqual(agrees(codec, input, options), false, `gave up on ${text.slice(0, 200)}`);
  }
}

/** Asserts that generated code leaves the text to the plain path. */
export function givesUp(codec: AnyField, text: string | Uint8Array, options?: ParseOptions): void {
  for (const input of typeof text === "string" ? [text, utf8(text)] : [text]) {
    deepStrictEqual({ text, value: readerOf(codec)(input, options) }, { text, value: FAILED });
  }
}
