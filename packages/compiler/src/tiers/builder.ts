// A store under a computed key searches the properties that the object already has, so for a wide
// object those stores cost more than reading its values does. A builder has one statement for each
// field, with the key written out. It is far quicker to generate and to warm up than a whole reader.
import { setOwn } from "@twoway/core/internal";
import { quote } from "../program/quote.js";
import { ABSENT } from "../runtime/read/members.js";
import { plainCalls } from "../runtime/read/plain.js";
import { defaultOf } from "../tables/assemble.js";
import type { Builder, ObjectTable } from "../tables/object-table.js";

/** Does what `assemble` does, for an object with no inline field. It throws where evaluating is forbidden. */
export function generateBuilder({ fields, typed }: ObjectTable): Builder {
  const statements = fields.map((field, slot) => {
    if (!field) return "";
    const name = quote(field.name);
    const given = `values[${slot}]`;
    const store = (value: string): string =>
      field.assignable ? `object[${name}] = ${value};` : `setOwn(object, ${name}, ${value});`;
    if (field.optional) return `if (${given} !== ABSENT && ${given} !== undefined) ${store(given)}`;
    const filled = `${given} === ABSENT ? defaultOf(fields[${slot}], depth, calls) : ${given}`;
    return store(field.default ? filled : given);
  });
  const scope = { Empty: typed.Empty, ABSENT, setOwn, defaultOf, fields, calls: plainCalls };
  const source = `"use strict";
return function build(values, depth) {
const object = new Empty();
${statements.join("\n")}
return object;
};`;
  return new Function(...Object.keys(scope), source)(...Object.values(scope)) as Builder;
}
