// The values that an input expresses by having no key at all: an empty list, an unticked box, and
// an object of nothing but those.
import { expectationOf, type Expectation } from "./expectation.js";
import type { Style } from "./style.js";
import { wireKeysOf } from "../codecs/object/resolve-layout.js";
import type { Fields, Layout } from "../model/layout.js";
import type { Node } from "../model/node.js";
import { getOwn, setOwn } from "../values/objects.js";

/**
 * The absent objects that are being filled in. This stops the recursion where one requires itself.
 */
type Filling = readonly Layout[];

/** Gives each required field that is absent its implied value, where it has one. */
export function fillAbsent(
  wire: Fields,
  layout: Layout,
  style: Style,
  filling: Filling = [],
): void {
  for (const field of layout.fields) {
    const required = !field.optional && !field.default;
    if (!required && !field.inline) continue;
    const present = [...wireKeysOf(field)].some((key) => getOwn(wire, key) !== undefined);
    if (field.inline) {
      if (present || required) fillAbsent(wire, field.inline, style, filling);
    } else if (!present) {
      const item = impliedBy(field.codec, style, filling);
      if (item !== undefined) setOwn(wire, field.wireName, item);
    }
  }
}

/** The wire value that an absent key implies, or `undefined`. It runs no callback. */
export function impliedValue(expected: Expectation, style: Style, filling: Filling = []): unknown {
  const { objects, records, lists, scalars, anything } = expected;
  if (anything || objects.length + records.length + lists.length + scalars.length !== 1) {
    return undefined;
  }
  if (scalars.length) return style.checkboxes && scalars[0]?.kind === "boolean" ? false : undefined;
  if (lists.length)
    return lists[0]?.kind === "array" && style.lists === "repeated" ? [] : undefined;
  const wire: Fields = {};
  for (const { layout } of objects) {
    if (filling.includes(layout)) return undefined;
    fillAbsent(wire, layout, style, [...filling, layout]);
  }
  return wire;
}

/** `impliedValue`, for a key that `codec` reads. */
export function impliedBy(codec: Node, style: Style, filling?: Filling): unknown {
  return impliedValue(expectationOf([codec]), style, filling);
}
