/**
 * A copy that shares no memory with the text that `piece` was cut from. In V8 a slice of 13
 * characters or more is a view that keeps its whole parent alive; slicing a join flattens it first.
 */
export function detach(piece: string): string {
  return piece.length < 13 ? piece : (" " + piece).slice(1);
}

/** Engines keep the subject of the last match for `RegExp.input`. This makes them let go of it. */
export function forgetLastMatch(): void {
  /^/.test("");
}

const patterns: Record<string, RegExp> = {};

/**
 * A pattern with Unicode properties, made at its first use. Written as a literal, each would cost
 * up to half a millisecond at import, since V8 checks even those in functions that never run.
 * One source must always come with the same flags.
 */
export function unicodePattern(source: string, flags = "u"): RegExp {
  return (patterns[source] ??= new RegExp(source, flags));
}

/** Matches are joined this many at a time. */
const BATCH = 4096;

/**
 * `text.replace` with a global pattern that matches no empty string. The built-in one holds every
 * match until the last is found, which takes a hundred bytes for each.
 */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replacement: (match: string) => string,
): string {
  let done = "";
  let pieces: string[] = [];
  let at = (pattern.lastIndex = 0);
  for (let match; (match = pattern.exec(text)); at = pattern.lastIndex) {
    if (pieces.push(text.slice(at, match.index), replacement(match[0])) < BATCH) continue;
    done += pieces.join("");
    pieces = [];
  }
  return at ? done + pieces.join("") + text.slice(at) : text;
}

/** `\uXXXX` for each UTF-16 unit of `characters`. */
export function unicodeEscape(characters: string): string {
  let text = "";
  for (let at = 0; at < characters.length; at++) {
    text += "\\u" + characters.charCodeAt(at).toString(16).padStart(4, "0");
  }
  return text;
}

/**
 * Escapes what a terminal would obey or a reader could not see: controls, changes of direction,
 * line separators, and characters that have no glyph. The two selectors that choose between an
 * emoji and a plain symbol stay. Every package escapes users' text with this.
 */
export function escapeInvisible(text: string): string {
  // Replacing with a function is slow even where nothing matches.
  if (!/[^ -~]/.test(text)) return text;
  const invisible = "(?![\\ufe0e\\ufe0f])[\\p{Cc}\\p{Cf}\\p{Cs}\\p{DI}\\u2028\\u2029]";
  return text.replace(unicodePattern(invisible, "gu"), unicodeEscape);
}

/** `escapeInvisible` for a sentence. Joiners stay, since some languages and emoji need them. */
export function printable(text: string): string {
  return text.replace(/[^\u200c\u200d]+/g, escapeInvisible);
}

/** A string as a JSON literal with nothing that a terminal would obey or hide. */
export function quoteWhole(text: string): string {
  return escapeInvisible(JSON.stringify(text));
}

/** A short, escaped piece of input, in quotes. */
export function excerpt(piece: string): string {
  return quoteWhole(piece.length > 32 ? piece.slice(0, 32) + "…" : piece);
}
