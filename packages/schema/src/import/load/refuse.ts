import { DefinitionError, escapeText } from "@twoway/core/internal";

/** Refuses a schema, and names the keyword and its place. */
export function refuse(keyword: string, place: string, problem: string): never {
  throw new DefinitionError(
    `fromJsonSchema: ${keyword} at ${escapeText(place).slice(1, -1)}: ${problem}`,
  );
}
