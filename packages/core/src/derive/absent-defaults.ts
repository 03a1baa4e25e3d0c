// Encoding a typed value writes the default of each absent field. In a patch, that default would
// overwrite the stored value, such as that of a field which the patch's view hides.
import { readerOf, trialFork } from "./wire-reader.js";
import type { Node } from "../model/node.js";
import type { Run } from "../model/run.js";
import { isModifier, unwrap } from "../model/unwrap.js";
import { getField, getOwn, isPlainObject } from "../values/objects.js";

/** A literal may be the tag that says which member the patch is for. */
function isLiteral(codec: Node): boolean {
  const node = unwrap(codec, isModifier);
  return node.kind === "enum" && node.entries.length === 1;
}

function removeIn(codec: Node, typed: unknown, wire: unknown, trials: Run): void {
  if (!isPlainObject(typed) || !isPlainObject(wire)) return;
  const reader = readerOf(codec, wire, trials, isModifier);
  if (reader?.kind === "record") {
    for (const key of Object.keys(wire))
      removeIn(reader.value, getOwn(typed, key), wire[key], trials);
  }
  for (const field of reader?.kind === "object" ? reader.layout().fields : []) {
    const item = getField(typed, field.name);
    if (item !== undefined)
      removeIn(field.codec, item, field.inline ? wire : getOwn(wire, field.wireName), trials);
    else if (field.default && !isLiteral(field.codec)) {
      // A member that takes any JSON may have written the key from `typed`.
      for (const key of field.inline?.byWireKey.keys() ?? [field.wireName])
        if (getOwn(typed, key) === undefined) delete wire[key];
    }
  }
}

/** Removes the defaults from `wire`, which `codec` has just written for `typed`. Lists keep theirs. */
export function removeDefaults(codec: Node, typed: unknown, wire: unknown, run: Run): void {
  removeIn(codec, typed, wire, trialFork(run));
}
