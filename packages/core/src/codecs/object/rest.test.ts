import { expect, test } from "vitest";
import * as t from "../../index.js";
import { faults, warningsIn } from "../../testing/outcomes.js";

const Log = t.object({ hostName: t.string }, { naming: "snake_case", rest: t.date });
const EPOCH = "1970-01-01T00:00:00.000Z";

test("other keys are read and written with the codec", () => {
  const value = t.decodeOrThrow(Log, { start: EPOCH, host_name: "a" });
  expect(value).toEqual({ hostName: "a", start: new Date(0) });
  expect(t.encode(Log, value)).toEqual({ host_name: "a", start: EPOCH });
  expect(faults(t.decode(Log, { stop: 1 }))).toEqual(["missing $.host_name", "type $.stop"]);
  expect(t.is(Log, { hostName: "a", stop: EPOCH })).toBe(false);
});

test("a key that is a field's property name is left out, with a warning", () => {
  const result = t.decode(Log, { host_name: "a", hostName: EPOCH });
  expect(result).toMatchObject({ value: { hostName: "a" } });
  expect(warningsIn(result)).toEqual(["unknown_key $.hostName"]);
});

test("a query spells the other keys as their codec does", () => {
  const Filter = t.object({ q: t.string }, { rest: t.array(t.int) });
  expect(t.decodeQuery(Filter, "q=1&size=2&year=3&year=4")).toMatchObject({
    value: { q: "1", size: [2], year: [3, 4] },
  });
});

test("a patch merges into the other keys, and null removes one", () => {
  const Points = t.object({ n: t.int }, { rest: t.object({ x: t.int, y: t.int }) });
  const change = t.decodeOrThrow(t.patch(Points), { a: { y: 5 }, b: null });
  const old = t.decodeOrThrow(Points, { n: 1, a: { x: 1, y: 2 }, b: { x: 0, y: 0 } });
  expect(t.applyPatch(Points, old, change)).toEqual({
    ok: true,
    value: { n: 1, a: { x: 1, y: 5 } },
  });
});

test("a view hides fields inside the other keys, and refuses a union that would show them", () => {
  const User = t.object({ name: t.string, email: t.visibleIn("admin", t.string) });
  const Team = t.object({}, { rest: User });
  const team = { lead: { name: "Ada", email: "ada@example.com" } };
  expect(t.encode(t.view(Team, "public"), team)).toEqual({ lead: { name: "Ada" } });
  expect(() => t.view(t.union([Team, t.record(t.json)]), "public")).toThrow('"email"');
});

test("a wrong definition throws", () => {
  expect(() => t.object({}, { rest: t.int, unknownKeys: "reject" })).toThrow("with rest");
  expect(() => t.object({}, { rest: t.optional(t.int) as never })).toThrow("rest: optional");
  expect(() => t.object({}, { rest: undefined as never })).toThrow("import cycle");
  expect(() => t.object({ log: t.inline(Log) })).toThrow("cannot be inline");
});
