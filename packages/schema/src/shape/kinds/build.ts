import type { Node } from "@twoway/core/internal";
import type { Constraint } from "../rules.js";
import type { Shape } from "../shape.js";

/** Gives the shape of a child, on the side that is being worked out. */
export type Build = (node: Node, constraints?: readonly Constraint[]) => Shape;
