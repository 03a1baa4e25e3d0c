// The kinds of codec that a loaded schema can give, and that the command therefore has to print.
import type { NodeAs, NodeOf } from "@twoway/core/internal";

/** The kinds that are printed by name, such as `t.string`. */
type Named = NodeOf<"string" | "boolean" | "number" | "int" | "never" | "unknown" | "json">;

/**
 * The kinds that never reach the printer. Loaded schemas give none of these but `lazy`, which
 * `stripAnnotations` removes, and `field`, whose marks are printed with its object.
 */
type Unreachable =
  | NodeAs<"quoting">
  | NodeOf<"decimal" | "file" | "tagged" | "fallback" | "secret" | "lazy" | "field">;

/** For the `default` of a switch: it is a type error unless every other kind has a case. */
export function leafName(node: Named | Unreachable): string {
  return node.kind;
}
