import { expect, test } from "vitest";
import * as t from "../../index.js";
import { faults } from "../../testing/outcomes.js";

const Text = t.object({ type: t.literal("text"), delta: t.string });
const Done = t.object({ type: t.literal("done"), tokens: t.int });
const Other = t.object({ type: t.string });
const Chunk = t.firstOf([Text, Done, Other]);

test("a catch-all takes a value whose tag is listed, which union refuses", () => {
  const chunk = { type: "done", tokens: null };
  expect(faults(t.decode(t.union([Text, Done, Other]), chunk))).toEqual(["type $.tokens"]);
  expect(t.decodeOrThrow(Chunk, chunk)).toEqual({ type: "done" });
  expect(t.decodeOrThrow(Chunk, { type: "done", tokens: 3 })).toEqual({ type: "done", tokens: 3 });
  expect(t.decodeOrThrow(Chunk, { type: "ping" })).toEqual({ type: "ping" });
});

test("a member with no tag takes a value that has one", () => {
  const Reply = t.firstOf([Text, Done, t.object({ error: t.string })]);
  expect(t.decodeOrThrow(Reply, { type: "text", error: "busy" })).toEqual({ error: "busy" });
});

test("the first member that fits reads, though a later one would keep more", () => {
  const [short, long] = [t.object({ a: t.int }), t.object({ a: t.int, b: t.int })];
  expect(t.decodeOrThrow(t.firstOf([short, long]), { a: 1, b: 2 })).toEqual({ a: 1 });
  const lists = t.firstOf([t.array(short), t.array(long)]);
  expect(t.decodeOrThrow(lists, [{ a: 1, b: 2 }])).toEqual([{ a: 1 }]);
  expect(t.decodeOrThrow(t.firstOf([Other, Text, Done]), { type: "text", delta: "" })).toEqual({
    type: "text",
  });
});

test("encoding drops no key that some member writes", () => {
  const strict = t.object({ a: t.int }, { unknownKeys: "reject" });
  const codec = t.firstOf([strict, t.object({ a: t.int, b: t.int })]);
  expect(t.encode(codec, t.decodeOrThrow(codec, { a: 1, b: 2 }))).toEqual({ a: 1, b: 2 });
});

test("members may have the same literals, and union points here", () => {
  const members = [Text, t.object({ type: t.literal("text"), parts: t.array(t.string) })] as const;
  expect(t.decode(t.firstOf(members), { type: "text", parts: [] }).ok).toBe(true);
  expect(() => t.union(members)).toThrow("use firstOf");
});

test("where none fits, the issues are those of the closest member", () => {
  const Known = t.firstOf([Text, Done]);
  expect(faults(t.decode(Known, { type: "done", tokens: "" }))).toEqual(["type $.tokens"]);
  expect(faults(t.decode(Known, { type: "dome" }))).toEqual(["value $.type"]);
  expect(() => t.firstOf([])).toThrow("firstOf: expected a list");
});

test("a view refuses a catch-all that would write a hidden field", () => {
  const User = t.object({ type: t.literal("user"), email: t.visibleIn("admin", t.string) });
  expect(() => t.view(t.union([User, t.json]), "public")).not.toThrow();
  expect(() => t.view(t.firstOf([User, t.json]), "public")).toThrow('"email"');
});
