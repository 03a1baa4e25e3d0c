import { DefinitionError, nodeOf, type AnyField, type Scalar } from "@twoway/core/internal";
import { jsonTypeOf } from "../shape/leaves.js";
import { shapeOf } from "../shape/shape-of.js";
import type { Leaf, LinkShape, Shape, Side } from "../shape/shape.js";
import { isStrictOutput } from "../strict/mark.js";
import { anyOf } from "./alternatives.js";
import { annotated, annotationsOf, defaultOf } from "./annotations.js";
import { arraySchema, objectSchema, without } from "./containers.js";
import { Reference, resolveDefinitions, textOf, type Definition } from "./definitions.js";
import { fragmentFor, isResource } from "./fragments.js";
import { recursiveShapes } from "./recursion.js";
import { numberSchema, stringSchema, valuesSchema } from "./scalars.js";
import { isEmpty, targetOf, type JsonSchema, type JsonSchemaTarget } from "./target.js";
import type { Writer } from "./writer.js";

export interface SchemaSetOptions {
  readonly target?: JsonSchemaTarget | undefined;
  /** What stands before a definition's name in a reference: `"#/components/schemas/"`. */
  readonly prefix: string;
}

/** The values of a shape that is nothing but values, with nothing said about them. */
function plainValues(shape: Shape): Scalar[] | undefined {
  if (shape.type === "value")
    return shape.checks?.some(({ name }) => name === "schema") ? undefined : [shape.value];
  if (shape.type === "link") {
    return shape.description || !shape.except ? undefined : plainValues(shape.target());
  }
  const lists = shape.type === "union" ? shape.options.map(plainValues) : [undefined];
  return lists.every((list) => !!list) ? lists.flat() : undefined;
}

/** The schemas of several codecs, which share one set of definitions. */
export class SchemaSet {
  private readonly target: JsonSchemaTarget;
  private readonly roots: JsonSchema[] = [];
  private readonly definitions = new Map<string, Map<unknown, Definition>>();
  private readonly numbers = new Map<Definition, number>();

  constructor(private readonly options: SchemaSetOptions) {
    this.target = targetOf(options.target);
  }

  /**
   * The schema of a codec, or of a field's value. Its references are not whole until `finish`, which
   * fills them in wherever the schema has been put: so do not copy it before then. With `expanded`
   * it is never a mere reference.
   */
  add(codec: AnyField, side: Side, expanded = false): JsonSchema {
    const node = nodeOf(codec, "toJsonSchema");
    const strict = side !== "typed" && isStrictOutput(node);
    const shape = shapeOf(node, strict ? "encode" : side);
    const writer = this.writerFor(shape, side, strict);
    let schema = writer.schemaOf(shape);
    while (expanded && schema["$ref"] instanceof Reference) {
      const { $ref, ...words } = schema;
      const { body, name } = $ref.definition;
      schema = { ...(name !== undefined && !strict && { title: name }), ...body, ...words };
    }
    const filler = node.kind === "field" && writer.reading ? node.marks.default : undefined;
    if (filler && node.kind === "field") {
      if (filler.onNull)
        schema = anyOf([schema, valuesSchema([null], writer)], writer, this.textOf);
      schema = annotated(schema, defaultOf(node.inner, filler), writer);
    }
    this.roots.push(schema);
    return schema;
  }

  /** The definitions, by name. One whose directions differ is there twice: `Order` and `OrderInput`. */
  finish(): Record<string, JsonSchema> {
    return resolveDefinitions(this.roots, this.options.prefix);
  }

  private readonly textOf = (schema: JsonSchema): string =>
    textOf(schema, (to) => this.numbers.get(to));

  private refer(
    key: unknown,
    mode: string,
    start: Omit<Definition, "body">,
    write: () => JsonSchema,
  ): JsonSchema {
    const known = this.definitions.get(mode) ?? new Map<unknown, Definition>();
    this.definitions.set(mode, known);
    let definition = known.get(key);
    if (!definition) {
      definition = { ...start, body: {} };
      known.set(key, definition);
      this.numbers.set(definition, this.numbers.size);
      definition.body = write();
    }
    return { $ref: new Reference(definition) };
  }

  private withFragments(schema: JsonSchema, { checks = [] }: Leaf, { strict }: Writer): JsonSchema {
    const fragments = checks.flatMap<JsonSchema>(({ step, partial, tidying, ...check }) => {
      const whole = step?.name === "schema" && !partial && !tidying?.length && !("sealed" in check);
      const fragment =
        whole && !strict ? fragmentFor(step.params["schema"], this.target) : undefined;
      if (!fragment || !isResource(fragment)) return fragment ?? [];
      const $id = `urn:twoway:fragment:${this.numbers.size}`;
      const start = { name: "Fragment", side: "encode" } as const;
      return this.refer(JSON.stringify(fragment), "fragment", start, () => ({ $id, ...fragment }));
    });
    const all = isEmpty(schema) ? fragments : [schema, ...fragments];
    return all.length > 1 ? { allOf: all } : (all[0] ?? schema);
  }

  private writerFor(root: Shape, side: Side, strict: boolean): Writer {
    const recursive = recursiveShapes(root);
    const link = (shape: LinkShape): JsonSchema =>
      annotated(
        without(schemaOf(shape.target()), shape.except?.() ?? [], writer),
        annotationsOf(shape, side === "typed", writer),
        writer,
      );

    const expand = (shape: Shape): JsonSchema => {
      if (shape.type === "link") return link(shape);
      if (shape.type !== "union")
        return this.withFragments(leafSchema(shape, writer), shape, writer);
      const values = new Map<string, Set<Scalar>>();
      const parts = shape.options.flatMap<Shape | Set<Scalar>>((option) => {
        const listed = plainValues(option);
        return (
          listed?.flatMap((value) => {
            const type = jsonTypeOf({ type: "value", value });
            return values.get(type)?.add(value)
              ? []
              : [values.set(type, new Set([value])).get(type)!];
          }) ?? option
        );
      });
      const schemas = parts.map((part) =>
        part instanceof Set ? valuesSchema([...part], writer) : schemaOf(part),
      );
      return anyOf(schemas, writer, this.textOf);
    };

    const schemaOf = (shape: Shape): JsonSchema => {
      const name = shape.type === "link" ? shape.description?.name : undefined;
      if (name === undefined && !recursive.has(shape)) return expand(shape);
      return this.refer(shape, `${side} ${strict}`, { name, side }, () => expand(shape));
    };
    const writer: Writer = {
      target: this.target,
      strict,
      reading: side === "decode" && !strict,
      schemaOf,
    };
    return writer;
  }
}

function leafSchema(leaf: Leaf, writer: Writer): JsonSchema {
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
    case "file":
      return writer.target === "openapi-3.0"
        ? { type: "string", format: "binary" }
        : { type: "string", contentMediaType: "application/octet-stream" };
  }
}
