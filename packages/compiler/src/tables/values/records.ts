import type { Fields } from "@twoway/core/internal";
import { isValid } from "./validate.js";
import type { RECORD, TableOf } from "../table.js";
import { giveUp } from "../../runtime/give-up.js";
import type { Call } from "../../runtime/transform/call.js";
import { isRecord } from "../../runtime/transform/guards.js";

/**
 * A record's finished keys, each followed by its item as it came, or nothing where the value is sure
 * not to fit. Keys that change are left to the plain function, which also finds those that collide.
 */
export function keyedMembers(
  { detail }: TableOf<typeof RECORD>,
  mode: "decode" | "encode" | "validate",
  value: unknown,
  depth: number,
  call: Call,
): unknown[] | undefined {
  const { kept, keysOnly } = detail;
  if (!kept) {
    const run = call.runAt(depth, mode === "validate");
    const keyed = call.accept(keysOnly[mode === "decode" ? mode : "encode"](value, run));
    return (keyed instanceof Map ? [...keyed] : Object.entries(keyed as Fields)).flat();
  }
  if (!isRecord(value)) return undefined;
  if (!(depth < call.maxDepth)) giveUp();
  const members: unknown[] = [];
  for (const key of Object.keys(value as Fields)) {
    const item = (value as Fields)[key];
    if (item === undefined) continue;
    if (!isValid(kept, key, depth + 1, call)) return undefined;
    members.push(key, item);
  }
  return members;
}
