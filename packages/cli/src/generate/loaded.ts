// Which kinds of codec a loaded schema gives, and so the command has to print.
import type { NodeAs, NodeOf } from "@twoway/core/internal";

/** Those that are printed as their kind: `t.string`. */
type Named = NodeOf<"string" | "boolean" | "number" | "int" | "never" | "unknown" | "json">;

/** `stripped` has taken `lazy` away, and a field's marks are printed with its object. */
type NeverMet =
  | NodeAs<"converting" | "quoting">
  | NodeOf<"bigint" | "decimal" | "file" | "tagged" | "fallback" | "secret" | "lazy" | "field">;

/** Ends a switch that has a case for each other kind. */
export function leafName(node: Named | NeverMet): string {
  return node.kind;
}
