import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { Random } from "../../../core/src/testing/random.js";
import { agrees as readsAlike, readerOf } from "../testing/reading.js";
import { FAST_TIERS } from "../testing/tiers.js";
import { agrees, fast, FROM_TYPED } from "../testing/value-jobs.js";

const Status = t.enumOf(["open", "paid"]);
const Customer = t.object({ type: t.literal("customer"), id: t.string });
const Id = t.string.with(t.maxLength(5));
const many = Array.from({ length: 30 }, (_, index) => `v${index}`);

describe.each(FAST_TIERS)("on %s, no member is tried", (tier) => {
  it.each<[string, t.Codec, unknown]>([
    ["an enum that may grow", t.orUnknown(Status), "paid"],
    ["a long one", t.orUnknown(t.enumOf(many)), "v29"],
    ["one of numbers", t.orUnknown(t.enumOf([1, 2])), 2],
    ["one behind lazy and nullable", t.orUnknown(t.nullable(t.lazy(() => Status))), "open"],
    ["any string, with some suggested", t.union([t.string, Status]), "held"],
    ["the same the other way round", t.union([Status, t.string]), "held"],
    ["an id that may be expanded", t.orUnknown(t.union([Id, Customer]), {}), "c_1"],
    ["its object", t.orUnknown(t.union([Id, Customer]), {}), { type: "customer", id: "c" }],
    ["an object with no tag", t.orUnknown(t.union([t.object({ r: t.int })]), {}), { r: 1 }],
  ])("for %s", (_, union, item) => {
    const codec = t.object({ field: union, list: t.array(union) });
    const value = { field: item, list: [item] };
    const text = JSON.stringify(value);
    // Only the plain path asks for this option.
    let runs = 0;
    const options = {
      get maxIssues() {
        return ++runs;
      },
    };
    expect(readerOf(codec, tier)(text, options)).toEqual(value);
    expect(fast("stringify", codec, value, options, tier)).toBe(text);
    expect(fast("decode", codec, value, options, tier)).toEqual(value);
    expect(runs).toBe(0);
    expect(t.parse(codec, text, options).ok && runs).toBeGreaterThan(0);
    const reasons = t.explain(t.compile(codec)).parts.map(({ reason }) => reason);
    expect(reasons.join()).not.toContain("tried");
  });
});

const VALUES = ["a", "b", "A", "abc", "é😀", "", 1, 2, 1.5, true, null, [], { r: 1 }, { raw: {} }];

function randomAlternatives(random: Random, depth: number): t.Codec {
  const inner = () => randomAlternatives(random, depth - 1);
  const members = () => Array.from({ length: 1 + random.below(3) }, inner);
  const leaves = [
    () => t.enumOf(["a", random.pick(["b", "abc", 1])]),
    () => t.enumOf(["a", "b"], { wire: { a: "b", b: random.pick(["a", 2]) } }),
    () => t.enumOf(["a"], { ignoreCase: true }),
    () => t.enumWithDefault(["b"], "abc"),
    () => t.literal(random.pick(["a", "b", 1, true, null])),
    () => t.orUnknown(t.enumOf([random.pick(["a", 1])])),
    () => random.pick([t.string, t.int, t.boolean, t.object({ r: t.int })]),
    () => t.string.with(random.pick([t.maxLength(2), t.minLength(2), t.uppercase(), t.hex()])),
  ];
  const wrappers = [
    () => t.union(members()),
    () => t.firstOf(members()),
    () => t.orUnknown(inner(), {}),
    () => t.nullable(inner()),
    (codec = inner()) => t.lazy(() => codec),
  ];
  return random.pick(depth > 0 && random.chance(0.8) ? wrappers : leaves)() as t.Codec;
}

it("every tier gives a scalar to the same member as the plain path", () => {
  let ranFast = 0;
  for (let seed = 1; seed <= 100; seed++) {
    const union = randomAlternatives(new Random(seed), 3);
    const codec = t.object({ field: t.optional(union), list: t.array(union) });
    for (const item of VALUES) {
      for (const value of [{ field: item, list: [] }, { list: [item] }]) {
        ranFast += Number(readsAlike(codec, JSON.stringify(value)));
        for (const operation of [...FROM_TYPED, "decode" as const]) agrees(operation, codec, value);
      }
    }
  }
  expect(ranFast).toBeGreaterThan(500);
});
