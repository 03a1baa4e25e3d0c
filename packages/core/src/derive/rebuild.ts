// Rebuilds a codec of the same kind with other children.
import { arrayNode } from "../codecs/array.js";
import { convertNode } from "../codecs/convert.js";
import { lazyNode } from "../codecs/lazy.js";
import { objectNode } from "../codecs/object/object.js";
import type { Declared } from "../codecs/object/resolve-layout.js";
import { keyNode, recordNode } from "../codecs/record.js";
import { tupleNode } from "../codecs/tuple.js";
import { taggedNode } from "../codecs/union/tagged.js";
import { unionNode } from "../codecs/union/union.js";
import { fieldNode } from "../model/field.js";
import { hasRole, unknownKind } from "../model/kinds.js";
import type { ArrayNode, Node, ObjectNode, RecordNode } from "../model/node.js";
import { withRules } from "../model/rules.js";
import { DEFERRED } from "../model/traits.js";
import { annotatedNode } from "../modifiers/describe.js";
import { fallbackNode } from "../modifiers/fallback.js";
import { nullableNode } from "../modifiers/nullable.js";
import { secretNode } from "../modifiers/secret.js";
import { once } from "../values/once.js";

/** The object with `change` applied to each field, and to a getter's at its first use, and with this `rest`. */
export function mapDeclared(
  object: ObjectNode,
  change: (field: Node, name: string) => Node,
  rest: Node | undefined,
): Node {
  const fields = new Map<string, Declared>();
  for (const [name, entry] of object.declared) {
    const isGetter = typeof entry === "function";
    fields.set(name, isGetter ? once(() => change(entry(), name)) : change(entry, name));
  }
  return objectNode(fields, { ...object.settings, rest });
}

/** `container`, which skips invalid items if `original` does. */
export function skippingLike(
  original: ArrayNode | RecordNode,
  container: ArrayNode | RecordNode,
): Node {
  return original.skipping?.around(container) ?? container;
}

function rebuild(node: Node, change: (child: Node) => Node): Node {
  switch (node.kind) {
    case "array":
      return skippingLike(node, arrayNode(change(node.item)));
    case "tuple":
      return tupleNode(node.items.map(change), node.rest && change(node.rest));
    case "record": {
      const key = node.key.kind === "string" ? node.key : change(node.key);
      const name = key === node.key ? key : keyNode(key);
      return skippingLike(node, recordNode(name, change(node.value), node.typed, node.fromTyped));
    }
    case "object":
      return mapDeclared(node, change, node.settings.rest && change(node.settings.rest));
    case "union":
      return unionNode(node.members.map(change), node.unknownTag, node.ordered);
    case "tagged":
      if (node.versions) return node.versions.around(change(node.versions.newest));
      return taggedNode({
        key: node.key,
        members: new Map([...node.members].map(([tag, member]) => [tag, change(member)])),
        otherwise: node.otherwise && change(node.otherwise),
        tagOf: node.tagOf,
      });
    case "lazy":
      return lazyNode(() => change(node.target()));
    case "convert":
      return node.oneWay?.rebuild(change) ?? convertNode(change(node.base), node.conversion);
    case "quoted":
      return node.around(change(node.inner));
    case "nullable":
      return nullableNode(change(node.inner));
    case "fallback":
      return fallbackNode(change(node.inner), node.value);
    case "rules":
      return withRules(
        change(node.inner),
        node.steps.map((step) => step.rule),
      );
    case "secret":
      return secretNode(change(node.inner));
    case "annotated":
      if (node.message) return node.message.around(change(node.inner));
      return annotatedNode(
        change(node.inner),
        node.description ? { description: node.description } : {},
      );
    case "field":
      return fieldNode(change(node.inner), node.marks);
    default:
      return hasRole(node, "scalar", "opaque") ? node : unknownKind(node);
  }
}

/**
 * The codec with `change` applied to each child, and to those behind a getter or `lazy` at their
 * first use. If no child changes, it returns `node` itself. `change` may be called twice for a
 * child.
 */
export function mapChildren(node: Node, change: (child: Node) => Node): Node {
  const isKept = (child: Node): boolean => change(child) === child;
  // Older versions are read as they were stored, so only the newest changes.
  const newest = node.kind === "tagged" && node.versions?.newest;
  const same =
    !(node.traits & DEFERRED) && (newest ? isKept(newest) : node.children().every(isKept));
  return same ? node : rebuild(node, (child) => change(child));
}
