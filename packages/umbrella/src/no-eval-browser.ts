// For pages that must evaluate no code: the plain path, and tables once `compile` has asked for speed.
export * from "@twoway/core";
export * from "@twoway/json";
export { explain, type ExplainedPart, type Explanation, type Tier } from "@twoway/compiler";
export { compile } from "./compile-to-tables.js";
