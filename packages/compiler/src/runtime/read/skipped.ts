// What the reader leaves out with a warning: bad items under `skipInvalid`, and undeclared keys.
import { FAILED, undeclaredKey } from "@twoway/core/internal";
import type { ArrayNode, Fields, ObjectNode, RecordNode, Run } from "@twoway/core/internal";
import { abandon } from "../give-up.js";
import { dropFindings, noteFinding } from "./findings.js";
import { dropRun, readAsText, runAt } from "./plain.js";
import { reader } from "./reader.js";
import { skipColon, skipValue } from "./skip.js";
import { readString } from "./strings.js";

/** Stands for a skipped member of a record, until the record's keys have been checked. */
const SKIPPED: unique symbol = /*#__PURE__*/ Symbol("skipped");

/**
 * For an item that has just been read and had an issue. The plain path reads that item again, and its
 * warnings take the place of the item's findings.
 */
export function skipItem(
  at: number,
  shift: number,
  depth: number,
  node: ArrayNode | RecordNode,
): unknown {
  const item = node.kind === "array" ? node.item : node.value;
  const decode = (wire: unknown, run: Run): unknown =>
    node.skipping!.decodeItem(item.decode, wire, run, node) === FAILED ? SKIPPED : abandon();
  reader.shift = shift;
  dropFindings(at);
  dropRun();
  return readAsText(at, depth, { decode }, true);
}

/** Takes the members that `skipItem` gave out of a record or a `Map`. */
export function withoutSkipped(members: unknown): unknown {
  if (members instanceof Map) {
    for (const [key, item] of members) if (item === SKIPPED) members.delete(key);
  } else {
    for (const [key, item] of Object.entries(members as Fields))
      if (item === SKIPPED) delete (members as Fields)[key];
  }
  return members;
}

/** Notes a warning for the member whose key is at `at`, and gives the offset after its value. */
export function skipMember(at: number, depth: number, node: ObjectNode): number {
  const key = { at, shift: reader.shift };
  const drafts = [{ ...undeclaredKey(readString(at), node.layout().byWireKey), node, path: [] }];
  at = skipColon(reader.at);
  const { shift } = reader;
  const { warnings } = noteFinding({ at, shift, key, depth: 0, failed: false, drafts });
  if (warnings > runAt(depth).maxIssues) abandon();
  return skipValue(at, depth);
}
