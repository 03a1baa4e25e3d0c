// From shapes to the definitions of a module.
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
  current,
  isBlank,
  type Member,
  type NumberKind,
  type Shape,
  type StringKind,
  type Struct,
  type Nameable,
} from "./shape.js";
import { wishesFor } from "./wishes.js";

/** An object that is used once, and has no more fields than this and no object in it, gets no name. */
const MOST_INLINE = 3;
/** Arrays and records deeper than this get a name, since a loader cannot parse endless nesting. */
const DEEPEST_INLINE = 8;

/** The structs and unions that a shape holds, without looking into them. */
function objectsIn(shape: Shape): Nameable[] {
  const { array, object } = shape;
  const items = !array ? [] : "item" in array ? [array.item] : array.items;
  const own = !object ? [] : object.kind === "record" ? objectsIn(object.value) : [current(object)];
  return [...items.flatMap(objectsIn), ...own];
}

function childrenOf(node: Nameable): Nameable[] {
  if (node.kind === "variants") return node.structs.map(current);
  return [...node.members.values()].flatMap(({ shape }) => objectsIn(shape));
}

function countUses(root: Shape): Map<Nameable, number> {
  const uses = new Map<Nameable, number>();
  const use = (node: Nameable): unknown => uses.set(node, (uses.get(node) ?? 0) + 1);
  objectsIn(root).forEach(use);
  // The map grows while it is walked, so outer objects come first and get the best names.
  for (const node of uses.keys()) childrenOf(node).forEach(use);
  return uses;
}

function stringCodec(kind: StringKind): Expression {
  if (kind === "string" || kind === "date") return source(`t.${kind}`);
  return method(source("t.string"), "with", call(`t.${kind}`));
}

/** A decimal is a string once it is read, so beside any string it needs a box to be written as a number. */
function numberCodec(kind: NumberKind, beside: StringKind | undefined): Expression {
  if (kind !== "decimal" || beside !== "string") return source(`t.${kind}`);
  const pair = object([
    { key: "decode", value: arrow("(digits)", source("({ digits })")) },
    { key: "encode", value: arrow("({ digits })", source("digits")) },
  ]);
  return call("t.custom", source("t.decimal"), pair);
}

/** What the reader should know of a field whose type the samples left open. */
function noteOn(shape: Shape): string | undefined {
  if (isBlank(shape)) return "Always null in the samples.";
  const { array, object } = shape;
  const inner =
    array && "item" in array ? array.item : object?.kind === "record" ? object.value : undefined;
  return inner && isBlank(inner) && !inner.nullable ? "Always empty in the samples." : undefined;
}

export function definitionsOf(root: Shape, rootName: string): Definition[] {
  const names = new Names();
  names.reserve(rootName);
  const named = new Map<Nameable, string>();
  const { object: top, ...rest } = root;
  if (top && top.kind !== "record" && isBlank(rest) && !rest.nullable) {
    named.set(current(top), rootName);
  }
  const rootIsObject = named.size > 0;
  for (const [node, uses] of countUses(root)) {
    const isSmall =
      node.kind === "struct" &&
      !node.tag &&
      node.members.size <= MOST_INLINE &&
      childrenOf(node).length === 0 &&
      ![...node.members.values()].some(({ shape }) => noteOn(shape));
    if (named.has(node) || (isSmall && uses === 1)) continue;
    named.set(node, names.take(...wishesFor(node.kind === "struct" ? node.places : [node.place])));
  }

  const parts: Definition[] = [];

  function codecOf(shape: Shape, depth = 0): Expression {
    if (isBlank(shape)) return source("t.json");
    if (depth > DEEPEST_INLINE) {
      const name = names.take("nested");
      parts.push({ name, value: codecOf(shape) });
      return reference(name);
    }
    const inner = (item: Shape): Expression => codecOf(item, depth + 1);
    const { string, number, boolean, array, object } = shape;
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
    return shape.nullable ? call("t.nullable", codec) : codec;
  }

  function fieldOf({ shape, optional }: Member): Expression {
    if (!optional) return codecOf(shape);
    const nullish = shape.nullable && !isBlank(shape);
    return call(nullish ? "t.nullish" : "t.optional", codecOf({ ...shape, nullable: false }));
  }

  function use(found: Nameable): Expression {
    const node = current(found);
    const name = named.get(node);
    return name === undefined ? spellOut(node) : reference(name);
  }

  /** Whether a definition is among those that `from` needs, at any distance. */
  function leadsTo(from: readonly Nameable[], target: Struct): boolean {
    const reached = new Set(from);
    for (const node of reached) for (const child of childrenOf(node)) reached.add(child);
    return reached.has(target);
  }

  function spellOut(node: Nameable): Expression {
    if (node.kind === "variants") return call("t.union", list(node.structs.map(use)));
    const properties = [...node.members].map(([key, member]): Property => {
      const getter = leadsTo(objectsIn(member.shape), node);
      return { key, value: fieldOf(member), comment: noteOn(member.shape), getter };
    });
    if (node.tag)
      properties.unshift({ key: node.tag.key, value: call("t.literal", constant(node.tag.value)) });
    return call("t.object", object(properties));
  }

  const definitions = [...named].map(([node, name]) => ({ name, value: spellOut(node) }));
  if (!rootIsObject) definitions.unshift({ name: rootName, value: codecOf(root) });
  return [...definitions, ...parts];
}
