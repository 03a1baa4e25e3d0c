// The run-time twin of `types/naming.ts`. The two must split words alike.
import { DefinitionError } from "../../model/definition-error.js";
import type { Naming } from "../../types/naming.js";

// A lone underscore between words, a capital after a small letter or digit, or an acronym's end.
const WORD_BREAK = /(?<=[^_])_(?=[^_])|(?<=[^\p{Lu}_$-])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;

/** The wire name of a property under a naming. */
export function applyNaming(name: string, naming: Naming | undefined): string {
  if (naming === undefined) return name;
  const words = name.split(WORD_BREAK);
  switch (naming) {
    case "snake_case":
      return words.join("_").toLowerCase();
    case "kebab-case":
      return words.join("-").toLowerCase();
    case "SCREAMING_SNAKE_CASE":
      return words.join("_").toUpperCase();
    case "PascalCase":
      return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
    default:
      throw new DefinitionError(`object: there is no naming "${String(naming)}"`);
  }
}
