import { canonicalWire, type Default, type Node } from "@twoway/core/internal";
import { wireOfConstant } from "./constants.js";

/** What `make` gives, if it gives the same twice and the codec can write that. */
function constantOf(make: () => unknown, codec: Node): unknown {
  const first = make();
  const text = canonicalWire(first);
  // It may hold the time, so let the clock move on. Some hosts stop the clock while code runs.
  const start = Date.now();
  for (let left = /\d{4}/.test(text) ? 1e5 : 0; left && Date.now() === start;) left--;
  return text === canonicalWire(make()) && wireOfConstant(codec, first) !== undefined
    ? first
    : make;
}

const known = /*#__PURE__*/ new WeakMap<Default, unknown>();

/** A default's constant, or else its function. Zod hides a constant behind a function. */
export function valueOfDefault(filler: Default, codec: Node): unknown {
  if (!filler.mayBeConstant) return filler.value;
  if (!known.has(filler)) known.set(filler, constantOf(filler.value as () => unknown, codec));
  return known.get(filler);
}
