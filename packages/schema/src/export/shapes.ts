// From a shape to its schema.
import { DefinitionError, definitionOf, type Scalar } from "@twoway/core/internal";
import { jsonTypeOf } from "../shape/leaves.js";
import { valueShape } from "../shape/shape.js";
import type { Leaf, Shape, Side, UnionShape } from "../shape/shape.js";
import { anyOf } from "./alternatives.js";
import { annotated, annotationsOf } from "./annotations.js";
import { arraySchema, objectSchema, without } from "./containers.js";
import { fragmentFor, isResource } from "./fragments.js";
import { withKeywords } from "./keywords.js";
import { numberSchema, stringSchema, valuesSchema } from "./scalars.js";
import { withStrictKeywords } from "./strict-keywords.js";
import { isEmpty, type JsonSchema } from "./target.js";
import { unnamedDefinitions } from "./unnamed-definitions.js";
import type { SchemaWriter } from "./writer.js";

function leafSchema(leaf: Leaf, writer: SchemaWriter): JsonSchema {
  switch (leaf.type) {
    case "any":
      if (!writer.strict) return without({}, leaf.except ?? [], writer);
      throw new DefinitionError("strict modes have no schema for any JSON: use jsonString");
    case "value":
      return valuesSchema([leaf.value], writer);
    case "number":
      return numberSchema(leaf, writer);
    case "string":
      return stringSchema(leaf, writer);
    case "array":
      return arraySchema(leaf, writer);
    case "object":
      return objectSchema(leaf, writer);
    case "file": {
      // The keyword names one type, and no list or range.
      const listed = leaf.types?.join() ?? "";
      const type = /^[^,*]+$/.test(listed) ? listed : "application/octet-stream";
      return writer.target === "openapi-3.0"
        ? { type: "string", format: "binary" }
        : { type: "string", contentMediaType: type };
    }
  }
}

/** A longer fragment is written once and referred to, since each member of a union may carry it. */
const MAX_INLINE_LENGTH = 10_000;

function withFragments(
  schema: JsonSchema,
  { checks = [] }: Leaf,
  writer: SchemaWriter,
): JsonSchema {
  const { target, definitions } = writer;
  const fragments = checks.flatMap<JsonSchema>(({ step, partial, tidying, sealed }) => {
    if (step?.name !== "schema" || partial || tidying?.length || sealed) return [];
    const start = { name: "Fragment", side: "encode" } as const;
    if (definitions.has(step, "fragment"))
      return definitions.refer(step, "fragment", start, () => ({}));
    const fragment = fragmentFor(step.params["schema"], target);
    if (!fragment) return [];
    const text = JSON.stringify(fragment);
    const id = isResource(fragment) && { $id: `urn:twoway:fragment:${definitions.count}` };
    const long = text.length > MAX_INLINE_LENGTH;
    if (!id && !long) return fragment;
    return definitions.refer(long ? step : text, "fragment", start, () => ({ ...id, ...fragment }));
  });
  const all = isEmpty(schema) ? fragments : [schema, ...fragments];
  return all.length > 1 ? { allOf: all } : (all[0] ?? schema);
}

/** Adds the keywords of the rules from `defineRule` that check the value as it is in the text. */
function withRuleKeywords(schema: JsonSchema, leaf: Leaf, writer: SchemaWriter): JsonSchema {
  const narrowed = (leaf.checks ?? []).reduce((sum, { step, partial, respelled, sealed }) => {
    const keywords = definitionOf(step)?.jsonSchema;
    return !keywords || partial || respelled || sealed ? sum : withKeywords(sum, keywords, writer);
  }, schema);
  // Such a rule lets `null` through, whatever its keywords say.
  if (leaf.type !== "any" || narrowed === schema) return narrowed;
  return anyOf([narrowed, valuesSchema([null], writer)], writer);
}

/** The values of a shape that is only a list of values, with no annotations. */
function plainValues(shape: Shape): Scalar[] | undefined {
  if (shape.type === "value")
    return shape.checks?.some(({ name }) => name === "schema") ? undefined : [shape.value];
  if (shape.type === "link") {
    return shape.description || !shape.except ? undefined : plainValues(shape.target());
  }
  const lists = shape.type === "union" ? shape.options.map(plainValues) : [undefined];
  return lists.every((list) => !!list) ? lists.flat() : undefined;
}

/** The plain values of one JSON type make one `enum`, which stands where the first of them did. */
function unionSchema({ options }: UnionShape, writer: SchemaWriter): JsonSchema {
  const byType = new Map<string, Set<Scalar>>();
  const parts: (Shape | Set<Scalar>)[] = [];
  for (const option of options) {
    const values = plainValues(option);
    if (!values) parts.push(option);
    for (const value of values ?? []) {
      const type = jsonTypeOf(valueShape(value));
      const group = byType.get(type) ?? new Set<Scalar>();
      if (!group.size) parts.push(group);
      byType.set(type, group.add(value));
    }
  }
  const schemas = parts.map((part) =>
    part instanceof Set ? valuesSchema([...part], writer) : writer.schemaOf(part),
  );
  return anyOf(schemas, writer);
}

/** A writer for `root` and all shapes in it. */
export function writerFor(
  root: Shape,
  side: Side,
  settings: Pick<SchemaWriter, "target" | "strict" | "definitions" | "secrets">,
): SchemaWriter {
  const { strict, definitions } = settings;
  const unnamed = unnamedDefinitions(root);

  function inPlace(shape: Shape): JsonSchema {
    if (shape.type === "union") return unionSchema(shape, writer);
    if (shape.type !== "link") {
      const schema = leafSchema(shape, writer);
      const own = strict ? withStrictKeywords(schema) : withFragments(schema, shape, writer);
      return withRuleKeywords(own, shape, writer);
    }
    const schema = without(schemaOf(shape.target()), shape.except?.() ?? [], writer);
    if (shape.keywords) return withKeywords(schema, shape.keywords, writer);
    const words = annotationsOf(shape, side === "typed", writer);
    // In a strict schema, the description below may hold constraints.
    if (strict && words["description"] && schema["description"])
      words["description"] = [words["description"], schema["description"]].join("\n");
    return annotated(schema, words, writer);
  }

  function schemaOf(shape: Shape): JsonSchema {
    const name = shape.type === "link" ? shape.description?.name : undefined;
    if (name === undefined && !unnamed.has(shape)) return inPlace(shape);
    return definitions.refer(shape, `${side} ${strict}`, { name, side }, () => inPlace(shape));
  }

  const writer: SchemaWriter = { ...settings, reading: side === "decode" && !strict, schemaOf };
  return writer;
}
