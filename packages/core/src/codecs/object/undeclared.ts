// What `unknownKeys` says, in both directions.
import { jsonNode } from "../any-json.js";
import { quote } from "../../issues/describe-value.js";
import type { Report } from "../../issues/draft.js";
import type { Fields } from "../../model/layout.js";
import type { Direction, ObjectNode } from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { setOwn } from "../../values/objects.js";

function unknownKey(key: string, known?: ReadonlyMap<string, unknown>): Report {
  return {
    code: "unknown_key",
    message: "unknown key",
    detail: ` ${quote(key)}`,
    atKey: true,
    nearMiss: known && [key, () => known.keys()],
  };
}

/** Refuses the keys of `from` that no field declares, keeps them in `into`, or counts them as lost. */
export function handleUndeclared(
  node: ObjectNode,
  direction: Direction,
  from: Fields,
  into: Fields,
  run: Run,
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
    if (mode === "reject" && !drops) run.fail(node, unknownKey(key, known));
    else if (mode === "keep" && !reserved.has(key)) {
      setOwn(into, key, jsonNode[direction](from[key], run));
    } else if (decoding || !reserved.has(key)) {
      // Not writing a hidden field is no loss, or a union would prefer a member that writes it.
      run.dropped++;
      const hint = "it is not kept, since a field has that name";
      if (mode === "keep") run.warn(run.draft(node, { ...unknownKey(key), hint }));
    }
  }
}
