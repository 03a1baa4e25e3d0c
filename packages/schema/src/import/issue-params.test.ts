import * as t from "@twoway/core";
import { expect, test } from "vitest";
import { fromJsonSchema } from "../index.js";

const LONG = 12345678901234567890n;

test.each([
  [{ enum: [LONG, 1] }, 2],
  [{ enum: [{ ids: [LONG] }] }, 2],
  [{ not: { const: LONG } }, LONG],
])("a long integer in a schema is a string in an issue's params: %#", (schema, value) => {
  const result = t.decode(fromJsonSchema(schema as never), value);
  expect(JSON.stringify(!result.ok && result.issues[0]?.params)).toContain(`"${LONG}"`);
});
