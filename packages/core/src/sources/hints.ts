// The usual reasons why a typed or generated value does not fit.
import type { Style } from "./style.js";
import { isFile } from "../codecs/file.js";
import type { Draft } from "../issues/draft.js";
import { traitsOf } from "../model/traits-of.js";
import { SECRET } from "../model/traits.js";

/** What Kubernetes puts into `NAME_PORT`, for each service of the namespace. */
export const SERVICE_LINK = /^(?:tcp|udp|sctp):\/\//;

/** A longer value was not typed by hand, and is not searched. */
const LONGEST = 200;

function causeOf({ value, expected = "", mismatch }: Draft, style: Style): string | undefined {
  const container = mismatch && /\b(?:object|array)\b/.test(expected);
  if (isFile(value)) {
    return container ? "decodeFormAsync reads a part in UTF-8 whose type is JSON" : undefined;
  }
  if (typeof value !== "string") return undefined;
  if (container) return /^\s*[[{]/.test(value) ? "it is not valid JSON" : undefined;
  if (value.length > LONGEST) return undefined;
  if (mismatch && /^-?\d+(?:[,' _]\d+|\.\d+[.,]\d+)[\d,.' _]*$/.test(value)) {
    return "write a number with a point before the fraction, and no grouping";
  }
  if (style.lists !== "comma") return undefined;
  if (SERVICE_LINK.test(value) && mismatch) {
    return "Kubernetes sets this variable for a service of that name; set it yourself, or turn enableServiceLinks off";
  }
  if (/^(["']).*\1$/.test(value)) return "the quotes are a part of the value";
  if (/^\$[{(A-Z]/.test(value)) return "the variable in it was not expanded";
  return / #/.test(value) ? "the comment is a part of the value" : undefined;
}

/** Names the cause in each issue that has none, where the value shows it. */
export function addHints(drafts: readonly Draft[], style: Style): void {
  for (const draft of drafts) {
    const secret = draft.hidden || (draft.node && traitsOf(draft.node) & SECRET);
    // A message that the user wrote stays as it is.
    const hint = !secret && !draft.hint && !draft.message && causeOf(draft, style);
    if (hint) draft.hint = hint;
  }
}
