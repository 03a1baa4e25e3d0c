import { unicodePattern } from "@twoway/parser/internal";

/** The blocks of East Asian Wide and Fullwidth characters. */
const WIDE =
  /[\u1100-\u115f\u2329\u232a\u2e80-\u303e\u3041-\u3247\u3250-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}]/u;

/** Emoji that are drawn as pictures. A regional indicator is only half of a flag. */
const PICTURE = "(?!\\p{Regional_Indicator})\\p{Emoji_Presentation}";

/** Marks, and the vowels and finals of decomposed Hangul, which join the character before them. */
const JOINING = "[\\p{Mn}\\p{Me}\\u1160-\\u11ff]";

/** How many columns of a terminal one code point takes. */
export function widthOf(character: string): number {
  if (character < "\u0300") return 1;
  if (unicodePattern(JOINING).test(character)) return 0;
  return WIDE.test(character) || unicodePattern(PICTURE).test(character) ? 2 : 1;
}
