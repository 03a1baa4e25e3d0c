// Small schemas and values over the same few keys and scalars, so that they often meet.
import fc from "fast-check";

const key = fc.constantFrom("a", "b", "kind");
const scalar = fc.constantFrom("x", "y", "long", 0, 1, 2.5, true, null);
const type = fc.constantFrom("string", "integer", "number", "boolean", "null", "array", "object");
const count = fc.nat(2);
const plain = { noNullPrototype: true };

export const randomValue = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, scalar, fc.array(tie("value"), { maxLength: 3 }), {
    weight: 3,
    arbitrary: fc.dictionary(key, tie("value"), plain),
  }),
})).value;

export const randomSchema = fc.letrec<Record<string, any>>((tie) => {
  const schema = tie("schema");
  // Only a member may refer to the root, or the reference would never end.
  const member = fc.oneof({ weight: 7, arbitrary: schema }, fc.constant({ $ref: "#" }));
  const several = fc.array(schema, { minLength: 1, maxLength: 3 });
  const keys = fc.uniqueArray(key, { maxLength: 2 });
  const one = (keywords: Record<string, fc.Arbitrary<unknown>>) => fc.record(keywords, plain);
  const leaf = fc.oneof(
    fc.boolean(),
    one({ type }),
    one({ type: fc.uniqueArray(type, { minLength: 1, maxLength: 3 }) }),
    one({ const: scalar }),
    one({ enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 }) }),
    one({ required: keys }),
    ...["minimum", "maxLength", "minItems", "maxItems", "maxProperties"].map((name) =>
      one({ [name]: count }),
    ),
  );
  const object = fc.record(
    {
      type: fc.constant("object"),
      properties: fc.dictionary(key, fc.oneof(leaf, member), plain),
      required: keys,
      additionalProperties: leaf,
    },
    { ...plain, requiredKeys: ["type", "properties"] },
  );
  const branch = fc.oneof(
    { weight: 4, arbitrary: object },
    ...["allOf", "anyOf", "oneOf"].flatMap((name) => [
      one({ [name]: several }),
      one({ [name]: fc.array(object, { minLength: 2, maxLength: 3 }) }),
    ]),
    ...["items", "contains", "additionalProperties", "unevaluatedProperties"].map((name) =>
      one({ [name]: member }),
    ),
    one({ prefixItems: several, minItems: count }),
    one({ patternProperties: one({ "^[ak]": member }) }),
    one({ propertyNames: leaf }),
    one({ dependentSchemas: one({ a: schema }) }),
    one({ not: schema }),
    one({ if: schema, then: schema, else: schema }),
    one({ uniqueItems: fc.boolean() }),
  );
  const joined = fc.tuple(branch, fc.oneof(branch, leaf)).map(([a, b]) => Object.assign({}, a, b));
  return {
    schema: fc.oneof({ maxDepth: 3 }, leaf, branch, joined),
    root: fc.oneof(branch, joined),
  };
}).root;
