import * as t from "twoway/browser";
import { expect, it } from "vitest";
import { readerSource } from "../testing/reading.js";

const SAMPLES = {
  object: t.object({
    id: t.int64,
    status: t.enumOf(["open", "paid"]),
    placedAt: t.rename("placed_at", t.date),
    tags: t.array(t.string.with(t.minLength(1))),
    note: t.optional(t.nullable(t.string)),
  }),
  union: t.union([
    t.string,
    t.object({ kind: t.literal("dot") }),
    t.object({ kind: t.literal("ring"), radius: t.number }),
  ]),
  wide: t.object(
    Object.fromEntries(
      [..."abcdefghijklm"].map((key) => [key, key < "c" ? t.nullable(t.int) : t.string]),
    ),
  ),
};

it.each(Object.entries(SAMPLES))(
  "the reader of the %s sample is as reviewed",
  async (name, codec) => {
    await expect(readerSource(codec)).toMatchFileSnapshot(`__snapshots__/${name}.txt`);
  },
);
