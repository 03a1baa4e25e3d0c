// The codecs that let a value through even where it is not JSON.
import { unknown } from "./any-json.js";
import { convertNode } from "./convert.js";
import { anInstanceOf } from "../issues/catalogue/types.js";
import { asCodec, define, nodeOf } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import { adopt, forkOf } from "../model/forks.js";
import { FAILED, type Direction, type LeafNode, type Transform } from "../model/node.js";
import type { Run } from "../model/run.js";
import { asDigits } from "../rules/comparisons.js";
import type { Codec } from "../types/codec.js";

/** Whether what is encoded ends up as text. A run that encodes only to compare keeps nothing. */
const writesText = ({ writeNumber, flat }: Run): boolean =>
  writeNumber ? writeNumber !== asDigits : flat;

/** Checks JSON as `unknown` does, and gives any other value as it is. */
function jsonOrSame(direction: Direction, value: unknown, run: Run): unknown {
  const fork = forkOf(run);
  const result = nodeOf(unknown, "any")[direction](value, fork);
  // A text is at fault for a repeated key or an endless number. Only a callback adds a wrong type.
  const isOwnFault = run.source && !fork.issues.some((draft) => draft.mismatch);
  if (result === FAILED && !isOwnFault) return value;
  adopt(run, fork);
  // `unknown` would round a long `bigint`. Even in a text, a step before this one may have made it.
  return direction === "decode" && result !== FAILED ? value : result;
}

/** It is `unknown` in text. With `checksJson`, JSON that is no text is held to the limits too. */
export function beyondJsonNode(checksJson: boolean): LeafNode {
  const decode: Transform = (value, run) =>
    checksJson || run.source ? jsonOrSame("decode", value, run) : value;
  const encode: Transform = (value, run) => {
    if (writesText(run)) return nodeOf(unknown, "any").encode(value, run);
    return checksJson ? jsonOrSame("encode", value, run) : value;
  };
  return define({ kind: "unknown", beyondJson: true, decode, encode });
}

/** Any value at all, untouched. Text holds it only if it is JSON. For JSON alone, use `unknown`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- that is the type asked for
export const any: Codec<any, any> = /*#__PURE__*/ asCodec(/*#__PURE__*/ beyondJsonNode(false));

/**
 * An instance of `Class`, untouched. To read and write one as JSON, use `classOf` or `custom`.
 *
 * @example
 * t.is(t.instanceOf(RegExp), /a/); // => true
 */
export function instanceOf<T>(
  given: (abstract new (...args: never[]) => T) | { readonly prototype: T; readonly name: string },
): Codec<T, T> {
  const Class = given as abstract new (...args: never[]) => T;
  if (typeof Class !== "function" || !Class.prototype) {
    throw new DefinitionError("instanceOf: expected a class");
  }
  const expected = anInstanceOf(Class.name);
  const is = (value: unknown): boolean => value instanceof Class;
  const same = (value: unknown): unknown => value;
  return asCodec(
    convertNode(nodeOf(any, "instanceOf"), {
      gives: "any",
      name: "instance",
      expected,
      callbacks: [Class],
      ...(Class.name && { id: Class.name }),
      is,
      fromTyped: same,
      toTyped: (value, run, node) => (is(value) ? value : run.mismatch(node, expected, value)),
      toBase: same,
    }),
  );
}
