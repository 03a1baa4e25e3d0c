// The usual reasons why a typed or generated value does not fit.
import type { Style } from "./style.js";
import { isFile } from "../codecs/file.js";
import {
  COMMENT_IN_VALUE,
  GROUPED_NUMBER,
  INVALID_JSON,
  JSON_PART,
  QUOTES_IN_VALUE,
  SET_BY_KUBERNETES,
  UNEXPANDED,
} from "../issues/catalogue/entries.js";
import { builtInParams, withHint, type Draft, type Hint } from "../issues/draft.js";
import type { IssueParams } from "../issues/params.js";
import { isHidden } from "../model/word.js";

/** What Kubernetes puts into `NAME_PORT`, for each service of the namespace. */
export const SERVICE_LINK = /^(?:tcp|udp|sctp):\/\//;

/** A longer value was not typed by hand, and is not searched. */
const LONGEST = 200;

/** Whether these params list an object or an array among the expected types. */
function wantsContainer(params: IssueParams | undefined): boolean {
  if (params?.messageKey === "union.noMember") return params.members.some(wantsContainer);
  if (params?.messageKey === "type.schema")
    return params.types.includes("object") || params.types.includes("array");
  return params?.messageKey === "type.object" || params?.messageKey === "type.array";
}

function causeOf(draft: Draft, style: Style): Hint | undefined {
  const { value, mismatch } = draft;
  const container = mismatch && wantsContainer(builtInParams(draft));
  if (isFile(value)) {
    return container ? JSON_PART : undefined;
  }
  if (typeof value !== "string") return undefined;
  if (container) return /^\s*[[{]/.test(value) ? INVALID_JSON : undefined;
  if (value.length > LONGEST) return undefined;
  const wantsNumber = mismatch || builtInParams(draft)?.messageKey === "format.decimal";
  if (wantsNumber && /^-?\d+(?:[,' _]\d+|\.\d+[.,]\d+)[\d,.' _]*$/.test(value)) {
    return GROUPED_NUMBER;
  }
  if (style.lists !== "comma") return undefined;
  if (SERVICE_LINK.test(value) && mismatch) {
    return SET_BY_KUBERNETES;
  }
  if (/^(["']).*\1$/.test(value)) return QUOTES_IN_VALUE;
  if (/^\$[{(A-Z]/.test(value)) return UNEXPANDED;
  return / #/.test(value) ? COMMENT_IN_VALUE : undefined;
}

/** Adds a hint to each issue that has none, where the value shows the likely cause. */
export function addHints(drafts: readonly Draft[], style: Style): void {
  for (const draft of drafts) {
    if (isHidden(draft) || draft.hint || draft.message || !builtInParams(draft)) continue;
    Object.assign(draft, withHint(draft, causeOf(draft, style)));
  }
}
