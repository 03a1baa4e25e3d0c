// What a module written by `twoway compile` imports. It is bundled apart from the emitters.
// A module of an older edition imports these names too, so none may ever be removed.
export { link } from "./ahead/link.js";
export { readRuntime } from "./runtime/read/runtime.js";
export { transformRuntime } from "./runtime/transform/runtime.js";
export { writeRuntime } from "./runtime/write/runtime.js";
