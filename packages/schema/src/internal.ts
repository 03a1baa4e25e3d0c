export * from "./index.js";
export { SchemaSet, type SchemaSetOptions } from "./export/schema-set.js";
export { importSchemas, type Imported } from "./import/from-json-schema.js";
export type { LoadOptions } from "./import/load/load.js";
export { draftOf } from "./import/load/dialect.js";
export { fromSnapshot, isSnapshot } from "./snapshot/from-snapshot.js";
export { SNAPSHOT_VERSION, type Snapshot } from "./snapshot/format.js";
export { toSnapshot } from "./snapshot/to-snapshot.js";
export { useCaptures } from "./callbacks/fingerprint.js";
