// Decides what to say about an issue. The input decides only which sentence, and never its words.
import { isHidden } from "@twoway/core/internal";
import type { Draft, Issue, IssueParams, Node } from "@twoway/core/internal";
import { controlBeside, controlOf, titleOf, type Control } from "./field.js";
import type { Entry, Sentence } from "./sentence.js";
import { sentenceFor } from "./sentences.js";

/** How an empty control is asked for: without the field's title, and with it. */
const PROMPTS = {
  text: ["fill", "fillNamed"],
  number: ["number", "fillNamed"],
  integer: ["integer", "fillNamed"],
  select: ["choose", "chooseNamed"],
  checkboxes: ["chooseSome", "chooseNamed"],
  checkbox: ["tick", "tickNamed"],
  file: ["file", "fileNamed"],
} as const satisfies Record<Control, readonly [Entry, Entry]>;

/** These already say what to enter, and say it better than a prompt. */
const ASKS_FOR_VALUE = /^(?:email|url|phone|hostname|\w+Like|minCharacters|characters|exactly)$/;

/** `12,50`, `1 000`, `1.000.000`. */
const hasSeparators = (value: unknown): boolean =>
  typeof value === "string" &&
  /^[-+\d,.'’_\s]{1,200}$/.test(value) &&
  /,\d|\d['’_\s]\d|\.\d+\.\d/.test(value);

/** Whether the mistake is only that nothing was entered, chosen or ticked. */
function isLeftEmpty(draft: Draft, params: IssueParams, [entry]: Sentence): boolean {
  const { value, code, node } = draft;
  if (params.messageKey === "missing.key" || entry === "tick" || entry === "file") return true;
  if (!("value" in draft) || code === "unknown_key" || entry === "unexpected") return false;
  const needsOne = params.messageKey === "length.minLength" && params.bound === 1;
  if (needsOne && typeof value === "object" && value)
    return params.unit === "item" && !!node && controlOf(node) !== "text";
  const isBlank =
    value == null || Number.isNaN(value) || (typeof value === "string" && !value.trim());
  return isBlank && entry !== "unreadable" && (needsOne || !ASKS_FOR_VALUE.test(entry));
}

function promptFor(draft: Draft, entry: Entry, root: Node | undefined): Sentence {
  let control: Control = draft.node ? controlOf(draft.node) : "text";
  if (draft.tagDepth) control = "select";
  if (entry === "tick") control = "checkbox";
  if (entry === "file") control = "file";
  const title = titleOf(draft, root);
  const [plain, named] = PROMPTS[control];
  return title === undefined ? [plain] : [named, { quoted: title }];
}

/** In `union([number, literal("")])` only the literal takes a string, but a number is what is wanted. */
function numberBeside(draft: Draft, params: IssueParams, root?: Node): Sentence | undefined {
  if (params.messageKey !== "value.unlisted" || params.values.some((value) => value !== ""))
    return undefined;
  const control = controlBeside(draft, root);
  return control === "number" || control === "integer" ? [control] : undefined;
}

/** `root` is the codec of the call, where the issue comes from one. */
export function pickSentence(issue: Issue, draft: Draft, root: Node | undefined): Sentence {
  if (!issue.params?.["messageKey"]) return ["invalid"];
  const params = issue.params as IssueParams;
  const sentence = numberBeside(draft, params, root) ?? sentenceFor(params);
  const [entry] = sentence;
  if (isLeftEmpty(draft, params, sentence)) return promptFor(draft, entry, root);
  if (isHidden(draft)) return entry === "oneOf" || entry === "exactly" ? ["invalid"] : sentence;
  if (entry === "number" && hasSeparators(draft.value)) return ["decimalPoint"];
  if (entry === "integer" && hasSeparators(draft.value)) return ["digitsOnly"];
  return sentence;
}
