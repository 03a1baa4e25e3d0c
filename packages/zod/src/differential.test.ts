// For a long run: ZOD_SCHEMAS=20000 ZOD_SEED=1000 npm run vitest -- run zod/src/differential
import { expect, test } from "vitest";
import * as zod from "zod";
import * as zod40 from "zod-4.0";
import * as zod41 from "zod-4.1";
import * as zod43 from "zod-4.3";
import * as mini from "zod/mini";
import { Random } from "../../core/src/testing/random.js";
import { comparing } from "./testing/compare.js";
import { nearMiss, randomSchema, schemaFrom } from "./testing/random-schema.js";

const COUNT = Number(process.env["ZOD_SCHEMAS"] ?? 120);
const FIRST_SEED = Number(process.env["ZOD_SEED"] ?? 0);

test.each([
  ["Zod", zod, COUNT],
  ["Zod Mini", mini, COUNT / 4],
  ["Zod 4.0", zod40, COUNT / 4],
  ["Zod 4.1", zod41, COUNT / 4],
  ["Zod 4.3", zod43, COUNT / 4],
])(
  "random schemas of %s take the same values, give equal output and keep their messages",
  { timeout: COUNT * 200 },
  (_, z, count) => {
    const tally = { taken: 0, refused: 0 };
    for (let seed = FIRST_SEED; seed < FIRST_SEED + count; seed++) {
      const random = new Random(seed);
      const { code, value } = randomSchema(random, 1 + (seed % 3));
      try {
        const compare = comparing(schemaFrom(code, z), tally);
        for (let round = 0; round < 8; round++)
          compare(round % 2 ? nearMiss(value(), random) : value());
      } catch (error) {
        expect.fail(`seed ${seed}: ${code}\n${String(error)}`);
      }
    }
    expect(Math.min(tally.taken, tally.refused)).toBeGreaterThan(count * 3);
  },
);
