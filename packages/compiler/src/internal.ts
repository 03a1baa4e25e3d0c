export * from "./index.js";
export { save } from "./ahead/save.js";
export type { JobName } from "./runtime/fast-code.js";
