// The playground runs this in a browser, so nothing that it imports may use Node.
import { printModule } from "../print/module.js";
import { definitionsOf } from "./define.js";
import { mergeRepeats } from "./merge.js";
import { observe } from "./observe.js";

/**
 * The source code of a module whose codec `name` accepts every sample. Numbers must be
 * `RawNumber`s.
 */
export function inferModule(samples: readonly unknown[], name: string): string {
  const { type, objects } = observe(samples, name);
  mergeRepeats(objects);
  return printModule(definitionsOf(type, name));
}
