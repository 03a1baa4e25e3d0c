import type { JsonPath, ReadOptions } from "../options.js";
import { Grammar } from "./grammar.js";
import { BEGIN_ARRAY, BEGIN_OBJECT, END, END_ARRAY, END_OBJECT, KEY } from "./tokens.js";

/** A place to find: the value at `path`, its key, or the second key of that name in its object. */
export interface Target {
  readonly path: JsonPath;
  readonly part?: "value" | "key" | "repeat" | undefined;
}

/** A step of the paths that are looked for, with the offsets found for it. */
interface Step {
  readonly children: Map<string | number, Step>;
  value: number;
  key: number;
  repeat: number;
}

const newStep = (): Step => ({ children: new Map(), value: -1, key: -1, repeat: -1 });

/**
 * The offset of each target in a well-formed text, from one pass that jumps over all that holds
 * none. A path that is not in the text gives the offset of as much of it as there is. Of a repeated
 * key the last counts, or with `keepFirst` the first.
 */
export function findOffsets(
  text: string,
  targets: readonly Target[],
  syntax?: ReadOptions["syntax"],
  keepFirst = false,
): number[] {
  const root = newStep();
  for (const { path } of targets) {
    let step = root;
    for (const key of path) {
      if (!step.children.has(key)) step.children.set(key, newStep());
      step = step.children.get(key)!;
    }
  }

  const grammar = new Grammar(text, { syntax, maxDepth: Infinity });
  const open: Step[] = [];
  let keyStart = -1;
  for (let token; (token = grammar.next()) !== END;) {
    if (token === KEY) keyStart = grammar.start;
    else if (token === END_ARRAY || token === END_OBJECT) open.pop();
    else {
      const parent = open[open.length - 1];
      const key = grammar.keys[open.length - 1]!;
      let step = parent ? parent.children.get(key) : root;
      // Offsets from before the parent's own belong to an earlier value of a repeated key.
      if (parent && step && step.value > parent.value) {
        if (step.repeat < parent.value) step.repeat = keyStart;
        if (keepFirst) step = undefined;
      }
      if (step) {
        step.value = grammar.start;
        if (typeof key === "string") step.key = keyStart;
      }
      if (token === BEGIN_ARRAY || token === BEGIN_OBJECT) {
        if (step?.children.size) open.push(step);
        else if (parent) grammar.skipCheckedContainer();
        else break;
      }
    }
  }

  return targets.map(({ path, part = "value" }) => {
    let step = root;
    let parent = root;
    for (const key of path) {
      parent = step;
      step = parent.children.get(key)!;
      if (step.value < parent.value) return parent.value;
    }
    return [step[part], step.key].find((offset) => offset > parent.value) ?? step.value;
  });
}
