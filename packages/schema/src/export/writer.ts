import type { Constants } from "../callbacks/secret-constants.js";
import type { Shape } from "../shape/shape.js";
import type { Definitions } from "./definitions.js";
import type { JsonSchema, JsonSchemaTarget } from "./target.js";

/** The settings and shared state for writing the schema of a leaf. */
export interface SchemaWriter {
  readonly target: JsonSchemaTarget;
  /** Only what language models' strict modes take is written. */
  readonly strict: boolean;
  /** The schema says what is accepted, not what is written. */
  readonly reading: boolean;
  readonly definitions: Definitions;
  /** The defaults that stand inside a `secret`. */
  readonly secrets: () => Constants;
  readonly schemaOf: (shape: Shape) => JsonSchema;
}
