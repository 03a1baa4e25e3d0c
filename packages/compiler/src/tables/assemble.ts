// Makes a typed object from the values of its slots, for reading text and for decoding values.
import {
  FAILED,
  objectUnder,
  setOwn,
  type Fields,
  type ResolvedField,
} from "@twoway/core/internal";
import { filled } from "./fill.js";
import type { ObjectTable } from "./object-table.js";
import { applyRules } from "./rules-table.js";
import { ASSIGNABLE, FLAGS, FORM, INLINE, OPTIONAL, SLOT_SIZE } from "./slots.js";
import { tableOf, type OBJECT, type RULES, type TableOf } from "./table.js";
import { hasConstantDefault } from "../plans/objects.js";
import { wrappersOf } from "../plans/wrappers.js";
import { giveUp } from "../runtime/give-up.js";
import { ABSENT } from "../runtime/read/members.js";
import type { PlainCalls } from "../runtime/plain-calls.js";

/** A fresh default of a field. It gives up on one that has none. */
export function defaultOf(field: ResolvedField, depth: number, calls: PlainCalls): unknown {
  const filler = field.default ?? giveUp();
  if (hasConstantDefault(field)) return filler.value;
  return calls.accept(filler.typed(field.codec, calls.runAt(depth, false)));
}

/** On the wire an inline object takes its parent's place, so its callbacks run at that depth. */
function assembleInline(
  field: ResolvedField,
  inner: ObjectTable,
  values: readonly unknown[],
  depth: number,
  calls: PlainCalls,
): unknown {
  if (values.every((value) => value === ABSENT)) {
    if (field.optional) return undefined;
    if (field.default) return defaultOf(field, depth - 1, calls);
  }
  let value: unknown = assemble(inner, values, depth, calls);
  for (const node of wrappersOf(field.codec).reverse()) {
    if (node.kind === "rules") {
      const { detail } = filled(tableOf(node)) as TableOf<typeof RULES>;
      value = applyRules(detail.reading, node, value, depth - 1, calls);
      if (value === FAILED) giveUp();
    } else if (node.kind === "convert") {
      value = calls.accept(node.conversion.toTyped(value, calls.runAt(depth - 1, false), node));
    }
  }
  return value;
}

/** Keys come in declared order, as on the plain path. `depth` is that of the members. */
export function assemble(
  table: ObjectTable,
  values: readonly unknown[],
  depth: number,
  calls: PlainCalls,
): Fields {
  const { typed } = table;
  const { refs, fields, count } = typed;
  const { ints } = typed.block;
  const object = new typed.Empty();
  let next = table.count > 0 && !table.fields[0] ? 1 : 0;
  for (let index = 0, slot = typed.start; index < count; index++, slot += SLOT_SIZE) {
    const flags = ints[slot + FLAGS]!;
    let value: unknown;
    if ((flags & FORM) !== INLINE) value = values[next++];
    else {
      const field = fields[index]!;
      const { detail } = filled(tableOf(objectUnder(field.codec)!)) as TableOf<typeof OBJECT>;
      value = assembleInline(
        field,
        detail,
        values.slice(next, (next += detail.count)),
        depth,
        calls,
      );
    }
    if (value === ABSENT || value === undefined) {
      if (flags & OPTIONAL) continue;
      if (value === ABSENT) value = defaultOf(fields[index]!, depth, calls);
    }
    if (flags & ASSIGNABLE) object[refs[index * 2] as string] = value;
    else setOwn(object, refs[index * 2] as string, value);
  }
  return object;
}
