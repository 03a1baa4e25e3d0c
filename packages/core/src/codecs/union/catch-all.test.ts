import { expect, test } from "vitest";
import * as t from "../../index.js";

const Added = t.object({
  type: t.literal("added"),
  item: t.union([t.object({ type: t.literal("text") }), t.object({ type: t.literal("call") })]),
});
const Delta = t.object({ type: t.literal("delta"), text: t.string });

test.each<[string, t.AnyCodec]>([
  ["unknown", t.unknown],
  ["any", t.any],
  ["a record", t.record(t.json)],
  ["an object that keeps keys", t.object({ type: t.string }, { unknownKeys: "keep" })],
  ["an object with rest", t.object({}, { rest: t.json })],
  ["a one-way step", t.transform(t.object({ type: t.string }, { rest: t.json }), (all) => all)],
])("%s takes an unlisted tag in union, and in firstOf all that the others refuse", (_, other) => {
  const members = [Added, Delta, other];
  const unlisted = { type: "ping", at: 1 };
  expect(t.decodeOrThrow(t.union(members), unlisted)).toEqual(unlisted);
  for (const chunk of [{ type: "added", item: { type: "image" } }, { type: "delta" }]) {
    expect(t.decodeOrThrow(t.firstOf(members), chunk)).toEqual(chunk);
    expect(t.decode(t.union(members), chunk).ok).toBe(false);
  }
});
