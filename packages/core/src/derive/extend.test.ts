import { expect, test } from "vitest";
import * as t from "../index.js";
import { faults, messages } from "../testing/outcomes.js";

const User = t
  .object({ userId: t.int, name: t.string })
  .with(t.refine(({ name }) => name !== "", "no name"));
const Span = t.object({ startsAt: t.int, endsAt: t.int }, { naming: "snake_case" }).with(
  t.refine((span) => span.startsAt < span.endsAt, {
    message: "too early",
    fields: ["startsAt", "endsAt"],
  }),
);
const value = { userId: 1, name: "a", startsAt: 1, endsAt: 2 };

test("extend with a codec keeps the rules and the wire names of both", () => {
  const Both = t.extend(User, Span);
  expect(t.encode(Both, value)).toEqual({ userId: 1, name: "a", starts_at: 1, ends_at: 2 });
  expect(messages(t.decode(Both, { userId: 1, name: "", starts_at: 2, ends_at: 1 }))).toEqual([
    "no name",
    "too early",
  ]);
});

test("a naming among the options covers every field", () => {
  expect(t.encode(t.extend(User, Span, { naming: "kebab-case" }), value)).toEqual({
    "user-id": 1,
    name: "a",
    "starts-at": 1,
    "ends-at": 2,
  });
});

test("the last word on other keys wins", () => {
  const Open = t.object({}, { rest: t.int });
  const wire = { userId: 1, name: "a", more: "x" };
  expect(faults(t.decode(t.extend(User, Open), wire))).toEqual(["type $.more"]);
  expect(faults(t.decode(t.extend(Open, User), wire))).toEqual(["type $.more"]);
  expect(faults(t.decode(t.extend(Open, User, { unknownKeys: "reject" }), wire))).toEqual([
    "unknown_key $.more",
  ]);
  expect(t.decodeOrThrow(t.extend(User, {}, { unknownKeys: "keep" }), wire)).toEqual(wire);
});

test("a field that either side has omitted is never kept", () => {
  const Open = t.extend(
    t.object({}, { unknownKeys: "keep" }),
    t.omit(t.object({ hash: t.string }), ["hash"]),
  );
  expect(t.encode(Open, { hash: "x", other: 1 })).toEqual({ other: 1 });
});

test("extend refuses a codec that is no object", () => {
  expect(() => t.extend(User, t.record(t.int) as never)).toThrow("got one of kind record");
});

test("partial and required change only the fields that are named", () => {
  const Started = t.partial(Span, ["endsAt"]);
  expect(faults(t.decode(Started, {}))).toEqual(["missing $.starts_at"]);
  expect(t.decode(Started, { starts_at: 2 }).ok).toBe(true);
  expect(messages(t.decode(Started, { starts_at: 2, ends_at: 1 }))).toEqual(["too early"]);
  expect(faults(t.decode(t.required(t.partial(Span), ["endsAt"]), {}))).toEqual([
    "missing $.ends_at",
  ]);
  expect(() => t.partial(Span, ["end" as never])).toThrow('partial: there is no field "end"');
});
