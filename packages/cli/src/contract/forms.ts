// Gives the fields of a form the codecs for how they travel: as files, as JSON text, or as they are.
import * as t from "@twoway/core/internal";
import type { Node, ObjectNode } from "@twoway/core/internal";
import type { BodyPlan } from "../openapi/plan.js";
import { formatOf, replacingStrings } from "./adapt.js";
import { alternativesOf } from "./growth.js";
import { withoutNull } from "./nulls.js";
import { FILE, jsonText } from "./stand-ins.js";

type Form = BodyPlan & { format: "form" };

const withFiles = replacingStrings(FILE);

/**
 * Applies `change` to the child of a wrapper, the members of a union or the item of an array. A
 * schema that changes is no longer the one of that name, so it loses the name.
 */
function within(node: Node, change: (child: Node) => Node, seen: Set<Node>): Node {
  if (seen.has(node)) return node;
  seen.add(node);
  const changed = new Map(node.children().map((child) => [child, change(child)]));
  seen.delete(node);
  if ([...changed].every(([before, after]) => before === after)) return node;
  if (node.kind !== "annotated") return t.mapChildren(node, (child) => changed.get(child)!);
  const { name: _, ...description } = node.description ?? {};
  return t.annotatedNode(changed.get(node.inner)!, { description });
}

const isPassed = (node: Node): boolean =>
  node.role === "transparent" || /^(field|nullable|union)$/.test(node.kind);

function adaptField(codec: Node, name: string, { multipart, encodings, files }: Form): Node {
  const encoding = encodings.get(name);
  const seen = new Set<Node>();
  function visit(node: Node): Node {
    if (node.kind === "field")
      return within(node, (inner) => visit(encoding?.json ? inner : withoutNull(inner)), seen);
    if (encoding?.json) return jsonText(node);
    if (multipart && files.has(name) && /^(string|json)$/.test(node.kind)) return FILE;
    if (multipart && formatOf(node) === "binary") return within(node, withFiles, seen);
    // With no stated style, OpenAPI sends an object as JSON.
    const isObject = alternativesOf(node).every(
      ({ kind }) => kind === "object" || kind === "record",
    );
    if (!encoding && isObject) return jsonText(node);
    return isPassed(node) || node.kind === "array" ? within(node, visit, seen) : node;
  }
  return visit(codec);
}

function adaptFields(object: ObjectNode, form: Form): Node {
  const changed = [...object.declared].map(([name, declared]): [string, Node] => [
    name,
    adaptField(typeof declared === "function" ? declared() : declared, name, form),
  ]);
  const isSame = changed.every(([name, codec]) => object.declared.get(name) === codec);
  return isSame ? object : t.objectNode(new Map(changed), object.settings);
}

export function formCodec(form: Form): Node {
  const seen = new Set<Node>();
  function visit(node: Node): Node {
    if (node.kind === "object") return adaptFields(node, form);
    if (node.kind === "json") {
      const text = t.nodeOf(t.string, "string");
      return t.recordNode(text, form.multipart ? t.unionNode([text, FILE]) : text, "object");
    }
    return isPassed(node) ? within(node, visit, seen) : node;
  }
  return visit(form.codec);
}
