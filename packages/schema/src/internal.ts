export * from "./index.js";
export { SchemaSet } from "./export/schema-set.js";
export { importSchemas, type Imported } from "./import/from-json-schema.js";
export type { LoadOptions } from "./import/load/load.js";
export { draftOf } from "./import/load/dialect.js";
export { fromSnapshot, isSnapshot } from "./snapshot/from-snapshot.js";
export { openSnapshot, SNAPSHOT_DEPTH } from "./snapshot/open.js";
export { verdictsOf, WAYS } from "./diff/diff.js";
export { toSnapshot } from "./snapshot/to-snapshot.js";
export { useCaptures } from "./callbacks/fingerprint.js";

export { below } from "./import/load/pointer.js";
