// What the codec says about the field that an issue is at: its title, and its kind of control.
import { hasRole, keepsWire, layersOf, unwrap } from "@twoway/core/internal";
import type { Draft, Node, PathKey } from "@twoway/core/internal";

/** The controls that are asked for in different words. */
export type Control = "text" | "number" | "integer" | "select" | "checkboxes" | "checkbox" | "file";

/** JSON in a string may hold its own codec again, so looking into it might never end. */
const isOpen = (wrapper: Node): boolean => wrapper.kind !== "quoted" || wrapper.content !== "json";

/** The codecs that may read the part of a value at `key`, which is a property name or a wire name. */
function partsAt(codec: Node, key: PathKey): readonly Node[] {
  const node = unwrap(codec, isOpen);
  if (hasRole(node, "choice")) return node.children().flatMap((member) => partsAt(member, key));
  if (node.kind !== "object") return node.children();
  const { fields, byWireKey } = node.layout();
  return fields
    .filter((field) => field.name === key || field === byWireKey.get(String(key)))
    .flatMap((field) =>
      field.inline ? [field.codec, ...partsAt(field.codec, key)] : [field.codec],
    );
}

function codecsAt(path: readonly PathKey[], root: Node | undefined): Node[] {
  let codecs = root ? [root] : [];
  for (const key of path) codecs = [...new Set(codecs.flatMap((codec) => partsAt(codec, key)))];
  return codecs;
}

/** The wrappers of the codec that reported a draft, from the outside in, and those under it. */
function layersAround({ node, path }: Draft, root: Node | undefined): Node[] {
  if (!node) return [];
  const all = [...codecsAt(path, root), node].map((codec) => layersOf(codec, isOpen));
  return all.find((layers) => layers.includes(node))!;
}

/** The `meta.title` that `describe` gave the field, as in JSON Schema. */
export function titleOf(draft: Draft, root: Node | undefined): string | undefined {
  for (const layer of layersAround(draft, root)) {
    const title = layer.kind === "annotated" && layer.description?.meta?.["title"];
    if (title && typeof title === "string") return title;
  }
  return undefined;
}

/** `inList` keeps a list that holds itself from being followed without end. */
export function controlOf(codec: Node, inList = false): Control {
  // A date that travels as a number is no number to a person.
  const node = unwrap(codec, (wrapper) =>
    wrapper.kind === "convert" ? wrapper.conversion.gives !== "date" : isOpen(wrapper),
  );
  if (hasRole(node, "choice")) {
    const [only, other] = new Set(node.children().map((member) => controlOf(member, inList)));
    const areListed = node.children().every((member) => unwrap(member, keepsWire).kind === "enum");
    return areListed ? "select" : other ? "text" : (only ?? "text");
  }
  switch (node.kind) {
    case "number":
    case "decimal":
      return "number";
    case "int":
    case "bigint":
      return "integer";
    case "boolean":
      return "select";
    case "enum":
      return !node.literal ? "select" : node.entries[0]?.wire === true ? "checkbox" : "text";
    case "file":
      return "file";
    case "array": {
      const item = !inList && controlOf(node.item, true);
      return item === "select" ? "checkboxes" : item === "file" ? item : "text";
    }
    default:
      return "text";
  }
}

/** Where a draft is from a member of a union with just one other, that other member's control. */
export function controlBeside({ node, path }: Draft, root: Node | undefined): Control | undefined {
  for (const codec of codecsAt(path, root)) {
    const choice = unwrap(codec, isOpen);
    const members = hasRole(choice, "choice") ? choice.children() : [];
    const [other, more] = members.filter((member) => unwrap(member, isOpen) !== node);
    if (other && !more && members.length === 2) return controlOf(other);
  }
  return undefined;
}
