// The schemas that npm packages export, on generated values and on near misses of those.
import * as mcp from "@modelcontextprotocol/core";
import * as ai from "ai";
import type { Codec } from "twoway/browser";
import { sample, toJsonSchema } from "twoway/schema";
import { expect, test } from "vitest";
import { Random } from "../../core/src/testing/random.js";
import { fromZod } from "./index.js";
import { comparing } from "./testing/compare.js";
import { nearMiss } from "./testing/random-schema.js";

const schemasIn = (exports: object): [string, any][] =>
  Object.entries(exports).filter(([, value]) => value?._zod?.run);

test.each([
  ["@modelcontextprotocol/core", mcp, 150, 1],
  ["ai", ai, 5, 10],
])("the schemas of %s", (_, exports, fewest, seeds) => {
  const schemas = schemasIn(exports);
  expect(schemas.length).toBeGreaterThanOrEqual(fewest);
  const random = new Random(1);
  const tally = { taken: 0, refused: 0 };
  for (const [name, schema] of schemas) {
    const codec = fromZod(schema) as Codec;
    expect(toJsonSchema(codec), name).toHaveProperty("$schema");
    const compare = comparing(schema, tally);
    for (let seed = 0; seed < seeds; seed++) {
      const value = sample(codec, { seed });
      expect(schema.safeParse(value).error, name).toBeUndefined();
      for (const input of [value, nearMiss(value, random), nearMiss(value, random)]) compare(input);
    }
  }
  expect(tally.refused).toBeGreaterThan((schemas.length * seeds) / 2);
});
