import { nodeOf } from "@twoway/core/internal";
import * as t from "twoway/browser";
import { expect, it } from "vitest";
import { forRandomCodecs } from "../../../core/src/testing/random-codec.js";
import { survey } from "../ahead/survey.js";
import { jobs } from "../jobs.js";
import { generate } from "../program/job.js";

const order = t.object({
  id: t.int,
  status: t.enumOf(["open", "paid"]),
  placedAt: t.rename("placed_at", t.date),
  items: t.array(t.object({ sku: t.string.with(t.minLength(1)), price: t.number })),
  note: t.optional(t.string),
});

it.each(["write", "decode"] as const)("the source of %s reads as it was reviewed", async (name) => {
  const { source } = generate(jobs[name], nodeOf(order, name));
  await expect(source).toMatchFileSnapshot(`__snapshots__/order.${name}.txt`);
});

it("source is the same each time, and refers only to what can be reached from the codec", () => {
  forRandomCodecs(100, {}, ({ codec }) => {
    const node = nodeOf(codec, "generate");
    for (const name of ["write", "decode", "encode", "validate"] as const) {
      const { source, references } = generate(jobs[name], node);
      expect(generate(jobs[name], node).source).toBe(source);
      const nodes = new Set(survey(node)!.nodes);
      expect(references.filter((reference) => !nodes.has(reference.node))).toEqual([]);
    }
  });
});
