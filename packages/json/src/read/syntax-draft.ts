import { unreadableText, type Draft, type Embedding } from "@twoway/core/internal";
import type { JsonSyntaxError } from "@twoway/parser/internal";

/**
 * The draft for text that cannot be read. With `discreet`, it quotes neither the text nor any key.
 */
export function syntaxDraft(
  error: JsonSyntaxError,
  embedding: Embedding,
  discreet: boolean,
): Draft {
  const { path = [], shift } = embedding;
  return {
    ...unreadableText(error, discreet),
    path: discreet ? [...path] : [...path, ...error.path],
    location: shift?.(error.location) ?? error.location,
  };
}
