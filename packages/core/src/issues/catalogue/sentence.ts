// How the words of a draft join into a message.
import { describeValue, quote, typeOf, withArticle } from "../describe-value.js";
import type { Report } from "../draft.js";

/** What came, in short. Where input is `hidden`, it is only the type. */
export function receivedOf(report: Report, hidden: boolean): string | undefined {
  const came = "value" in report && (hidden ? typeOf : describeValue)(report.value);
  return (!hidden && report.received) || came || undefined;
}

export function sentenceOf(
  { code, value, expected, message, detail = "", hint }: Report,
  hidden: boolean,
  received: string | undefined,
  suggestion: string | undefined,
): string {
  const got = hidden && received && value != null ? withArticle(received) : received;
  let text = message ?? `expected ${expected}${got ? `, got ${got}` : ""}`;
  if (!hidden) text += detail;
  if (suggestion !== undefined) {
    const quoted = quote(suggestion);
    text += code === "missing" ? `; is ${quoted} meant to be it?` : `; did you mean ${quoted}?`;
  }
  return hint ? `${text}; ${hint}` : text;
}
