import { isIdentifier } from "../grammar/lexemes.js";
import type { Tree } from "./tree.js";
import { hasComment, type Lines } from "./trivia.js";

/** How a text is mostly written, and so how what is added to it is written. */
export interface Habits {
  readonly lineBreak: string;
  /** One level of indentation. */
  readonly indent: string;
  readonly colon: string;
  /** What follows a comma within a line. */
  readonly gap: string;
  /** What stands inside the brackets of a container that is on one line. */
  readonly padding: { readonly object: string; readonly array: string };
  /** How many containers on one line have space there. */
  readonly padded: { readonly object: number; readonly array: number };
  /** What stands in an empty container, if there is one: a space, a line break or nothing. */
  readonly vacancy: { readonly object: string | undefined; readonly array: string | undefined };
  readonly quote: string;
  /** The quote of a key that could do without one, or `""`. */
  readonly keyQuote: string;
  /** Whether a container that is spread over lines ends with a comma. */
  readonly trailingComma: boolean;
}

class Poll<T> {
  private readonly votes = new Map<T, number>();

  vote(choice: T): void {
    this.votes.set(choice, this.count(choice) + 1);
  }

  count(choice: T): number {
    return this.votes.get(choice) ?? 0;
  }

  /** A tie goes to the one that came first. */
  winner(otherwise: T): T {
    let most = 0;
    for (const [choice, count] of this.votes) if (count > most) [otherwise, most] = [choice, count];
    return otherwise;
  }
}

export function lineBreakOf(text: string): string {
  const poll = new Poll<string>();
  for (const [lineBreak] of text.matchAll(/\r\n?|\n/g)) poll.vote(lineBreak);
  return poll.winner("\n");
}

export const quoteOf = (text: string): string =>
  text[0] === '"' || text[0] === "'" ? text[0] : "";

/** `indent` is for a text that shows none. */
export function habitsOf(tree: Tree, lines: Lines, lineBreak: string, indent: string): Habits {
  const indents = new Poll<string>();
  const colons = new Poll<string>();
  const gaps = new Poll<string>();
  const paddings = { object: new Poll<string>(), array: new Poll<string>() };
  const vacancies = {
    object: new Poll<string | undefined>(),
    array: new Poll<string | undefined>(),
  };
  const quotes = new Poll<string>();
  const keyQuotes = new Poll<string>();
  const trailingCommas = new Poll<boolean>();
  const isSpace = (trivia: string): boolean => !hasComment(trivia) && !/[\n\r]/.test(trivia);

  for (const { type, head, first, last, margin, tail, trailingComma } of tree.containers) {
    if (!first && !hasComment(head + tail))
      vacancies[type].vote(isSpace(tail) ? tail && " " : "\n");
    if (!first || !last) continue;
    if (lines.firstBreak(tail) >= 0) trailingCommas.vote(trailingComma);
    if (isSpace(first.before)) paddings[type].vote(first.before && " ");
    else if (lines.firstBreak(first.before) >= 0 && first.margin.startsWith(margin)) {
      indents.vote(first.margin.slice(margin.length));
    }
    for (let member: typeof first | undefined = first; member; member = member.next) {
      const { value, before } = member;
      if (member !== first && isSpace(before)) gaps.vote(before && " ");
      if (value.type === "string" && quoteOf(value.text)) quotes.vote(quoteOf(value.text));
      if (type === "array") continue;
      // Runs of spaces line values up, and mean nothing for another key.
      if (/^[ \t]*[:=][ \t]*$/.test(member.colon)) colons.vote(member.colon.replace(/\s+/g, " "));
      if (isIdentifier(member.key)) keyQuotes.vote(quoteOf(member.keyText));
    }
  }
  const colon = colons.winner(gaps.winner(" ") ? ": " : ":");
  const keyQuote = keyQuotes.winner(quotes.winner('"'));
  return {
    lineBreak,
    indent: indents.winner(indent),
    colon,
    gap: gaps.winner(colon.endsWith(" ") ? " " : ""),
    padding: { object: paddings.object.winner(""), array: paddings.array.winner("") },
    padded: { object: paddings.object.count(" "), array: paddings.array.count(" ") },
    vacancy: {
      object: vacancies.object.winner(undefined),
      array: vacancies.array.winner(undefined),
    },
    quote: quotes.winner(keyQuote || '"'),
    keyQuote,
    trailingComma: trailingCommas.winner(false),
  };
}
