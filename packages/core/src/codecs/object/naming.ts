// The run-time counterpart of `types/naming.ts`. The two must split words alike.
import { unicodePattern } from "@twoway/parser/internal";
import type { Naming } from "../../types/naming.js";

export const NAMINGS: readonly Naming[] = [
  "snake_case",
  "kebab-case",
  "PascalCase",
  "SCREAMING_SNAKE_CASE",
];

// A lone underscore between words, a capital after a small letter or digit, or an acronym's end.
// It is a string, since V8 builds the Unicode classes of a literal while it loads the module.
const WORD_BREAK =
  "(?<=[^_])_(?=[^_])|(?<=[^\\p{Lu}_$-])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})";

/** The wire name of a property under a naming. */
export function applyNaming(name: string, naming: Naming | undefined): string {
  if (!naming) return name;
  const words = name.split(unicodePattern(WORD_BREAK));
  if (naming === "PascalCase") {
    return words.map((word) => word.slice(0, 1).toUpperCase() + word.slice(1)).join("");
  }
  const joined = words.join(naming === "kebab-case" ? "-" : "_");
  return naming === "SCREAMING_SNAKE_CASE" ? joined.toUpperCase() : joined.toLowerCase();
}
