// `nullable: true` allows null, whatever stands beside it.
import { inPlaceOf, keywordsOf, type Schema } from "../schema.js";
import { resolved, takeKeywords } from "./graph.js";

const saysOnlyNullable = (schema: Schema): boolean =>
  !!schema.openApi?.nullable &&
  !keywordsOf(schema).length &&
  schema.annotations?.name === undefined;

const isNullable = (schema: Schema): boolean =>
  !!(schema.openApi?.nullable || resolved(schema).openApi?.nullable);

function allowNull(schema: Schema): void {
  if (inPlaceOf(schema).length || !(schema.type ?? schema.enum)) {
    schema.anyOf = [takeKeywords(schema), { type: ["null"] }];
    return;
  }
  if (schema.type) schema.type = [...new Set([...schema.type, "null" as const])];
  if (schema.enum && !schema.enum.includes(null)) schema.enum = [...schema.enum, null];
}

export function applyNullable(all: readonly Schema[]): void {
  // `{ nullable: true }` also stands alone in an `allOf` or a `oneOf`, and speaks for the whole. And
  // a null that fits two members of a `oneOf` is not meant to be refused for that.
  const nullable = all.filter(
    ({ openApi, allOf = [], oneOf = [] }) =>
      openApi?.nullable ||
      [...allOf, ...oneOf].some(saysOnlyNullable) ||
      oneOf.filter(isNullable).length > 1,
  );
  for (const schema of nullable) {
    for (const keyword of ["allOf", "oneOf"] as const) {
      const others = schema[keyword]?.filter((one) => !saysOnlyNullable(one));
      if (others?.length) schema[keyword] = others;
    }
  }
  nullable.forEach(allowNull);
}
