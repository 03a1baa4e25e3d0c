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

  it("lets no hidden field through as a kept key, or by another union member", () => {
    const Open = t.object(
      { id: t.int, pin: t.visibleIn("admin", t.rename("PIN", t.int)) },
      { unknownKeys: "keep" },
    );
    expect(t.encode(t.view(Open, "public"), { id: 1, pin: 2, PIN: 3 })).toEqual({ id: 1 });
    expect(t.encode(t.view(t.union([User, t.json]), "public"), user)).toEqual(seen);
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
