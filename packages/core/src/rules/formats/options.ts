// The arguments of a format that takes options: `(message?)` or `(options, message?)`.
import { either, listValues } from "../../issues/catalogue/phrases.js";
import { describeValue, quote } from "../../issues/describe-value.js";
import { DefinitionError } from "../../model/definition-error.js";
import { classNameOf } from "../../values/objects.js";

/** An option's values, the first being its default; or what it takes in words, with a test. */
type Allowed = readonly unknown[] | { takes: string; test: (value: unknown) => boolean };

export const countFrom = (least: number): Allowed => ({
  takes: `a whole number from ${least} to 1000`,
  test: (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= 1000,
});

/** Gives the options that differ from their defaults, and the message. A wrong option throws. */
export function optionsAndMessage<Params>(
  rule: string,
  first: unknown,
  second: unknown,
  allowed: Readonly<Record<keyof Params, Allowed>>,
): [params: Params, message: unknown] {
  const params: Record<string, unknown> = {};
  if (classNameOf(first) !== "Object")
    return [params as Params, first === undefined ? second : first];
  const names = Object.keys(allowed);
  const options = first as Record<string, unknown>;
  const stray = Object.keys(options).find((name) => !names.includes(name));
  if (stray !== undefined) {
    const advice = `it takes ${either(names)}, and then a message as its next argument`;
    throw new DefinitionError(`${rule}: unknown option ${quote(stray)}; ${advice}`);
  }
  for (const [name, values] of Object.entries<Allowed>(allowed)) {
    const value = options[name];
    const listed = !("takes" in values);
    if (value === undefined || (listed && value === values[0])) continue;
    if (listed ? !values.includes(value) : !values.test(value)) {
      const takes = listed ? listValues(values.filter((one) => one !== undefined)) : values.takes;
      throw new DefinitionError(
        `${rule}: expected ${name} as ${takes}, got ${describeValue(value)}`,
      );
    }
    params[name] = value;
  }
  return [params as Params, second];
}
