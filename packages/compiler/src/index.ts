export { compile } from "./compile.js";
export { explain, type Explanation, type ExplainedPart } from "./explain/explain.js";
export type { Tier } from "@twoway/core/internal";
