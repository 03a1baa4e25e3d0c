// What `unknownKeys` says, in both directions.
import { jsonNode } from "../any-json.js";
import { keyNotKept, unknownKey } from "../../issues/catalogue/keys.js";
import type { Report } from "../../issues/draft.js";
import type { Fields, ObjectSettings } from "../../model/layout.js";
import { FAILED, type Direction, type Node, type ObjectNode } from "../../model/node.js";
import type { Options } from "../../model/options.js";
import type { Run } from "../../model/run.js";
import { setOwn } from "../../values/objects.js";

/** The report for a key that is none of the `known` ones. */
export const undeclaredKey = (key: string, known: ReadonlyMap<string, unknown>): Report =>
  unknownKey(key, () => known.keys());

/** What an object that is being read does with undeclared keys, given the option of the call. */
export function readingMode(
  { settings }: ObjectNode,
  call: Pick<Options, "unknownKeys">,
): ObjectSettings["unknownKeys"] {
  return (settings.unknownKeys === "drop" && call.unknownKeys) || settings.unknownKeys;
}

/**
 * Refuses the keys of `from` that no field declares, keeps them in `into`, or counts them as lost.
 * `clean` goes by property names, as encoding does, but it `reads`.
 */
export function handleUndeclared(
  node: ObjectNode,
  direction: Direction,
  from: Fields,
  into: Fields,
  run: Run,
  rest: Node = node.settings.rest ?? jsonNode,
  reads: boolean = direction === "decode",
): void {
  const mode = reads ? readingMode(node, run) : node.settings.unknownKeys;
  const decoding = direction === "decode";
  const drops =
    mode === "drop" || (!reads && (mode === "warn" || (mode === "reject" && !run.validating)));
  if (drops && !run.decisions) return;
  const { byWireKey, reserved } = node.layout();
  const known = decoding ? byWireKey : node.declared;
  for (const key of Object.keys(from)) {
    if (run.full) break;
    if (known.has(key) || from[key] === undefined) continue;
    run.keys[run.depth - 1] = key;
    if (mode === "warn" && !drops) run.warn(run.draft(node, undeclaredKey(key, known)));
    if (mode === "reject" && !drops) run.fail(node, undeclaredKey(key, known));
    else if (mode === "keep" && !reserved.has(key)) {
      const item = rest[direction](from[key], run);
      if (item !== FAILED) setOwn(into, key, item);
    } else if (decoding || !reserved.has(key)) {
      // Not writing a hidden field is no loss, or a union would prefer a member that writes it.
      run.dropped++;

      if (mode === "keep") run.warn(run.draft(node, keyNotKept(key)));
    }
  }
}
