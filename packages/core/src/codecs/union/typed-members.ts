import { nearestClass } from "./nearest-class.js";
import type { Node } from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { takesAsTyped } from "../../model/typed-input.js";
import { OTHER, wireTypes } from "../../model/wire-types.js";

/**
 * Where a value is the typed side of some members: those, and the ones that take any value. Tags
 * cannot decide it, since they go by the wire's names.
 */
export function typedMembers(
  members: readonly Node[],
  value: unknown,
  run: Run,
): readonly Node[] | false {
  const owns = (member: Node): boolean => takesAsTyped(member, value, run);
  const mayTake = (member: Node): unknown => owns(member) || wireTypes(member, "decode") & OTHER;
  return members.some(owns) && nearestClass(members.filter(mayTake), value);
}
