// Keeps the keywords that the strict modes of both OpenAI and Anthropic accept. The rest move into
// the description.
import { parsePattern, termsIn } from "../patterns/syntax.js";
import type { JsonSchema } from "./target.js";

/** Anthropic refuses counts "with large ranges", and gives no number. */
const MAX_COUNT = 100;

/** No lookaround, backreference, word boundary, named group or Unicode property. */
function isSimplePattern(source: string): boolean {
  const tree = parsePattern({ source, flags: "u" });
  if (!tree) return false;
  return [...termsIn(tree)].every((term) => {
    if (term.kind === "character") return !/\\[pPu]\{/.test(term.atom);
    if (term.kind === "anchor") return term.text.length === 1;
    if (term.kind === "group") return term.names.length < 2;
    if (term.kind === "repeat") return (term.max < Infinity ? term.max : term.min) <= MAX_COUNT;
    return term.kind !== "look" && term.kind !== "reference";
  });
}

/** The sentence that replaces a keyword: `""` to drop it silently, or `undefined` to keep it. */
function wordsFor(keyword: string, value: unknown): string | undefined {
  if (typeof value === "object") return undefined;
  const shown = String(value);
  // The bounds of `int` and the like tell a model nothing useful.
  const bound = (words: string): string =>
    Math.abs(value as number) < Number.MAX_SAFE_INTEGER ? `${words} ${shown}.` : "";
  switch (keyword) {
    case "minimum":
      return bound("At least");
    case "maximum":
      return bound("At most");
    case "exclusiveMinimum":
      return typeof value === "number" ? bound("Greater than") : "Not the least value itself.";
    case "exclusiveMaximum":
      return typeof value === "number" ? bound("Less than") : "Not the greatest value itself.";
    case "multipleOf":
      return `A multiple of ${shown}.`;
    case "minItems":
      return value === 1 ? undefined : `At least ${shown} items.`;
    case "maxItems":
      return `At most ${shown} ${value === 1 ? "item" : "items"}.`;
    case "minLength":
      return `A length of at least ${shown}.`;
    case "maxLength":
      return `A length of at most ${shown}.`;
    case "minProperties":
    case "maxProperties":
      return "";
    case "pattern":
      return isSimplePattern(shown) ? undefined : `Matches /${shown}/.`;
    default:
      return undefined;
  }
}

/** The schema of one value, with the constraints that a provider refuses moved into its description. */
export function withStrictKeywords(schema: JsonSchema): JsonSchema {
  const kept: JsonSchema = {};
  const sentences: string[] = [];
  for (const [keyword, value] of Object.entries(schema)) {
    const words = wordsFor(keyword, value);
    if (words === undefined) kept[keyword] = value;
    else if (words) sentences.push(words);
  }
  return sentences.length ? { ...kept, description: sentences.join(" ") } : kept;
}
