// Copies of a wire object that leave some keys out, for `inline` and `tagged`.
import type { Fields } from "./layout.js";
import type { Run } from "./run.js";
import { setOwn } from "../values/objects.js";

/** The original wire object, if `holder` is a partial copy of one, and otherwise `holder`. */
export function originalOf(holder: object, run: Run): object {
  return run.root.originals?.get(holder) ?? holder;
}

/** A copy of some members of a wire object, which keeps their exact numbers and repeats. */
export function partOf(wire: Fields, keys: Iterable<string>, run: Run): Fields {
  const part: Fields = {};
  for (const key of keys) if (Object.hasOwn(wire, key)) setOwn(part, key, wire[key]);
  (run.root.originals ??= new Map()).set(part, originalOf(wire, run));
  return part;
}
