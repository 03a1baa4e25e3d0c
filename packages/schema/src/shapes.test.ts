import * as t from "twoway/browser";
import { expect, test } from "vitest";
import { diff, inspect, sample, toJsonSchema } from "./index.js";
import { fromSnapshot } from "./snapshot/from-snapshot.js";
import { toSnapshot } from "./snapshot/to-snapshot.js";

const Text = t.object({ type: t.literal("text"), delta: t.string });
const Other = t.object({ type: t.string });
const stock = (rest: t.AnyCodec) => t.object({ shop: t.string }, { rest });
const page = (least: number) => t.templateLiteral(["p", t.int.with(t.min(least))]);

test.each<[string, t.AnyCodec, number]>([
  ["rest", stock(t.int), 2],
  ["firstOf", t.firstOf([Text, Other]), 2],
  ["readonly", t.readonly(t.array(t.int)), 1],
  ["templateLiteral", t.templateLiteral([t.number, t.enumOf(["px", "em"])]), 1],
  ["a template with rules", t.templateLiteral(["user_", t.string.with(t.uuid())]), 2],
  ["intersection", t.intersection(t.object({ id: t.int }), t.union([Text, Other])), 1],
])("%s has samples, and a snapshot with no change", (_, codec, version) => {
  expect(t.is(codec, sample(codec))).toBe(true);
  const snapshot = toSnapshot(codec);
  expect(snapshot.version).toBe(version);
  expect(diff(fromSnapshot(snapshot), codec)).toMatchObject({
    backward: "compatible",
    forward: "compatible",
    changes: [],
  });
});

test("rest is additionalProperties", () => {
  expect(toJsonSchema(stock(t.boolean))).toMatchObject({
    additionalProperties: { type: "boolean" },
  });
  expect(inspect(stock(t.int))).toMatchObject({ unknownKeys: "keep", rest: { kind: "int" } });
});

test("diff sees a change of rest, of a part's rule, and from firstOf to union", () => {
  expect(diff(stock(t.int), stock(t.number))).toMatchObject({
    backward: "compatible",
    forward: "breaking",
  });
  expect(diff(page(-1e15), page(1e15)).backward).toBe("breaking");
  expect(diff(t.firstOf([Text, Other]), t.union([Text, Other])).backward).toBe("breaking");
});
