// What is written for a value that the text does not have yet.
import { fieldNode, setOwn, type Node, type ResolvedField } from "@twoway/core/internal";
import { stringifyJson, type CommentTree } from "@twoway/parser/internal";
import { codecAt, descriptionOf, fieldAt, shapeOf } from "./shape.js";
import { hasMembers, type Wires } from "./wires.js";

/** Whether an absent key would give this value, now and on any later day. */
function isDefault(field: ResolvedField | undefined, wire: unknown, wires: Wires): boolean {
  if (!field?.default) return false;
  // A function may give a time or an id that is equal only for the moment.
  const empty = hasMembers(wire) && Object.keys(wire).length === 0;
  if (typeof field.default.value === "function" && !empty) return false;
  const filled = wires.tryValue(fieldNode(field.codec, { default: field.default }), undefined);
  return wires.same(wire, filled);
}

/** A wire value without the members that defaults would fill in again. */
export function withoutDefaults(codec: Node | undefined, wire: unknown, wires: Wires): unknown {
  if (!codec || !hasMembers(wire)) return wire;
  const shape = shapeOf(codec, wire, wires);
  const lean = Array.isArray(wire) ? [] : {};
  for (const [key, item] of Object.entries(wire)) {
    if (isDefault(fieldAt(shape, key), item, wires)) continue;
    const inner = codecAt(shape, Array.isArray(wire) ? Number(key) : key);
    setOwn(lean, key, withoutDefaults(inner, item, wires));
  }
  if (!shape.entangled || wires.same(lean, wire)) return lean;
  return wires.meaningOf(codec, wire)?.(wires.reread(codec, stringifyJson(lean))) ? lean : wire;
}

/** The descriptions of the keys inside `written`, which is `wire` or a part of it. */
export function notesInside(
  codec: Node | undefined,
  wire: unknown,
  written: unknown,
  wires: Wires,
): CommentTree["inside"] {
  if (!codec || !hasMembers(wire) || !hasMembers(written)) return undefined;
  const shape = shapeOf(codec, wire, wires);
  const notes = new Map<string | number, CommentTree>();
  for (const [name, item] of Object.entries(written)) {
    const key = Array.isArray(written) ? Number(name) : name;
    const comment = descriptionOf(fieldAt(shape, name)?.codec);
    const inside = notesInside(codecAt(shape, key), wire[name], item, wires);
    if (comment || inside) notes.set(key, { comment, inside });
  }
  return notes.size > 0 ? notes : undefined;
}
