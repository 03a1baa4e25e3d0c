import { DefinitionError } from "./definition-error.js";
import { quote } from "../issues/describe-value.js";

/** Checks that an option of a definition is absent or one of `words`, and returns it. */
export function checkChoice<T>(
  name: string,
  value: T | undefined,
  words: readonly NoInfer<T>[],
): T | undefined {
  if (value === undefined || words.includes(value)) return value;
  throw new DefinitionError(`${name} is ${words.map(quote).join(" or ")}, not ${quote(value)}`);
}
