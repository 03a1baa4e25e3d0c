export * from "./index.js";
export { writeAtomically } from "./files/replace-file.js";
