// What a module needs once it is large: small bundles, and declarations that TypeScript can write.
import { isName, partsOf, type Expression } from "../print/expression.js";
import type { Definition } from "../print/module.js";

/** From this many definitions on, each is marked so that a bundler can drop it. */
const LEAST_FOR_PURE = 50;

/**
 * A declaration repeats the inferred type of every codec that its constant uses, and TypeScript refuses
 * one of more than a million characters. This many expressions stay well below that.
 */
const MOST_INFERRED = 5000;

/** `typeOf` gives the source of a definition's type. */
export function forLargeModule(
  definitions: readonly Definition[],
  typeOf: (index: number) => string,
): Definition[] {
  const byName = new Map(definitions.map((definition) => [definition.name, definition]));
  const sizes = new Map<string, number>();

  function inferredSize(name: string): number {
    if (!sizes.has(name)) {
      const { value, type } = byName.get(name)!;
      // The first value ends a cycle.
      sizes.set(name, 1);
      if (type === undefined) sizes.set(name, sizeOf(value));
    }
    return sizes.get(name)!;
  }

  function sizeOf(expression: Expression): number {
    if (expression.kind !== "reference")
      return partsOf(expression).reduce((size, part) => size + sizeOf(part), 1);
    const size = inferredSize(expression.name);
    return size > MOST_INFERRED ? 1 : size;
  }

  return definitions.map((definition, index) => {
    const { name, value } = definition;
    return {
      ...definition,
      ...(inferredSize(name) > MOST_INFERRED && {
        type: typeOf(index),
        annotation: `t.Codec<${name}>`,
      }),
      pure: definitions.length >= LEAST_FOR_PURE && !isName(value),
    };
  });
}
