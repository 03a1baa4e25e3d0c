import { DefinitionError, escapeText } from "@twoway/core/internal";

/** A piece of a schema's own text, safe to print. */
export const printable = (text: string): string => escapeText(text).slice(1, -1);

/** Refuses a schema, and names the keyword and its place. */
export function refuse(keyword: string, place: string, problem: string): never {
  throw new DefinitionError(`fromJsonSchema: ${keyword} at ${printable(place)}: ${problem}`);
}

/** The place of a member, as a JSON Pointer writes it. */
export function below(place: string, key: string | number): string {
  return `${place}/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`;
}
