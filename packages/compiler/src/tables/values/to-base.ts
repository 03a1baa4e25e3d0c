import type { ConvertNode } from "@twoway/core/internal";
import { giveUp } from "../../runtime/give-up.js";
import type { Call } from "../../runtime/transform/call.js";

/** Checks a conversion's typed value, and gives what its base is to encode. */
export function toBase(
  node: ConvertNode,
  value: unknown,
  depth: number,
  call: Call,
  validating: boolean,
): unknown {
  const { conversion } = node;
  if (conversion.Class) return value instanceof conversion.Class ? value : giveUp();
  if (conversion.is && !call.accept(conversion.is(value, call.runAt(depth, validating)))) giveUp();
  return call.accept(conversion.toBase(value, call.runAt(depth, validating), node));
}
