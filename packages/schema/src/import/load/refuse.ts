import { quoteWhole } from "@twoway/parser/internal";
import { DefinitionError } from "@twoway/core/internal";

/** Refuses a schema, and names the keyword and its pointer. */
export function refuse(keyword: string, pointer: string, problem: string): never {
  throw new DefinitionError(
    `fromJsonSchema: ${keyword} at ${quoteWhole(pointer).slice(1, -1)}: ${problem}`,
  );
}
