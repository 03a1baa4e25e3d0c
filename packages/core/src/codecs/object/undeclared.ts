// What `unknownKeys` says, in both directions.
import { jsonNode } from "../any-json.js";
import { NOT_KEPT, unknownKey } from "../../issues/catalogue/keys.js";
import { withHint } from "../../issues/draft.js";
import type { Fields } from "../../model/layout.js";
import { FAILED, type Direction, type Node, type ObjectNode } from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { setOwn } from "../../values/objects.js";

/**
 * Defined out here, since an inner closure would make every call of `handleUndeclared` allocate.
 */
const keysOf = (known: ReadonlyMap<string, unknown>) => (): Iterable<string> => known.keys();

/** Refuses the keys of `from` that no field declares, keeps them in `into`, or counts them as lost. */
export function handleUndeclared(
  node: ObjectNode,
  direction: Direction,
  from: Fields,
  into: Fields,
  run: Run,
  rest: Node = node.settings.rest ?? jsonNode,
): void {
  const mode = node.settings.unknownKeys;
  const decoding = direction === "decode";
  const drops = mode === "drop" || (mode === "reject" && !decoding && !run.validating);
  if (drops && !run.decisions) return;
  const { byWireKey, reserved } = node.layout();
  const known = decoding ? byWireKey : node.declared;
  for (const key of Object.keys(from)) {
    if (run.full) break;
    if (known.has(key) || from[key] === undefined) continue;
    run.keys[run.depth - 1] = key;
    if (mode === "reject" && !drops) run.fail(node, unknownKey(key, keysOf(known)));
    else if (mode === "keep" && !reserved.has(key)) {
      const item = rest[direction](from[key], run);
      if (item !== FAILED) setOwn(into, key, item);
    } else if (decoding || !reserved.has(key)) {
      // Not writing a hidden field is no loss, or a union would prefer a member that writes it.
      run.dropped++;

      if (mode === "keep") run.warn(run.draft(node, withHint(unknownKey(key), NOT_KEPT)));
    }
  }
}
