export type { JsonSchema, JsonSchemaTarget } from "./export/target.js";
export { toJsonSchema, type JsonSchemaOptions } from "./export/to-json-schema.js";
export { withJsonSchema, type WithJsonSchema } from "./export/with-json-schema.js";
export { forStrictOutput } from "./strict/for-strict-output.js";
export { fromJsonSchema, type FromJsonSchemaOptions } from "./import/from-json-schema.js";
export { sample, type SampleOptions } from "./sample/sample.js";
export { inspect } from "./inspect/inspect.js";
export type {
  InspectedField,
  InspectedRule,
  InspectedValue,
  Inspection,
} from "./inspect/inspection.js";
export { diff } from "./diff/diff.js";
export type { Change, Compatibility, Diff, DiffOptions, Verdict } from "./diff/diff.js";
