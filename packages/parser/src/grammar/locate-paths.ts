import { locatorOf, type JsonLocation } from "../location.js";
import type { JsonPath } from "../options.js";
import type { Grammar } from "./grammar.js";
import { closes, KEY, opens } from "./tokens.js";

/** A place to find: the value at `path`, or its key. Of a repeated key that is the second. */
export interface Target {
  readonly path: JsonPath;
  readonly atKey?: boolean | undefined;
}

/** A node in the tree of target paths, with the location found for it. */
interface Step {
  readonly parent: Step | undefined;
  readonly name: string | number | undefined;
  /** Most steps have one child. Comparing keys with its name costs less than hashing them. */
  first: Step | undefined;
  others: Map<string | number, Step> | undefined;
  /** How many children may still come. */
  awaited: number;
  /** How often its key has appeared in its parent's latest value. */
  visits: number;
  key: JsonLocation;
  value: JsonLocation;
}

const NOWHERE: JsonLocation = { line: 1, column: 1, offset: -1 };

function newStep(parent?: Step, name?: string | number): Step {
  return {
    parent,
    name,
    first: undefined,
    others: undefined,
    awaited: 0,
    visits: 0,
    key: NOWHERE,
    value: NOWHERE,
  };
}

function childOf({ first, others }: Step, name: string | number): Step | undefined {
  return first?.name === name ? first : others?.get(name);
}

function stepInto(parent: Step, name: string | number): Step {
  const known = childOf(parent, name);
  if (known) return known;
  const step = newStep(parent, name);
  if (parent.awaited++ === 0) parent.first = step;
  else (parent.others ??= new Map()).set(name, step);
  return step;
}

/**
 * The location of each target in a well-formed text, from one pass that jumps over all that holds
 * none. A path that is not in the text gives the location of as much of it as there is. Of a repeated
 * key the last value counts. With `firstOnly` the first does, and the pass ends at the last target.
 */
export function locatePaths(
  grammar: Grammar,
  targets: readonly Target[],
  firstOnly: boolean,
): JsonLocation[] {
  const root = newStep();
  const ends = targets.map(({ path }) => path.reduce(stepInto, root));
  const locate = locatorOf(grammar.text);
  // The innermost open container that may still hold a target, and its depth.
  let open: Step | undefined;
  let depth = 0;
  do {
    grammar.jumpOutTo(depth);
    let token = grammar.next();
    const step = open ? childOf(open, grammar.keys[depth - 1]!) : root;
    if (closes(token)) {
      open = open!.parent;
      depth--;
    } else if (step && !(firstOnly && step.visits)) {
      if (open && firstOnly) open.awaited--;
      // What was found before the container began belongs to an earlier value of a repeated key.
      if (open && step.value.offset < open.value.offset) step.visits = 0;
      if (++step.visits <= 2) step.key = locate(grammar.start);
      if (token === KEY) token = grammar.next();
      step.value = locate(grammar.start);
      if (opens(token)) {
        open = step;
        depth++;
      }
    }
    for (; open?.awaited === 0; depth--) open = open.parent;
  } while (open);

  return ends.map((end, index) => {
    let found = targets[index]!.atKey ? end.key : end.value;
    for (let step = end.parent; step; step = step.parent) {
      if (step.value.offset > found.offset) found = step.value;
    }
    return found;
  });
}
