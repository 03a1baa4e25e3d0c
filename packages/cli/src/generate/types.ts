// The TypeScript type of a codec, for the definitions whose type cannot be inferred.
import { unwrap, type Node, type ObjectNode } from "@twoway/core/internal";
import { leafName } from "./loaded.js";
import { WIDTH } from "../print/layout.js";
import { commentLines, isWord, literalSource } from "../print/text.js";
import { commentFor } from "./comments.js";
import { stripAnnotations, type Outline } from "./outline.js";
import { spellingOf } from "./spelling.js";

export interface TypeContext {
  readonly outline: Outline;
  /** Whether the type of an object that keeps undeclared keys has them too. Default: it has. */
  readonly allowsAnyKey?: (object: Node) => boolean;
}

function objectType(node: ObjectNode, context: TypeContext, indent: string): string {
  const inner = `${indent}  `;
  const rows = node.layout().fields.flatMap(({ name, codec, optional }) => {
    const key = isWord(name) ? name : literalSource(name);
    const comment = commentLines(
      commentFor(stripAnnotations(codec).descriptions, name),
      WIDTH - inner.length,
    );
    return [
      ...comment,
      `${key}${optional ? "?" : ""}: ${alternativesOf(codec, context, inner).join(" | ")};`,
    ];
  });
  if (node.settings.unknownKeys === "keep" && (context.allowsAnyKey?.(node) ?? true))
    rows.push("[key: string]: unknown;");
  return rows.length ? `{\n${rows.map((row) => inner + row).join("\n")}\n${indent}}` : "{}";
}

function alternativesOf(
  given: Node,
  context: TypeContext,
  indent: string,
  whole = false,
): string[] {
  const entry = whole ? undefined : context.outline.entryFor(given);
  if (entry) return [entry.name];
  const { node } = stripAnnotations(given);
  const of = (child: Node): string[] => alternativesOf(child, context, indent);
  const listOf = (item: Node): string => {
    const types = of(item);
    return types.length > 1 ? `(${types.join(" | ")})[]` : `${types.join()}[]`;
  };
  switch (node.kind) {
    case "int":
    case "number":
      return ["number"];
    case "bigint":
      return ["bigint"];
    case "convert":
      return spellingOf(node).types(of(node.base));
    case "json":
      return ["t.Json"];
    case "enum":
      return node.entries.map(({ wire }) => literalSource(wire));
    case "nullable":
      return [...of(node.inner), "null"];
    case "rules":
    case "annotated":
      return of(node.inner);
    case "union":
      return [...new Set(node.members.flatMap(of))];
    case "array":
      return [listOf(node.item)];
    case "tuple": {
      const items = node.items.map((item) => of(item).join(" | "));
      return [`[${[...items, ...(node.rest ? [`...${listOf(node.rest)}`] : [])].join(", ")}]`];
    }
    case "record": {
      const keys =
        unwrap(node.key).kind === "enum"
          ? `[key in ${of(node.key).join(" | ")}]?`
          : "[key: string]";
      return [`{ ${keys}: ${of(node.value).join(" | ")} }`];
    }
    case "object":
      return [objectType(node, context, indent)];
    default:
      return [leafName(node)];
  }
}

/**
 * The type's source code. With `whole`, a named definition is written out instead of referred to.
 */
export function typeSource(node: Node, context: TypeContext, whole: boolean): string {
  return alternativesOf(node, context, "", whole).join(" | ");
}
