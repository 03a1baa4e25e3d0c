// The one place where a draft becomes an issue.
import { nearMiss } from "@twoway/parser/internal";
import { DefinitionError } from "./definition-error.js";
import type { Node } from "./node.js";
import type { Run } from "./run.js";
import { traitsOf } from "./traits-of.js";
import { SECRET } from "./traits.js";
import { receivedOf, sentenceOf } from "../issues/catalogue/sentence.js";
import { typeOf } from "../issues/describe-value.js";
import type { Draft, Report } from "../issues/draft.js";
import type { Issue, PathKey } from "../issues/issue.js";
import type { Locale } from "../issues/locale.js";

/** The most words that one call searches for near misses, since input may hold any number. */
const MOST_CANDIDATES = 5000;

/** Whether a draft is about a secret, so that its issue must hold no input. */
export const isHidden = ({ hidden, node }: Draft): boolean =>
  !!(hidden || (node && traitsOf(node) & SECRET));

type Suggest = (word: string, among: () => Iterable<unknown>) => string | undefined;

function word(
  draft: Draft,
  sensitive: boolean,
  suggest: Suggest,
  locale?: Locale,
  root?: Node,
): Issue {
  const { code, path, expected, location, ownMessage } = draft;
  const hidden = isHidden(draft);
  const received = receivedOf(draft, hidden);
  const suggestion = hidden ? undefined : draft.nearMiss && suggest(...draft.nearMiss);
  let params: Issue["params"] = draft.params;
  if ("value" in draft) params = { type: typeOf(draft.value), ...params };
  if (!hidden && draft.inputParams) params = { ...params, ...draft.inputParams };
  if (suggestion !== undefined) params = { ...params, suggestion };

  const message = sentenceOf(draft, hidden, received, suggestion);
  const issue: { -readonly [K in keyof Issue]: Issue[K] } = { code, path, message };
  if (expected) issue.expected = expected;
  if (received) issue.received = received;
  if (params) issue.params = params;
  if (location) issue.location = location;
  if ("cause" in draft) issue.cause = draft.cause;
  if (sensitive) issue.sensitive = sensitive;
  if (locale) {
    if (!locale["~word"]) throw new DefinitionError("locale: expected one from twoway/locales");
    issue.message = locale["~word"](issue, draft, root);
  }
  issue.message =
    (typeof ownMessage === "function" ? ownMessage(issue) : ownMessage) ?? issue.message;
  return issue;
}

/** The issue for a report that is made outside any run. */
export const issueAt = (path: PathKey[], report: Report, locale?: Locale): Issue =>
  word({ ...report, path }, false, () => undefined, locale);

/** Turns the drafts of a call into issues, with locations and messages. */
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
    const issue = word(draft, sensitive, suggest, run.options.locale, root);
    const message = run.options.messages?.(issue);
    return message === undefined ? issue : { ...issue, message };
  });
}
