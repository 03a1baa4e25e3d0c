import { refuseEndless } from "../shape/endless.js";
import type { Shape } from "../shape/shape.js";

const MAX_DEPTH = 1500;
/** Copies of copies would grow without bound. */
const MAX_COPY_SIZE = 500;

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

/** Shapes that must be definitions although they have no name: recursive, or large and shared. */
export function unnamedDefinitions(root: Shape): Set<Shape> {
  const apart = new Set<Shape>();
  const starts = new Set([root]);
  const open = new Set<Shape>();
  const sizes = new Map<Shape, number>();
  function visit(shape: Shape): void {
    if (open.has(shape) || (sizes.get(shape) ?? 0) > MAX_COPY_SIZE) apart.add(shape);
    if (open.has(shape) || sizes.has(shape)) return;
    if (open.size > MAX_DEPTH || starts.size > MAX_DEPTH * 10) refuseEndless();
    open.add(shape);
    // A named shape is a definition anyway, so a cycle through one needs no further definition.
    for (const child of childrenOf(shape)) {
      if (isNamed(child)) starts.add(child);
      else visit(child);
    }
    open.delete(shape);
    const sizeOf = (child: Shape): number => (apart.has(child) ? 1 : (sizes.get(child) ?? 1));
    sizes.set(
      shape,
      childrenOf(shape).reduce((sum, child) => sum + sizeOf(child), 1),
    );
  }
  for (const start of starts) visit(start);
  return apart;
}
