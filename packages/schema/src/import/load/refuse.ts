import { quoteWhole } from "@twoway/parser/internal";
import { DefinitionError } from "@twoway/core/internal";

/** Refuses a schema, and names the keyword and its place. */
export function refuse(keyword: string, place: string, problem: string): never {
  throw new DefinitionError(
    `fromJsonSchema: ${keyword} at ${quoteWhole(place).slice(1, -1)}: ${problem}`,
  );
}
