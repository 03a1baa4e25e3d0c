import {
  getField,
  getOwn,
  OBJECT,
  wireTypeOf,
  type Fields,
  type Scalar,
} from "@twoway/core/internal";
import { tableOf, type Table } from "../table.js";
import type { Picker } from "../union-table.js";
import type { Call } from "../../runtime/transform/call.js";
import { memberByTags } from "../../runtime/transform/members.js";

function memberForObject(picker: Picker, object: Fields, call: Call): Table | undefined {
  const { node, direction, tagKey } = picker;
  if (tagKey !== undefined) {
    const tag = direction === "decode" ? getOwn(object, tagKey) : getField(object, tagKey);
    const member = picker.byTag.get(tag as Scalar);
    if (member) return member;
  }
  if (picker.sole) return picker.sole;
  const index = memberByTags(node, direction, object, call);
  return index < 0 ? undefined : tableOf(node.members[index]!);
}

/** The only member of a union that can take a value, or nothing where the plain path must decide. */
export function pickMember(picker: Picker, value: unknown, call: Call): Table | undefined {
  if (value === undefined || typeof value === "function" || typeof value === "symbol")
    return undefined;
  const type = wireTypeOf(value);
  if (type === OBJECT) return memberForObject(picker, value as Fields, call);
  const { listed, last } = picker.ofType(type);
  return listed.get(value) ?? last;
}
