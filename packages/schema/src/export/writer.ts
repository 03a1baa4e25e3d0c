import type { Shape } from "../shape/shape.js";
import type { Definitions } from "./definitions.js";
import type { JsonSchema, JsonSchemaTarget } from "./target.js";

/** What the code for one kind of leaf is handed. */
export interface Writer {
  readonly target: JsonSchemaTarget;
  /** Only what language models' strict modes take is written. */
  readonly strict: boolean;
  /** The schema says what is accepted, not what is written. */
  readonly reading: boolean;
  readonly definitions: Definitions;
  readonly schemaOf: (shape: Shape) => JsonSchema;
}
