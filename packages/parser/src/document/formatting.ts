import { isIdentifier } from "../grammar/lexemes.js";
import type { Tree } from "./tree.js";
import { hasComment, type Lines } from "./trivia.js";

/** The most common formatting in a text, which new content follows. */
export interface Formatting {
  readonly lineBreak: string;
  /** One level of indentation. */
  readonly indent: string;
  readonly colon: string;
  /** What follows a comma within a line. */
  readonly gap: string;
  /** The space inside the brackets of a container that is on one line. */
  readonly padding: { readonly object: string; readonly array: string };
  /** How many containers on one line have such a space. */
  readonly padded: { readonly object: number; readonly array: number };
  /** What the text's empty containers hold, if it has any: a space, a line break or nothing. */
  readonly emptyContent: {
    readonly object: string | undefined;
    readonly array: string | undefined;
  };
  readonly quote: string;
  /** The quote around keys that are identifiers, or `""` if they are unquoted. */
  readonly keyQuote: string;
  /** Whether a container that spans several lines ends with a comma. */
  readonly trailingComma: boolean;
}

class Tally<T> {
  private readonly counts = new Map<T, number>();

  add(choice: T): void {
    this.counts.set(choice, this.count(choice) + 1);
  }

  count(choice: T): number {
    return this.counts.get(choice) ?? 0;
  }

  /** The most frequent choice. A tie goes to the one that came first. */
  mostCommon(otherwise: T): T {
    let most = 0;
    for (const [choice, count] of this.counts)
      if (count > most) [otherwise, most] = [choice, count];
    return otherwise;
  }
}

export function lineBreakOf(text: string): string {
  const tally = new Tally<string>();
  for (const [lineBreak] of text.matchAll(/\r\n?|\n/g)) tally.add(lineBreak);
  return tally.mostCommon("\n");
}

export const quoteOf = (text: string): string =>
  text[0] === '"' || text[0] === "'" ? text[0] : "";

/**
 * Finds the most common choice for each aspect of formatting. `indent` is used if the text has
 * none.
 */
export function detectFormatting(
  tree: Tree,
  lines: Lines,
  lineBreak: string,
  indent: string,
): Formatting {
  const indents = new Tally<string>();
  const colons = new Tally<string>();
  const gaps = new Tally<string>();
  const paddings = { object: new Tally<string>(), array: new Tally<string>() };
  const emptyContents = {
    object: new Tally<string | undefined>(),
    array: new Tally<string | undefined>(),
  };
  const quotes = new Tally<string>();
  const keyQuotes = new Tally<string>();
  const trailingCommas = new Tally<boolean>();
  const isSpace = (trivia: string): boolean => !hasComment(trivia) && !/[\n\r]/.test(trivia);

  for (const { type, head, first, last, margin, tail, trailingComma } of tree.containers) {
    if (!first && !hasComment(head + tail))
      emptyContents[type].add(isSpace(tail) ? tail && " " : "\n");
    if (!first || !last) continue;
    if (lines.firstBreak(tail) >= 0) trailingCommas.add(trailingComma);
    if (isSpace(first.before)) paddings[type].add(first.before && " ");
    else if (lines.firstBreak(first.before) >= 0 && first.margin.startsWith(margin)) {
      indents.add(first.margin.slice(margin.length));
    }
    for (let entry: typeof first | undefined = first; entry; entry = entry.next) {
      const { value, before } = entry;
      if (entry !== first && isSpace(before)) gaps.add(before && " ");
      if (value.type === "string" && quoteOf(value.text)) quotes.add(quoteOf(value.text));
      if (type === "array") continue;
      // Runs of spaces align values with particular keys, so they count as one space.
      if (/^[ \t]*[:=][ \t]*$/.test(entry.colon)) colons.add(entry.colon.replace(/\s+/g, " "));
      if (isIdentifier(entry.key)) keyQuotes.add(quoteOf(entry.keyText));
    }
  }
  const colon = colons.mostCommon(gaps.mostCommon(" ") ? ": " : ":");
  const keyQuote = keyQuotes.mostCommon(quotes.mostCommon('"'));
  return {
    lineBreak,
    indent: indents.mostCommon(indent),
    colon,
    gap: gaps.mostCommon(colon.endsWith(" ") ? " " : ""),
    padding: { object: paddings.object.mostCommon(""), array: paddings.array.mostCommon("") },
    padded: { object: paddings.object.count(" "), array: paddings.array.count(" ") },
    emptyContent: {
      object: emptyContents.object.mostCommon(undefined),
      array: emptyContents.array.mostCommon(undefined),
    },
    quote: quotes.mostCommon(keyQuote || '"'),
    keyQuote,
    trailingComma: trailingCommas.mostCommon(false),
  };
}
