// Queries, forms and environments.
import { withArticle } from "../describe-value.js";
import type { BuiltInReport, Hint } from "../draft.js";
import type { IssueParams, SourceName } from "../params.js";

export const IGNORED: Hint = { key: "ignored", text: "it is ignored" };
export const IGNORED_STRAY: Hint = {
  key: "ignoredStray",
  text: "it is ignored, as the field that it starts with does not nest that way",
};
export const JSON_PART: Hint = {
  key: "jsonPart",
  text: "decodeFormAsync reads a part in UTF-8 whose type is JSON",
};
export const INVALID_JSON: Hint = { key: "invalidJson", text: "it is not valid JSON" };
export const GROUPED_NUMBER: Hint = {
  key: "groupedNumber",
  text: "write a number with a point before the fraction, and no grouping",
};
export const SET_BY_KUBERNETES: Hint = {
  key: "serviceLink",
  text: "Kubernetes sets this variable for a service of that name; set it yourself, or turn enableServiceLinks off",
};
export const QUOTES_IN_VALUE: Hint = { key: "quotes", text: "the quotes are a part of the value" };
export const UNEXPANDED: Hint = { key: "unexpanded", text: "the variable in it was not expanded" };
export const COMMENT_IN_VALUE: Hint = {
  key: "comment",
  text: "the comment is a part of the value",
};

export const brokenQueryEscape = (): BuiltInReport => ({
  code: "syntax",
  message: "expected percent escapes that spell UTF-8",
  params: { messageKey: "syntax.queryEscape" },
});

export const ambiguousRows = (): BuiltInReport => ({
  code: "syntax",
  message:
    "these rows have no numbers, and their keys could be divided in another way; number them, as in rows[0][name]",
  params: { messageKey: "syntax.ambiguousRows" },
});

export const wrappedItems = (): BuiltInReport => ({
  code: "syntax",
  message: "the quotes or brackets are read as a part of the items; write a,b or a JSON array",
  params: { messageKey: "syntax.wrappedItems" },
});

/** `a query`, `an environment`. */
export const describeSource = (source: SourceName | undefined): string =>
  source ? withArticle(source) : "a list of keys";

/** What flat keys cannot express. */
export type Loss = IssueParams<"type.flat">["lost"];

const LOSSES: Record<Loss, string> = {
  null: "null",
  emptyList: "an empty list here",
  emptyObject: "an empty object here",
  value: "this value",
};

export const notFlat = (source: SourceName | undefined, lost: Loss): BuiltInReport => ({
  code: "type",
  message: `${describeSource(source)} cannot hold ${LOSSES[lost]} so that it reads back`,
  hint: "leave it out, or send it inside a jsonString",
  params: { messageKey: "type.flat", rule: "flat", lost, ...(source && { source }) },
});
