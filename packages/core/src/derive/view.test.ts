import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { faults } from "../testing/outcomes.js";

const User = t.object({
  name: t.string,
  password: t.visibleIn(["create"], t.string),
  email: t.visibleIn(["admin", "create"], t.string.with(t.email()), {
    mask: (email) => `${email[0]}***`,
  }),
});
const user = { name: "a", password: "hunter2", email: "a@example.com" };
const seen = { name: "a", email: "a***" };

describe("view", () => {
  it("has just its fields, masks the rest that can be, and reads what it writes", () => {
    expect(t.encode(User, user)).toEqual(user);
    expect(t.encode(t.view(User, "admin"), user)).toEqual({ name: "a", email: "a@example.com" });
    const Public = t.view(User, "public");
    expect(t.parseOrThrow(Public, t.stringify(Public, user))).toEqual(seen);
    expect(t.decodeOrThrow(Public, user)).not.toHaveProperty("password");
  });

  it("reaches through every container", () => {
    const Team = t.object({
      lead: t.optional(t.nullable(t.describe(User, { name: "User" }))),
      pair: t.tuple([User], t.union([t.string, User])),
      byName: t.record(t.lazy(() => User)),
      byId: t.map(t.int, t.set(User)),
      flat: t.inline(User),
      packed: t.jsonString(t.tagged("kind", { user: User })),
      get teams() {
        return t.array(Team);
      },
    });
    const team = {
      lead: user,
      pair: [user, user] as const,
      byName: { a: user },
      byId: new Map([[1, new Set([user])]]),
      flat: user,
      packed: user,
      teams: [],
    };
    for (const codec of [t.view(Team, "public"), t.compile(t.view(Team, "public"))]) {
      const text = t.stringify(codec, { ...team, teams: [team] });
      expect(text).not.toMatch(/hunter2|example/);
      expect(text.match(/a\*\*\*/g)).toHaveLength(14);
    }
  });

  it("lets no hidden field through as a kept key", () => {
    const Open = t.object(
      { id: t.int, pin: t.visibleIn("admin", t.rename("PIN", t.int)) },
      { unknownKeys: "keep" },
    );
    expect(t.encode(t.view(Open, "public"), { id: 1, pin: 2, PIN: 3 })).toEqual({ id: 1 });
  });

  it("makes a class a plain object, and still tells instances apart", () => {
    class Dog {
      name = "a";
      chip = 1;
    }
    class Cat {
      name = "b";
      chip = 2;
    }
    const fields = { name: t.string, chip: t.visibleIn("vet", t.int) };
    const Pet = t.view(
      t.tagged("kind", { dog: t.classOf(Dog, fields), cat: t.classOf(Cat, fields) }),
      "public",
    );
    for (const codec of [Pet, t.compile(Pet)])
      expect(t.stringify(codec, new Cat())).toBe('{"kind":"cat","name":"b"}');
    expect(t.decodeOrThrow(Pet, { kind: "dog", name: "a" })).toStrictEqual({ name: "a" });
  });

  it("checks a value's type before the mask sees it", () => {
    expect(
      faults(() => t.encode(t.view(User, "public"), { name: "a", email: null } as never)),
    ).toEqual(["type $.email"]);
  });

  it("is a wrong definition where a marked field is out of reach", () => {
    const Wrapped = t.custom(User, { decode: (value) => value, encode: (value) => value });
    expect(() => t.view(t.array(Wrapped), "public")).toThrow(/"password".*under custom/);
  });

  it("keeps a rule only where it sees what it was written for", () => {
    const rule = (...fields: ("name" | "password")[]) =>
      User.with(t.refine(() => false, { message: "no", ...(fields.length && { fields }) }));
    expect(t.is(t.view(rule("name"), "public"), seen)).toBe(false);
    expect(t.is(t.view(rule("password"), "public"), seen)).toBe(true);
    expect(t.is(t.view(rule(), "create"), user)).toBe(false);
    expect(() => t.view(rule("name", "password"), "public")).toThrow(/reads the field "password"/);
    expect(() => t.view(rule(), "public")).toThrow(/cannot be kept/);
  });
});

describe("what a view hides stays hidden", () => {
  const staff = <C extends t.AnyField>(codec: C) => t.visibleIn(["staff"], codec);

  it("refuses a union whose hidden tag decided who hides a field", () => {
    const Open = t.object({ kind: staff(t.literal("open")), note: t.string });
    const Closed = t.object({ kind: staff(t.literal("closed")), note: staff(t.string) });
    expect(() => t.view(t.union([Open, Closed]), "guest")).toThrow('hides the field "note"');
    const nested = t.union([t.object({ all: t.array(Open) }), t.object({ all: t.array(Closed) })]);
    expect(() => t.view(nested, "guest")).toThrow('hides the field "note"');
    expect(() => t.view(t.tagged("type", { Open }, { otherwise: Closed }), "guest")).toThrow(
      '"note"',
    );
    const closed = { kind: "closed", note: "n" } as const;
    expect(t.encode(t.view(t.union([Open, Closed]), "staff"), closed)).toEqual(closed);
  });

  it("takes a union that a shown tag, a required key or a class still decides", () => {
    const open = { note: t.string, key: staff(t.int) };
    const closed = { note: staff(t.string) };
    const byTag = t.union([
      t.object({ kind: t.literal("open"), ...open }),
      t.object({ kind: t.literal("closed"), ...closed }),
    ]);
    const value = { kind: "closed", note: "n" } as const;
    expect(t.encode(t.view(byTag, "guest"), value)).toEqual({ kind: "closed" });
    const byKey = t.union([t.object({ url: t.string, ...open }), t.object(closed)]);
    expect(t.encode(t.view(byKey, "guest"), { note: "n" })).toEqual({});
    class Closed {
      note = "n";
    }
    const byClass = t.union([t.object(open), t.classOf(Closed, closed)]);
    expect(t.encode(t.view(byClass, "guest"), new Closed())).toEqual({});
  });

  const Door = t.object({ name: t.string, code: staff(t.int) });
  const Kept = t.object({ name: t.string }, { unknownKeys: "keep" });
  const same = <T>(value: T): T => value;

  it.each<[string, t.AnyCodec, t.AnyCodec]>([
    ["json", Door, t.json],
    ["unknown", t.array(Door), t.nullable(t.unknown)],
    ["a record", Door, t.record(t.union([t.string, t.int]))],
    ["kept keys", Door, Kept],
    ["kept keys above it", t.object({ name: t.string, door: Door }), Kept],
    ["kept keys beside a record", t.record(Door), t.object({}, { unknownKeys: "keep" })],
    ["a field", t.object({ door: Door }), t.object({ door: t.optional(t.json) })],
    ["items", t.tuple([Door]), t.array(t.json)],
    ["a tuple with the same tag", t.tuple([t.literal(1), Door]), t.tuple([t.literal(1), t.json])],
    ["a tuple's rest", t.tuple([t.int], Door), t.tuple([], t.json)],
    ["a record of lists", t.object({ code: staff(t.array(t.int)) }), t.record(t.array(t.int))],
    ["a set", t.set(Door), t.set(t.json)],
    ["a map", t.map(t.string, Door), t.map(t.string, t.json, { as: "entries" })],
    ["a custom codec", Door, t.custom(t.json, { decode: same, encode: same })],
    ["a hidden tag", t.object({ code: staff(t.literal(1)) }), t.json],
  ])("refuses a catch-all member that could write a hidden field: %s", (_, owner, catchAll) => {
    const boxed = (inside: t.AnyCodec) => t.object({ inside });
    const tagged = t.tagged("type", { owner: boxed(owner) }, { otherwise: boxed(catchAll) });
    for (const codec of [t.union([owner, catchAll]), t.union([catchAll, owner]), tagged]) {
      expect(() => t.view(codec, "guest")).toThrow('hides the field "code", but another takes any');
      expect(() => t.view(codec, "staff")).not.toThrow();
    }
  });

  it("takes a catch-all member that the hidden field cannot reach", () => {
    const Tagged = t.extend(Door, { kind: t.literal("door") });
    const door = { kind: "door", name: "a", code: 1, other: 2 };
    const write = (members: t.AnyCodec[], value: unknown) =>
      t.encode(t.view(t.union(members), "guest"), value);
    expect(write([t.json, Tagged], door)).toEqual({ kind: "door", name: "a" });
    expect(faults(() => write([Tagged, t.json], { ...door, name: 1 }))).toEqual(["type $.name"]);
    expect(write([t.array(t.json), Door], door)).toEqual({ name: "a" });
    expect(write([t.object({ name: t.json }), Door], door)).toEqual({ name: "a" });
    const Hiding = t.extend(Kept, { code: staff(t.int) });
    expect(write([Door, Hiding], door)).toEqual({ kind: "door", name: "a", other: 2 });
  });

  it("takes a record of containers beside a hidden scalar, and tuples that differ", () => {
    const door = { name: "a", code: 1 };
    const write = (codec: t.AnyCodec, value: unknown) => t.encode(t.view(codec, "guest"), value);
    const Plan: t.Codec = t.union([t.record(t.lazy(() => Plan)), Door]);
    expect(write(Plan, { hall: { front: door } })).toEqual({ hall: { front: { name: "a" } } });
    expect(write(t.union([t.record(t.array(t.string)), Door]), door)).toEqual({ name: "a" });
    const tagged = [t.tuple([t.literal("log"), t.json]), t.tuple([t.literal("door"), Door])];
    expect(write(t.union(tagged), ["door", door])).toEqual(["door", { name: "a" }]);
    const placed = [t.tuple([t.string, t.json]), t.tuple([Door, t.int])];
    expect(write(t.union(placed), [door, 1])).toEqual([{ name: "a" }, 1]);
  });

  it("keeps no wire name of a hidden or omitted field of an inline object", () => {
    const Flags = t.object({ id: t.int, isAdmin: staff(t.boolean) }, { naming: "snake_case" });
    const Late = t.object({
      id: t.int,
      get isAdmin() {
        return t.rename("is_admin", t.boolean);
      },
    });
    for (const flags of [
      t.view(Flags, "guest"),
      t.omit(Flags, ["isAdmin"]),
      t.pick(Late, ["id"]),
    ]) {
      const Outer = t.object({ flags: t.inline(flags) }, { unknownKeys: "keep" });
      const value = t.decodeOrThrow(Outer, { id: 1, is_admin: true, other: 2 });
      expect(value).toEqual({ flags: { id: 1 }, other: 2 });
    }
  });

  it("refuses a second visibleIn, which would lift the first", () => {
    expect(() => t.visibleIn(["guest"], t.optional(staff(t.string)))).toThrow("marked already");
  });

  it("never stores a mask in place of the value", () => {
    const Card = t.object({
      name: t.string,
      number: t.visibleIn(["staff"], t.string, { mask: () => "***" }),
    });
    const card = { name: "a", number: "4711" };
    const changed = { name: "b", number: "4711" };
    expect(t.applyPatch(t.view(Card, "guest"), card, { name: "b" })).toEqual({
      ok: true,
      value: changed,
    });
    const target = { card };
    t.decodeInto(t.view(t.object({ card: t.inline(Card) }), "guest"), target, { name: "b" });
    expect(target).toEqual({ card: changed });
  });

  it("hands a mask null only where it was written for null", () => {
    const last = t.visibleIn(["staff"], t.string, { mask: (text) => text.slice(-1) });
    const any = t.visibleIn(["staff"], t.nullable(t.string), { mask: () => "***" });
    const Both = t.view(t.object({ last: t.nullable(last), any }), "guest");
    expect(t.encode(Both, { last: null, any: null })).toEqual({ last: null, any: "***" });
    expect(t.encode(Both, { last: "ab", any: "ab" })).toEqual({ last: "b", any: "***" });
  });
});
