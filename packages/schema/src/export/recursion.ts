import { DefinitionError } from "@twoway/core/internal";
import type { Shape } from "../shape/shape.js";

const DEEPEST = 1500;

function childrenOf(shape: Shape): readonly Shape[] {
  switch (shape.type) {
    case "link":
      return [shape.target()];
    case "union":
      return shape.options;
    case "string":
      return shape.contents.map((content) => content.shape);
    case "array":
      return [...shape.items, shape.rest];
    case "object":
      return [...shape.members.map((member) => member.shape), ...Object.values(shape.rest ?? {})];
    default:
      return [];
  }
}

const isNamed = (shape: Shape): boolean =>
  shape.type === "link" && shape.description?.name !== undefined;

/** Shapes that must be definitions although they have no name, since they contain themselves. */
export function recursiveShapes(root: Shape): Set<Shape> {
  const recursive = new Set<Shape>();
  const starts = new Set([root]);
  const open = new Set<Shape>();
  const done = new Set<Shape>();
  function visit(shape: Shape): void {
    if (open.has(shape)) recursive.add(shape);
    if (open.has(shape) || done.has(shape)) return;
    if (open.size > DEEPEST || starts.size > DEEPEST * 10) {
      throw new DefinitionError(
        "the codec has no end: a getter or lazy makes a new codec each time",
      );
    }
    open.add(shape);
    // A named shape is a definition in any case, so a way that leads through one is no circle.
    for (const child of childrenOf(shape)) {
      if (isNamed(child)) starts.add(child);
      else visit(child);
    }
    open.delete(shape);
    done.add(shape);
  }
  for (const start of starts) visit(start);
  return recursive;
}
