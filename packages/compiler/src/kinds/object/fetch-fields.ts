// Taking the members of `value` into variables, each with one read.
import type { ResolvedField } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import { quote } from "../../program/quote.js";
import type { Outcome, ValueContext } from "../../transform/context.js";

/** Fewer optional fields cannot make enough hidden classes to slow a property read down. */
const LEAST_OPTIONAL = 6;

export interface Fetching {
  /** Goes before all the fields. */
  readonly code: Code;
  /** Gives a variable, which may be assigned, that holds the field. */
  readonly fetch: (field: ResolvedField) => Outcome;
  /** An expression: whether the objects have very many hidden classes. Absent where they cannot. */
  readonly varied: string | undefined;
}

export function fetching(fields: readonly ResolvedField[], context: ValueContext): Fetching {
  const { program, properties } = context;
  const decoding = context.mode === "decode";
  const keyOf = (field: ResolvedField): string => (decoding ? field.wireName : field.name);
  const read = (field: ResolvedField): string =>
    properties.get("value", keyOf(field), decoding ? "wire" : "typed");
  const keyed = fields.filter((field) => !(decoding && field.inline));
  const optional = keyed.filter((field) => field.optional || field.default);
  if (optional.length < LEAST_OPTIONAL) {
    const fetch = (field: ResolvedField): Outcome => {
      const item = program.name("item");
      return { code: `let ${item} = ${read(field)};`, value: item };
    };
    return { code: undefined, fetch, varied: undefined };
  }

  const counter = program.name("counter");
  program.declare(`const ${counter} = new ${program.helper("HiddenClassCounter")}();`);
  const items = new Map(keyed.map((field) => [field, program.name("item")]));
  const absences = optional.map(
    (field, index) => `(${items.get(field)} === undefined) << ${index % 30}`,
  );
  const code = [
    `let ${[...items.values()].join(", ")};`,
    "let walked = false;",
    `if (${counter}.wide && Object.getPrototypeOf(value) === Object.prototype) {`,
    "let count = 0;",
    "for (const key in value) {",
    "count++;",
    "switch (key) {",
    [...items].map(([field, item]) => `case ${quote(keyOf(field))}: ${item} = value[key]; break;`),
    "}",
    "}",
    // The walk passes over what is not enumerable.
    "walked = count === Object.getOwnPropertyNames(value).length;",
    "}",
    "if (!walked) {",
    [...items].map(([field, item]) => `${item} = ${read(field)};`),
    `if (!${counter}.wide) ${counter}.note(${absences.join(" ^ ")});`,
    "}",
  ];
  return {
    code,
    fetch: (field) => ({ code: undefined, value: items.get(field)! }),
    varied: "walked",
  };
}
