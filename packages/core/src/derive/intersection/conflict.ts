import { never } from "../../codecs/primitives.js";
import { formatPath } from "../../issues/format-path.js";
import { nodeOf } from "../../model/define.js";
import { DefinitionError } from "../../model/definition-error.js";
import type { Node } from "../../model/node.js";

/** The property names that lead to the two codecs being combined. */
export type Place = readonly string[];

/** Combines two codecs into one that takes what both take. */
export type Meet = (a: Node, b: Node, place: Place) => Node;

const at = (place: Place): string => `intersection: at ${formatPath(place)},`;

/** No value fits both codecs. That is a wrong definition, except in one member of a union. */
export class Disjoint extends DefinitionError {
  constructor(place: Place) {
    super(`${at(place)} no value fits both sides`);
  }
}

/** Some values may fit both, but no one codec would read and write them as both do. */
export const cannotCombine = (place: Place, what: string): DefinitionError =>
  new DefinitionError(`${at(place)} ${what} cannot be combined. To replace a field, use extend`);

/** What `make` gives, or `undefined` where no value would fit it. */
export function unlessDisjoint(make: () => Node): Node | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof Disjoint) return undefined;
    throw error;
  }
}

/** What `make` gives, or `never`. For a part that may be absent, such as the items of an array. */
export const orNever = (make: () => Node): Node =>
  unlessDisjoint(make) ?? nodeOf(never, "intersection");
