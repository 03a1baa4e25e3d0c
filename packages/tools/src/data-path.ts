import { join } from "node:path";
import { root } from "./workspace.js";

/** The path of a file in the public test data, which lies beside the checkout. */
export function dataPath(...parts: string[]): string {
  return join(root, "..", "shared", "data", ...parts);
}
