// The expression that makes a codec.
import type { EnumNode, Fields, Node, ObjectNode, RulesNode, Step } from "@twoway/core/internal";
import { acceptsAllMembers } from "@twoway/schema/internal";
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
import { hasSchemaStep, stripAnnotations } from "./outline.js";
import { spellingOf } from "./spelling.js";
import { typeSource, type TypeContext } from "./types.js";
import type { UnionConstraints } from "./unions.js";

export interface PrintContext extends TypeContext {
  readonly constraints: UnionConstraints;
  /** The cycle that contains the definition being printed, if any. */
  readonly cycle: Cycle | undefined;
  /** Prints a call of `fromJsonSchema`, for a codec that has a schema step. */
  readonly fallBack: (node: Node, type: string) => Expression;
}

/** A regular expression literal if the pattern is printable ASCII, or else a `new RegExp` call. */
function regExpFor({ pattern, flags }: Fields): Expression {
  const [text, flagText] = [String(pattern), String(flags)];
  // TypeScript refuses much of what engines allow in a literal without `u`.
  const plain = flagText === "u" && /^[ -~]+$/.test(text);
  return plain
    ? source(`/${text}/u`)
    : call("new RegExp", constant(text), ...(flagText ? [constant(flagText)] : []));
}

function ruleFor({ name, params }: Step): Expression {
  if (name === "pattern") return call("t.pattern", regExpFor(params));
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

function objectFor(node: ObjectNode, context: PrintContext): Expression {
  const { constraints, cycle } = context;
  const inCycle = new Set([...(cycle?.getters ? cycle.entries : [])].map(({ name }) => name));
  const properties = node.layout().fields.map(({ name, codec, optional }) => {
    let value = expressionFor(codec, context, !constraints.untagged.has(node));
    if (optional) {
      const orNull =
        value.kind === "call" && value.callee === "t.nullable" ? value.args : undefined;
      value = orNull ? call("t.nullish", ...orNull) : call("t.optional", value);
    }
    const getter = referencesOf(value).some((target) => inCycle.has(target));
    return {
      key: name,
      value,
      getter,
      comment: commentFor(stripAnnotations(codec).descriptions, name),
    };
  });
  const { unknownKeys } = node.settings;
  return call(
    "t.object",
    object(properties),
    ...(unknownKeys === "drop" ? [] : [constant({ unknownKeys })]),
  );
}

function withRules(node: RulesNode, inner: Expression): Expression {
  return method(inner, "with", ...node.steps.map(ruleFor));
}

/** The expression for a codec, written out even if the codec is a named definition. */
export function bodyFor(given: Node, context: PrintContext, mayBeTag: boolean): Expression {
  const { node } = stripAnnotations(given);
  const of = (child: Node): Expression => expressionFor(child, context, true);
  if (hasSchemaStep(node)) return context.fallBack(node, typeSource(node, context, true));
  switch (node.kind) {
    case "enum":
      return enumFor(node, mayBeTag);
    case "annotated":
      return expressionFor(node.inner, context, mayBeTag);
    case "nullable":
      return call("t.nullable", of(node.inner));
    case "rules":
      return withRules(node, of(node.inner));
    case "union":
      // Tags would keep some values from a member that takes them, and `firstOf` tries them all.
      return call(
        node.ordered || !acceptsAllMembers(node) ? "t.firstOf" : "t.union",
        list(node.members.map(of)),
      );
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
      return objectFor(node, context);
    case "convert":
      return spellingOf(node).expression(expressionFor(node.base, context, false));
    case "bigint":
      return source(`t.${node.name}`);
    default:
      return source(`t.${leafName(node)}`);
  }
}

/** The expression for a codec, which is a reference if the codec is a named definition. */
export function expressionFor(node: Node, context: PrintContext, mayBeTag: boolean): Expression {
  const { outline, cycle } = context;
  const entry = outline.entryFor(node);
  if (!entry) return bodyFor(node, context, mayBeTag);
  const target = reference(entry.name);
  return cycle?.entries.has(entry) && !cycle.getters ? call("t.lazy", arrow("()", target)) : target;
}
