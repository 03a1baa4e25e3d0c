import {
  isCheckedAtOnce,
  objectUnder,
  type ObjectNode,
  type ResolvedField,
} from "@twoway/core/internal";
import { bare } from "./wrappers.js";

/** An object with more fields is wide. Engines optimise a huge function late or never, so tables read its members. */
export const WIDE_ABOVE = 12;

/** With more optional fields than this there are too many hidden classes for a statement per field to be faster. */
export const MOST_STORED = 12;

/** Whether a key may be an array index, which an object lists before all its other keys. */
export const isIndex = (key: string): boolean => key.charCodeAt(0) <= 57 && /^\d+$/.test(key);

/** Whether the object is refused without this field's key. */
export const isRequired = (field: ResolvedField): boolean =>
  !field.optional && !field.default && !field.inline;

/** Whether the field's default is a primitive that is known to fit, and so can be used as it is. */
export function hasConstantDefault({ default: filler, codec }: ResolvedField): boolean {
  return !!filler && Object(filler.value) !== filler.value && isCheckedAtOnce(codec);
}

/** Whether the object's declared keys come out on the wire in the order declared. */
export function keepsOrder(node: ObjectNode): boolean {
  return node
    .layout()
    .fields.every((field) =>
      field.inline ? writesAsDeclared(objectUnder(field.codec)) : !isIndex(field.wireName),
    );
}

/** Whether the wire keys are those declared, in the order declared. */
export function writesAsDeclared(node: ObjectNode | undefined): node is ObjectNode {
  return !!node && node.settings.unknownKeys !== "keep" && keepsOrder(node);
}

/** Whether an inline field has rules, a conversion or the like, which would see its parts' issues. */
export function hasWrappedInline(node: ObjectNode): boolean {
  return node.layout().fields.some(({ inline, codec }) => {
    const inner = bare(codec);
    return !!inline && (inner.kind !== "object" || hasWrappedInline(inner));
  });
}
