import { DefinitionError } from "./definition-error.js";
import { quote } from "../issues/describe-value.js";

/** A definition's option that is absent, or one of a few words. */
export function chosen<T>(
  name: string,
  value: T | undefined,
  words: readonly NoInfer<T>[],
): T | undefined {
  if (value === undefined || words.includes(value)) return value;
  throw new DefinitionError(`${name} is ${words.map(quote).join(" or ")}, not ${quote(value)}`);
}
