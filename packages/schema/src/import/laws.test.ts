import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { fromJsonSchema } from "twoway/schema";
import { expect, test } from "vitest";
import { fits } from "./check/evaluate.js";
import { loadSchemas } from "./load/load.js";
import { randomSchema, randomValue } from "./testing/random-schemas.js";
import { verdictsOf } from "./testing/verdicts.js";

const values = fc.sample(randomValue, { seed: 1, numRuns: 60 });

test("the ordinary codecs of a random schema take just what its keywords do", () => {
  let taken = 0;
  const law = fc.property(randomSchema, (schema) => {
    const takes = verdictsOf(fromJsonSchema(schema));
    const [loaded] = loadSchemas(schema, ["#"], {}).roots;
    for (const value of values) {
      const valid = fits(loaded, value);
      if (takes(JSON.stringify(value)) !== valid)
        throw new Error(`${JSON.stringify(value)} is ${valid ? "" : "in"}valid`);
      taken += Number(valid);
    }
  });
  fc.assert(law, { seed: 2, numRuns: 100 });
  expect(taken).toBeGreaterThan(2000);
});

test("the keywords of a random schema take what Ajv takes", () => {
  const ajv = new Ajv2020({ strict: false, validateSchema: false, allErrors: true });
  // Its code for `unevaluated*` throws on some of these schemas, so the official suite alone covers that.
  ajv.opts.unevaluated = false;
  const law = fc.property(randomSchema, (schema) => {
    fc.pre(!JSON.stringify(schema).includes("unevaluated"));
    const check = ajv.compile(schema);
    const [loaded] = loadSchemas(schema, ["#"], {}).roots;
    expect(values.filter((value) => fits(loaded, value) !== check(value))).toEqual([]);
  });
  fc.assert(law, { seed: 3, numRuns: 150 });
});
