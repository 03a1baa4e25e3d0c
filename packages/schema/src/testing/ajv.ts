import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { decode, email, string } from "@twoway/core/internal";
import type { JsonSchema, JsonSchemaTarget } from "../index.js";

const options = {
  strict: false,
  ownProperties: true,
  multipleOfPrecision: 6,
  code: { optimize: false },
};
const validators = { new: new Ajv2020(options), old: new Ajv(options) };
for (const ajv of Object.values(validators)) {
  addFormats.default(ajv);
  // Ajv's own refuses mailboxes that RFC 5321, and so JSON Schema, allows: "a b"@[127.0.0.1].
  const address = string.with(email());
  ajv.addFormat("email", (text) => decode(address, text).ok);
}

/** OpenAPI 3.0 is draft-07 with `nullable`, which Ajv knows, and with exclusive bounds as flags. */
function withNumericBounds(_key: string, value: any): unknown {
  for (const [flag, bound] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ] as const) {
    if (value?.[flag] === true) value = { ...value, [flag]: value[bound], [bound]: undefined };
  }
  return value;
}

/** Ajv's verdict on a value. Compiling checks the schema against its dialect's own. */
export function ajvFor(
  schema: JsonSchema,
  target: JsonSchemaTarget = "draft-2020-12",
): (value: unknown) => boolean {
  const ajv = target === "draft-2020-12" ? validators.new : validators.old;
  const copy = JSON.parse(
    JSON.stringify(schema, target === "openapi-3.0" ? withNumericBounds : undefined),
  );
  const validate = ajv.compile(copy);
  ajv.removeSchema(copy);
  return (value) => validate(value) as boolean;
}

/**
 * Ajv passes over a property named `__proto__`, calls one named `toString` when it compares items,
 * and reads doubles, which cannot hold every number of a text.
 */
export function isBeyondAjv(text: string, schema: unknown): boolean {
  const both = text + JSON.stringify(schema);
  const comparesItems = both.includes('"uniqueItems"') && /"toString"|\d{16}/.test(text);
  return comparesItems || /__proto__|\d[eE]\+?\d{3}/.test(both);
}
