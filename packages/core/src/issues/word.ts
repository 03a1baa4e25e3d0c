// The one place where a draft becomes an issue.
import { nearMiss } from "@twoway/parser/internal";
import { describeValue, quote, typeOf, withArticle } from "./describe-value.js";
import type { Draft } from "./draft.js";
import type { Issue } from "./issue.js";
import type { Node } from "../model/node.js";
import type { Run } from "../model/run.js";
import { traitsOf } from "../model/traits-of.js";
import { SECRET } from "../model/traits.js";

/** The most words that one call searches for near misses. Input may hold any number of them. */
const MOST_CANDIDATES = 5000;

type Suggest = (word: string, among: () => Iterable<unknown>) => string | undefined;

function word(draft: Draft, sensitive: boolean, suggest: Suggest): Issue {
  const { code, path, expected, value, location, hint } = draft;
  const hidden = draft.hidden || (draft.node && traitsOf(draft.node) & SECRET);
  const type = "value" in draft ? typeOf(value) : undefined;
  const received = hidden ? type : (draft.received ?? (type && describeValue(value)));
  const got = hidden && type && value != null ? withArticle(type) : received;
  let message = draft.message ?? `expected ${expected}${got ? `, got ${got}` : ""}`;
  let params = type ? { type, ...draft.params } : draft.params;

  if (!hidden) {
    message += draft.detail ?? "";
    if (draft.inputParams) params = { ...params, ...draft.inputParams };
    const suggestion = draft.nearMiss && suggest(...draft.nearMiss);
    if (suggestion !== undefined) {
      params = { ...params, suggestion };
      const quoted = quote(suggestion);
      message +=
        code === "missing" ? `; is ${quoted} meant to be it?` : `; did you mean ${quoted}?`;
    }
  }
  if (hint) message += `; ${hint}`;

  const issue: { -readonly [K in keyof Issue]: Issue[K] } = { code, path, message };
  if (expected) issue.expected = expected;
  if (received) issue.received = received;
  if (params) issue.params = params;
  if (location) issue.location = location;
  if ("cause" in draft) issue.cause = draft.cause;
  if (sensitive) issue.sensitive = sensitive;
  return issue;
}

/** Locates and words the drafts that a call reports. */
export function wordAll(all: readonly Draft[], root: Node, run: Run): Issue[] {
  const drafts = all.slice(0, run.maxIssues);
  const sensitive = run.sensitive || !!(traitsOf(root) & SECRET);
  run.source?.locate(drafts);
  let left = MOST_CANDIDATES;
  const suggest: Suggest = (misspelt, among) => {
    const candidates = left ? [...among()].slice(0, left) : [];
    left -= candidates.length;
    return nearMiss(misspelt, candidates);
  };
  return drafts.map((draft) => {
    const issue = word(draft, sensitive, suggest);
    const message = run.options.messages?.(issue);
    return message === undefined ? issue : { ...issue, message };
  });
}
