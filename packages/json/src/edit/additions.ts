// What is written for a value that the text does not have yet.
import { fieldNode, setOwn, type Node, type ResolvedField } from "@twoway/core/internal";
import { stringifyJson, type CommentTree } from "@twoway/parser/internal";
import { codecAt, descriptionOf, fieldAt, containerOf } from "./container.js";
import { hasMembers, type WireValues } from "./wire-values.js";

/** Whether an absent key would always give this value. */
function isDefault(field: ResolvedField | undefined, wire: unknown, wires: WireValues): boolean {
  if (!field?.default) return false;
  // A function may give a time or an id that is equal only for the moment.
  const empty = hasMembers(wire) && Object.keys(wire).length === 0;
  if (typeof field.default.value === "function" && !empty) return false;
  const filled = wires.tryValue(fieldNode(field.codec, { default: field.default }), undefined);
  return wires.same(wire, filled);
}

/** A wire value without the members that defaults would fill in again. */
export function withoutDefaults(
  codec: Node | undefined,
  wire: unknown,
  wires: WireValues,
): unknown {
  if (!codec || !hasMembers(wire)) return wire;
  const container = containerOf(codec, wire, wires);
  const stripped = Array.isArray(wire) ? [] : {};
  for (const [key, item] of Object.entries(wire)) {
    if (isDefault(fieldAt(container, key), item, wires)) continue;
    const inner = codecAt(container, Array.isArray(wire) ? Number(key) : key);
    setOwn(stripped, key, withoutDefaults(inner, item, wires));
  }
  if (!container.interdependent || wires.same(stripped, wire)) return stripped;
  return wires.equivalenceTest(codec, wire)?.(wires.reread(codec, stringifyJson(stripped)))
    ? stripped
    : wire;
}

/** The descriptions of the keys inside `written`, which is `wire` or a part of it. */
export function commentsInside(
  codec: Node | undefined,
  wire: unknown,
  written: unknown,
  wires: WireValues,
): CommentTree["inside"] {
  if (!codec || !hasMembers(wire) || !hasMembers(written)) return undefined;
  const container = containerOf(codec, wire, wires);
  const comments = new Map<string | number, CommentTree>();
  for (const [name, item] of Object.entries(written)) {
    const key = Array.isArray(written) ? Number(name) : name;
    const comment = descriptionOf(fieldAt(container, name)?.codec);
    const inside = commentsInside(codecAt(container, key), wire[name], item, wires);
    if (comment || inside) comments.set(key, { comment, inside });
  }
  return comments.size > 0 ? comments : undefined;
}
