import { DefinitionError } from "@twoway/core/internal";
import type { Draft, Issue, Locale, LocaleWords, Node } from "@twoway/core/internal";
import { pickSentence } from "./pick-sentence.js";
import { render } from "./render.js";

/** It reads `this`, so a copy of a locale uses its own words. */
function word(this: LocaleWords, issue: Issue, draft: unknown, root: unknown): string {
  return render(pickSentence(issue, draft as Draft, root as Node | undefined), this);
}

/**
 * A locale from the words of a language. The type checker lists the entries that are lacking.
 *
 * @example
 * // Start from `twoway/locales/en`, and replace each sentence.
 * const sv = defineLocale({ ...en, language: "sv", fill: "Fyll i det här fältet" });
 * t.decodeOrThrow(t.object({ name: t.string }), {}, { locale: sv }); // throws: Fyll i det här fältet
 */
export function defineLocale(words: LocaleWords): Locale {
  if (typeof words?.language !== "string")
    throw new DefinitionError("defineLocale: expected the words, with a language tag");
  return Object.freeze({ ...words, "~word": word });
}
