import type { RecordNode } from "@twoway/core/internal";

/** Whether the keys need a second pass after reading: to be checked, converted or put into a `Map`. */
export const isRekeyed = ({ key, typed }: RecordNode): boolean =>
  typed === "map" || key.kind !== "string";

/** Whether each key is written as it is, so that no two can collide and their order stays. */
export function keepsKeys({ key, typed }: RecordNode): boolean {
  if (typed === "map") return false;
  if (key.kind === "rules" && key.steps.some((step) => !step.test)) return false;
  const codec = key.kind === "rules" ? key.inner : key;
  if (codec.kind !== "enum") return codec.kind === "string";
  return !codec.ignoreCase && codec.entries.every((entry) => entry.typed === entry.wire);
}
