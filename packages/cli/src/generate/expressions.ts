// The expression that makes a codec.
import type { EnumNode, Fields, Node, ObjectNode, RulesNode, Step } from "@twoway/core/internal";
import { leafName } from "./loaded.js";
import {
  arrow,
  call,
  constant,
  list,
  method,
  object,
  reference,
  referencesOf,
  source,
  type Expression,
} from "../print/expression.js";
import { literalSource } from "../print/text.js";
import { commentFor } from "./comments.js";
import type { Cycle } from "./cycles.js";
import { hasStep, stripped } from "./outline.js";
import { typeSource, type Typing } from "./types.js";
import type { Care } from "./unions.js";

export interface Printing extends Typing {
  readonly care: Care;
  /** The cycle that the definition being printed is in. */
  readonly cycle: Cycle | undefined;
  /** The call of `fromJsonSchema` for a codec with a step. */
  readonly fallBack: (node: Node, type: string) => Expression;
}

/** A regular expression literal where that is plain text, and else a call of the constructor. */
function expressionSource({ pattern, flags }: Fields): Expression {
  const [text, marks] = [String(pattern), String(flags)];
  // TypeScript refuses much of what engines allow in a literal without `u`.
  const plain = marks === "u" && /^[ -~]+$/.test(text);
  return plain
    ? source(`/${text}/u`)
    : call("new RegExp", constant(text), ...(marks ? [constant(marks)] : []));
}

function ruleFor({ name, params }: Step): Expression {
  if (name === "pattern") return call("t.pattern", expressionSource(params));
  return call(`t.${name}`, ...("bound" in params ? [constant(params["bound"])] : []));
}

function enumFor({ entries }: EnumNode, mayBeTag: boolean): Expression {
  const values = entries.map(({ wire }) => wire);
  const literal = (value: (typeof values)[number]): Expression =>
    source(`t.literal(${literalSource(value)})`);
  if (values.length === 1 && mayBeTag) return literal(values[0] ?? null);
  const listed = values.filter((value) => typeof value === "string" || typeof value === "number");
  const others = values.filter((value) => typeof value === "boolean" || value === null);
  const members = [
    ...(listed.length ? [call("t.enumOf", constant(listed))] : []),
    ...others.map(literal),
  ];
  return others.length ? call("t.union", list(members)) : members[0]!;
}

function objectFor(node: ObjectNode, printing: Printing): Expression {
  const { care, cycle } = printing;
  const inCycle = new Set([...(cycle?.getters ? cycle.members : [])].map(({ name }) => name));
  const properties = node.layout().fields.map(({ name, codec, optional }) => {
    let value = expressionFor(codec, printing, !care.untagged.has(node));
    if (optional) {
      const orNull =
        value.kind === "call" && value.callee === "t.nullable" ? value.args : undefined;
      value = orNull ? call("t.nullish", ...orNull) : call("t.optional", value);
    }
    const getter = referencesOf(value).some((target) => inCycle.has(target));
    return { key: name, value, getter, comment: commentFor(stripped(codec).descriptions, name) };
  });
  return call("t.object", object(properties), constant({ unknownKeys: node.settings.unknownKeys }));
}

function ruledFor(node: RulesNode, inner: Expression): Expression {
  return method(inner, "with", ...node.steps.map(ruleFor));
}

function int64For(node: Node): Expression {
  if (node.kind === "nullable") return call("t.nullable", int64For(node.inner));
  return node.kind === "rules" ? ruledFor(node, int64For(node.inner)) : source("t.int64");
}

/** A codec in full, though it may be a definition. */
export function bodyFor(given: Node, printing: Printing, mayBeTag: boolean): Expression {
  const { node } = stripped(given);
  const of = (child: Node): Expression => expressionFor(child, printing, true);
  if (hasStep(node)) return printing.fallBack(node, typeSource(node, printing, true));
  if (printing.isInt64(given)) return int64For(node);
  switch (node.kind) {
    case "enum":
      return enumFor(node, mayBeTag);
    case "annotated":
      return expressionFor(node.inner, printing, mayBeTag);
    case "nullable":
      return call("t.nullable", of(node.inner));
    case "rules":
      return ruledFor(node, of(node.inner));
    case "union":
      return call("t.union", list(node.members.map(of)));
    case "array":
      return call("t.array", of(node.item));
    case "tuple":
      return call("t.tuple", list(node.items.map(of)), ...(node.rest ? [of(node.rest)] : []));
    case "record":
      return call(
        "t.record",
        ...(node.key.kind === "string" ? [] : [of(node.key)]),
        of(node.value),
      );
    case "object":
      return objectFor(node, printing);
    default:
      return source(`t.${leafName(node)}`);
  }
}

/** A codec, by name where it is a definition. */
export function expressionFor(node: Node, printing: Printing, mayBeTag: boolean): Expression {
  const { outline, cycle } = printing;
  const entry = outline.entryFor(node);
  if (!entry) return bodyFor(node, printing, mayBeTag);
  const target = reference(entry.name);
  return cycle?.members.has(entry) && !cycle.getters ? call("t.lazy", arrow("()", target)) : target;
}
