import { hasRole, type ConvertNode, type QuotedNode } from "@twoway/core/internal";
import { CONVERSIONS } from "./conversion-facts.js";

/** Whether a conversion is `date`, whose text is read and written with no string in between. */
export const isDate = ({ conversion, base }: ConvertNode): boolean =>
  conversion.name === "date" && base.kind === "string";

/** Whether quoting a value is no more than putting quotes around what its codec writes. */
export function quotesBareScalar({ content, inner }: QuotedNode): boolean {
  if (content !== "scalar") return false;
  if (inner.kind === "bigint") return inner.name !== "bigint";
  return inner.kind === "int" || inner.kind === "number" || inner.kind === "boolean";
}

/** Whether a conversion is one of the three for a `Date`, on its own base with no rules. */
export const isDateKind = ({ conversion, base }: ConvertNode): boolean =>
  !!CONVERSIONS[conversion.name].isInstant && hasRole(base, "scalar");
