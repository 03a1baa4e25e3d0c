// Turns inferred types into the definitions of a module.
import {
  arrow,
  call,
  constant,
  list,
  method,
  object,
  reference,
  source,
  type Expression,
  type Property,
} from "../print/expression.js";
import type { Definition } from "../print/module.js";
import { Names } from "../print/names.js";
import {
  representative,
  isUnknown,
  type InferredField,
  type NumberKind,
  type InferredType,
  type StringKind,
  type Struct,
  type Nameable,
} from "./inferred-type.js";
import { candidateNamesFor } from "./candidate-names.js";

/**
 * An object stays inline if it is used once, holds no other object and has at most this many
 * fields.
 */
const MAX_INLINE_FIELDS = 3;
/**
 * Arrays and records deeper than this get a name, since a module loader's parser limits nesting.
 */
const MAX_INLINE_DEPTH = 8;

/** The outermost structs and unions in a type. */
function objectsIn(type: InferredType): Nameable[] {
  const { array, object } = type;
  const items = !array ? [] : "item" in array ? [array.item] : array.items;
  const own = !object
    ? []
    : object.kind === "record"
      ? objectsIn(object.value)
      : [representative(object)];
  return [...items.flatMap(objectsIn), ...own];
}

function childrenOf(node: Nameable): Nameable[] {
  if (node.kind === "union") return node.structs.map(representative);
  return [...node.fields.values()].flatMap(({ type }) => objectsIn(type));
}

function countUses(root: InferredType): Map<Nameable, number> {
  const uses = new Map<Nameable, number>();
  const use = (node: Nameable): unknown => uses.set(node, (uses.get(node) ?? 0) + 1);
  objectsIn(root).forEach(use);
  // The map grows while it is iterated, so outer objects come first and get the best names.
  for (const node of uses.keys()) childrenOf(node).forEach(use);
  return uses;
}

function stringCodec(kind: StringKind): Expression {
  if (kind === "string" || kind === "date") return source(`t.${kind}`);
  return method(source("t.string"), "with", call(`t.${kind}`));
}

/**
 * A `decimal` decodes to a string. In a union with `string` it is wrapped in an object, so that
 * encoding can tell the two apart and write it as a number.
 */
function numberCodec(kind: NumberKind, beside: StringKind | undefined): Expression {
  if (kind !== "decimal" || beside !== "string") return source(`t.${kind}`);
  const pair = object([
    { key: "decode", value: arrow("(digits)", source("({ digits })")) },
    { key: "encode", value: arrow("({ digits })", source("digits")) },
  ]);
  return call("t.custom", source("t.decimal"), pair);
}

/** A comment for a field whose type the samples did not show. */
function commentOn(type: InferredType): string | undefined {
  if (isUnknown(type)) return "Always null in the samples.";
  const { array, object } = type;
  const inner =
    array && "item" in array ? array.item : object?.kind === "record" ? object.value : undefined;
  return inner && isUnknown(inner) && !inner.nullable ? "Always empty in the samples." : undefined;
}

export function definitionsOf(root: InferredType, rootName: string): Definition[] {
  const names = new Names();
  names.reserve(rootName);
  const named = new Map<Nameable, string>();
  const { object: top, ...rest } = root;
  if (top && top.kind !== "record" && isUnknown(rest) && !rest.nullable) {
    named.set(representative(top), rootName);
  }
  const rootIsObject = named.size > 0;
  for (const [node, uses] of countUses(root)) {
    const isSmall =
      node.kind === "struct" &&
      !node.tag &&
      node.fields.size <= MAX_INLINE_FIELDS &&
      childrenOf(node).length === 0 &&
      ![...node.fields.values()].some(({ type }) => commentOn(type));
    if (named.has(node) || (isSmall && uses === 1)) continue;
    named.set(
      node,
      names.take(...candidateNamesFor(node.kind === "struct" ? node.hints : [node.hint])),
    );
  }

  const parts: Definition[] = [];

  function codecOf(type: InferredType, depth = 0): Expression {
    if (isUnknown(type)) return source("t.json");
    if (depth > MAX_INLINE_DEPTH) {
      const name = names.take("nested");
      parts.push({ name, value: codecOf(type) });
      return reference(name);
    }
    const inner = (item: InferredType): Expression => codecOf(item, depth + 1);
    const { string, number, boolean, array, object } = type;
    // A string comes first, since the exact number codecs would read a string of digits too.
    const members = [
      string && stringCodec(string),
      number && numberCodec(number.kind, string),
      boolean && source("t.boolean"),
      array &&
        ("item" in array
          ? call("t.array", inner(array.item))
          : call("t.tuple", list(array.items.map(inner)))),
      object && (object.kind === "record" ? call("t.record", inner(object.value)) : use(object)),
    ].filter((member) => !!member);
    const codec = members.length === 1 ? members[0]! : call("t.union", list(members));
    return type.nullable ? call("t.nullable", codec) : codec;
  }

  function fieldOf({ type, optional }: InferredField): Expression {
    if (!optional) return codecOf(type);
    const nullish = type.nullable && !isUnknown(type);
    return call(nullish ? "t.nullish" : "t.optional", codecOf({ ...type, nullable: false }));
  }

  function use(found: Nameable): Expression {
    const node = representative(found);
    const name = named.get(node);
    return name === undefined ? expand(node) : reference(name);
  }

  /** Whether `target` is reachable from any of `from`. */
  function leadsTo(from: readonly Nameable[], target: Struct): boolean {
    const reached = new Set(from);
    for (const node of reached) for (const child of childrenOf(node)) reached.add(child);
    return reached.has(target);
  }

  function expand(node: Nameable): Expression {
    if (node.kind === "union") return call("t.union", list(node.structs.map(use)));
    const properties = [...node.fields].map(([key, field]): Property => {
      const getter = leadsTo(objectsIn(field.type), node);
      return { key, value: fieldOf(field), comment: commentOn(field.type), getter };
    });
    if (node.tag)
      properties.unshift({ key: node.tag.key, value: call("t.literal", constant(node.tag.value)) });
    return call("t.object", object(properties));
  }

  const definitions = [...named].map(([node, name]) => ({ name, value: expand(node) }));
  if (!rootIsObject) definitions.unshift({ name: rootName, value: codecOf(root) });
  return [...definitions, ...parts];
}
