// The parts of a request that a contract declares for all of its routes.
import {
  DefinitionError,
  fieldNode,
  objectNode,
  reshape,
  unwrap,
  type Layout,
  type Node,
} from "@twoway/core/internal";
import { parametersOf } from "./parameters.js";

/** The layout of an object that has no rule or conversion around it. */
function plainLayout(codec: Node): Layout | undefined {
  const node = unwrap(codec, ({ kind }) => kind === "annotated");
  return node.kind === "object" ? node.layout() : undefined;
}

/**
 * One codec with the fields of both. The fields of a plain object are added to the other codec,
 * which keeps its rules.
 */
export function mergeParts(
  shared: Node | undefined,
  own: Node | undefined,
  where: string,
): Node | undefined {
  if (!shared || !own || shared === own) return own ?? shared;
  const base = plainLayout(shared) ? own : shared;
  const added = plainLayout(base === own ? shared : own);
  const present = parametersOf(base);
  if (!added || !present) {
    throw new DefinitionError(
      `${where}: to be merged with the contract's, both must be objects, and only one may have rules`,
    );
  }
  const fields = added.fields.map(({ name, wireName, codec, marks, inline }): [string, Node] => {
    if (present.some(({ field }) => field.name === name)) {
      throw new DefinitionError(`${where}: "${name}" is also declared by a contract around it`);
    }
    // The wire name is stated, since the other object may have another `naming`.
    return [name, fieldNode(codec, inline ? marks : { ...marks, wireName })];
  });
  return reshape(base, {
    where,
    object: ({ declared, settings }) => objectNode(new Map([...declared, ...fields]), settings),
    rule: (step) => step.rule,
  });
}
