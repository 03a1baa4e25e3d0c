import { typedLeaves } from "./typed-side.js";
import type { PathKey } from "../issues/issue.js";
import { fieldNamed } from "../model/find-field.js";
import type { NodeAs } from "../model/kinds.js";
import type { Fields } from "../model/layout.js";
import type { Node } from "../model/node.js";
import { getOwn } from "../values/objects.js";

/** As `typedLeaves`, but a class or a set is replaced by the codec that holds its parts. */
export function containersOf(codec: Node, resolve: boolean): Node[] {
  return typedLeaves(codec, resolve).flatMap((leaf) =>
    leaf.kind === "convert" && (leaf.conversion.Class || leaf.conversion.name === "set")
      ? containersOf(leaf.base, resolve)
      : leaf,
  );
}

const memberOf = (wire: unknown, key: PathKey): unknown =>
  typeof wire === "object" && wire ? getOwn(wire as Fields, String(key)) : undefined;

/** One step down. An inline field has no key. */
interface Descent {
  readonly codec: Node | undefined;
  readonly key: PathKey | undefined;
}

function descend(container: Node, name: PathKey, wire: unknown): Descent[] {
  switch (container.kind) {
    case "array":
      return [{ codec: container.item, key: name }];
    case "tuple":
      return [{ codec: container.items[Number(name)] ?? container.rest, key: name }];
    case "record":
      return [{ codec: container.value, key: name }];
    case "object": {
      const field = fieldNamed(container.layout(), name);
      if (!field)
        return container.settings.rest ? [{ codec: container.settings.rest, key: name }] : [];
      const { codec, wireName, marks } = field;
      if (field.inline) return [{ codec, key: undefined }];
      const alias = marks.aliases?.names.find((key) => memberOf(wire, key) !== undefined);
      return [{ codec, key: alias ?? wireName }];
    }
    default:
      container satisfies Exclude<Node, NodeAs<"container">>;
      return [];
  }
}

/** Translates a path of property names into the keys that `wire` used. Unknown names are kept. */
export function toWirePath(codec: Node, path: readonly PathKey[], wire: unknown): PathKey[] {
  const [name, ...rest] = path;
  if (name === undefined) return [];
  const ways = containersOf(codec, true).flatMap((container) => descend(container, name, wire));
  // Members of a union may spell one property differently.
  const way = ways.find(({ key }) => memberOf(wire, key ?? "") !== undefined) ?? ways[0];
  if (!way?.codec) return [...path];
  if (way.key === undefined) return toWirePath(way.codec, rest, wire);
  return [way.key, ...toWirePath(way.codec, rest, memberOf(wire, way.key))];
}
