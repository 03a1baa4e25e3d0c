import { DefinitionError, nodeOf, once, writerOf, type AnyField } from "@twoway/core/internal";
import { secretConstantsOf } from "../callbacks/secret-constants.js";
import { shapeOf } from "../shape/shape-of.js";
import type { Side } from "../shape/shape.js";
import { strictFormOf } from "../strict/mark.js";
import { anyOf } from "./alternatives.js";
import { annotated, defaultOf } from "./annotations.js";
import { Definitions, Reference, resolveDefinitions, type Definition } from "./definitions.js";
import { addDiscriminators } from "./discriminators.js";
import { valuesSchema } from "./scalars.js";
import { writerFor } from "./shapes.js";
import { targetOf, type JsonSchema, type JsonSchemaTarget } from "./target.js";

interface SchemaSetOptions {
  readonly target?: JsonSchemaTarget | undefined;
  /** What stands before a definition's name in a reference: `"#/components/schemas/"`. */
  readonly prefix: string;
  /** Gives each tagged union OpenAPI's `discriminator`. */
  readonly discriminators?: boolean;
}

/** Replaces a reference with its target, keeping the annotations beside the reference. */
function expand(
  schema: JsonSchema,
  strict: boolean,
  passed: readonly Definition[] = [],
): JsonSchema {
  const { $ref, ...words } = schema;
  if (!($ref instanceof Reference)) return schema;
  const { definition } = $ref;
  if (passed.includes(definition)) throw new DefinitionError("the codec is nothing but itself");
  const title = definition.name !== undefined && !strict && { title: definition.name };
  return expand({ ...title, ...definition.body, ...words }, strict, [...passed, definition]);
}

/** The schemas of several codecs, which share one set of definitions. */
export class SchemaSet {
  private readonly target: JsonSchemaTarget;
  private readonly roots: JsonSchema[] = [];
  private readonly definitions = new Definitions();

  constructor(private readonly options: SchemaSetOptions) {
    this.target = targetOf(options.target);
  }

  /**
   * The schema of a codec, or of a field's value. `finish` fills in its references in place, so do
   * not copy it before then. With `expanded`, the result is never just a reference.
   */
  add(codec: AnyField, side: Side, expanded = false): JsonSchema {
    const node = (side === "encode" ? writerOf : nodeOf)(codec, "toJsonSchema");
    const strictForm = side === "typed" ? undefined : strictFormOf(node);
    const strict = !!strictForm;
    const shape = strictForm ? shapeOf(strictForm, "encode") : shapeOf(node, side);
    const { target, definitions } = this;
    const secrets = once(() => secretConstantsOf(node));
    const writer = writerFor(shape, side, { target, strict, definitions, secrets });
    let schema = writer.schemaOf(shape);
    if (expanded) schema = expand(schema, strict);
    const fieldDefault = node.kind === "field" && writer.reading ? node.marks.default : undefined;
    if (fieldDefault && node.kind === "field") {
      if (fieldDefault.onNull) schema = anyOf([schema, valuesSchema([null], writer)], writer);
      schema = annotated(schema, defaultOf(node.inner, fieldDefault, writer), writer);
    }
    this.roots.push(schema);
    return schema;
  }

  /** The definitions, by name. One whose directions differ is there twice: `Order` and `OrderInput`. */
  finish(): Record<string, JsonSchema> {
    const { prefix, discriminators } = this.options;
    const named = resolveDefinitions(this.roots, prefix);
    if (discriminators) addDiscriminators(this.roots, named, prefix);
    return named;
  }
}
