import { describe, expect, it } from "vitest";
import * as t from "../index.js";

const day = new Date("2031-03-09T08:15:30Z");
const Name = t.string.with(t.trim(), t.minLength(1, "name it"));
const isFree = t.refineAsync((name: string) => Promise.resolve(name !== "root"), "taken");
const pathsOf = (result: t.Result<unknown>) =>
  result.ok ? [] : result.issues.map(({ path }) => path.join("."));

class Account {
  name = "";
}
class Cents {
  constructor(readonly count: number) {}
}

/** A Standard Schema that changes a value, as Zod's `trim` and `transform` do. */
const foreign = <T>(change: (value: T) => T, wait = false) => ({
  "~standard": {
    version: 1 as const,
    vendor: "test",
    validate: (value: unknown) =>
      wait ? Promise.resolve({ value: change(value as T) }) : { value: change(value as T) },
  },
});

describe("clean", () => {
  const User = t.object({ userName: Name }, { naming: "snake_case" });
  const row = { userName: " Ada ", passwordHash: "x" };
  const user = { userName: "Ada" };
  const Tree: t.AnyCodec = t.object({ user: User, next: t.optional(t.lazy(() => Tree)) });

  it.each<[string, t.AnyField, unknown, unknown]>([
    ["an object", User, row, user],
    ["an instance with getters", User, Object.create(row), user],
    ["an array", t.array(User), [row], [user]],
    ["a tuple's rest", t.tuple([t.int], User), [1, row], [1, user]],
    ["a record", t.record(User), { a: row }, { a: user }],
    ["a set", t.set(User), new Set([row]), new Set([user])],
    ["a map", t.map(Name, User), new Map([[" a", row]]), new Map([["a", user]])],
    ["a map's keys", t.map(User, t.int), new Map([[row, 1]]), new Map([[user, 1]])],
    ["a union", t.union([t.string, User]), row, user],
    ["firstOf", t.firstOf([t.object({ id: t.int }), User]), row, user],
    ["tagged", t.tagged("is", { user: User }), row, user],
    ["inline", t.object({ user: t.inline(User) }), { user: row }, { user }],
    ["rest", t.object({}, { rest: User }), { a: row }, { a: user }],
    ["a secret", t.secret(t.nullable(User)), row, user],
    ["recursion", Tree, { user: row, next: { user: row } }, { user, next: { user } }],
    [
      "a view",
      t.view(t.extend(User, { passwordHash: t.visibleIn(["admin"], t.string) }), "public" as never),
      row,
      user,
    ],
    [
      "classOf",
      t.classOf(Account, { name: Name }),
      Object.assign(new Account(), { name: " Ada", passwordHash: "x" }),
      Object.assign(new Account(), { name: "Ada" }),
    ],
  ])("tidies and drops undeclared keys in %s", (_, codec, value, cleaned) => {
    expect(t.cleanOrThrow(codec, value)).toStrictEqual(cleaned);
  });

  it("masks what a view masks, which decoding does not", () => {
    const card = t.visibleIn(["admin"], t.string, { mask: (text) => `**${text.slice(-2)}` });
    const Cards = t.view(t.set(t.object({ card })), "public" as never);
    const cards = new Set([{ card: "123456" }]);
    expect(t.cleanOrThrow(Cards, cards)).toEqual(new Set([{ card: "**56" }]));
    expect(t.decodeOrThrow(Cards, cards)).toEqual(cards);
    const refused = t.clean(Cards, new Set([{ card: 123456 }]));
    expect(pathsOf(refused)).toEqual(["0.card"]);
    expect(JSON.stringify(refused)).not.toContain("123456");
  });

  it("refuses or keeps undeclared keys, as unknownKeys says", () => {
    const fields = { userName: Name };
    expect(pathsOf(t.clean(t.object(fields, { unknownKeys: "reject" }), row))).toEqual([
      "passwordHash",
    ]);
    expect(t.cleanOrThrow(t.object(fields, { unknownKeys: "keep" }), row)).toEqual({
      ...row,
      ...user,
    });
  });

  it("fills a new default each time, and for null only under onNull", () => {
    const Row = t.object({
      tags: t.withDefault(t.set(t.string), new Set(["new"])),
      since: t.withDefault(t.date, day, { onNull: true }),
      note: t.optional(t.string),
    });
    const first = t.cleanOrThrow(Row, { since: null, note: undefined });
    expect(first).toStrictEqual({ tags: new Set(["new"]), since: day });
    expect(t.cleanOrThrow(Row, {}).tags).not.toBe(first.tags);
    expect(pathsOf(t.clean(Row, { tags: null }))).toEqual(["tags"]);
  });

  it("reports every issue under property names, also from a rule on some fields", () => {
    const Stay = t
      .object({ guestName: Name, firstDay: t.date, lastDay: t.date }, { naming: "snake_case" })
      .with(
        t.refine(({ firstDay, lastDay }) => firstDay <= lastDay, {
          fields: ["firstDay", "lastDay"],
          path: ["lastDay"],
          message: "too early",
        }),
      );
    const stay = { guestName: " ", firstDay: day, lastDay: new Date(0) };
    expect(pathsOf(t.clean(Stay, stay))).toEqual(["guestName", "lastDay"]);
    expect(pathsOf(t.clean(Stay, { ...stay, guestName: "Ada" }))).toEqual(["lastDay"]);
  });

  it.each([[undefined], [null], [new Date(NaN)]])("words a date picker's %o", (arrival) => {
    const Stay = t.object({ arrival: t.withMessage(t.date, "Pick a day") });
    for (const result of [t.clean(Stay, { arrival }), t.decode(Stay, { arrival })]) {
      expect(result).toMatchObject({ issues: [{ path: ["arrival"], message: "Pick a day" }] });
    }
  });

  it("loses no item that tidying makes equal to another", () => {
    expect(t.clean(t.set(Name), new Set(["a", " a"])).ok).toBe(false);
    expect(t.clean(t.record(Name, t.int), { a: 1, " a": 2 }).ok).toBe(false);
  });

  it("does not convert twice, and does not forgive a bad typed value", () => {
    const Money = t.custom(t.number, {
      is: (value) => value instanceof Cents,
      decode: (units) => new Cents(units * 100),
      encode: ({ count }) => count / 100,
    });
    expect(t.cleanOrThrow(Money, new Cents(250))).toStrictEqual(new Cents(250));
    expect(t.clean(Money, 2.5).ok).toBe(false);
    expect(t.clean(t.fallback(t.int, 0), "1").ok).toBe(false);
    expect(t.clean(t.enumWithDefault(["a"], "other"), "b").ok).toBe(false);
  });

  it("keeps a file, and never quotes a secret", () => {
    const photo = new File(["x"], "a.png");
    const Upload = t.object({ photo: t.union([t.string, t.file]) });
    expect(t.cleanOrThrow(Upload, { photo }).photo).toBe(photo);
    expect(JSON.stringify(t.clean(t.secret(t.set(t.int)), new Set(["hunter2"])))).not.toContain(
      "hunter2",
    );
  });

  it("ends at a cycle and at the depth limit", () => {
    const loop: Record<string, unknown> = { user };
    loop["next"] = loop;
    expect(t.clean(Tree, loop)).toMatchObject({ issues: [{ code: "cycle" }] });
    expect(t.clean(Tree, { user, next: { user } }, { maxDepth: 2 })).toMatchObject({
      issues: [{ code: "limit" }],
    });
  });

  it("lets a foreign schema tidy, but not convert a typed value again", async () => {
    const trim = (text: string) => text.trim();
    const double = (count: number) => count * 2;
    expect(t.cleanOrThrow(t.fromStandard(foreign(trim)), " a ")).toBe("a");
    expect(() => t.cleanOrThrow(t.fromStandard(foreign(double)), 4)).toThrow("an encode function");
    const Slow = t.array(t.fromStandard(foreign(trim, true), { async: true }));
    expect(await t.cleanAsync(Slow, [" a ", "b", "c "])).toEqual({
      ok: true,
      value: ["a", "b", "c"],
    });
    const SlowDouble = t.fromStandard(foreign(double, true), { async: true });
    expect((await t.cleanAsync(SlowDouble, 4)).ok).toBe(false);
  });
});

describe("async rules", () => {
  const Signup = t.object({ userName: Name.with(isFree) }, { naming: "snake_case" });

  it("need cleanAsync, which gives them the tidy value", async () => {
    expect(() => t.clean(Signup, { userName: "Ada" })).toThrow("use cleanAsync");
    expect(pathsOf(await t.cleanAsync(Signup, { userName: " root " }))).toEqual(["userName"]);
  });

  it("on a whole object report under property names", async () => {
    const Pair = t
      .object({ userName: Name }, { naming: "snake_case" })
      .with(t.refineAsync(() => Promise.resolve(false), { path: ["userName"], message: "taken" }));
    expect(pathsOf(await t.cleanAsync(Pair, { userName: "Ada" }))).toEqual(["userName"]);
  });

  it("make validator give a promise, and only they do", async () => {
    const { validate } = t.validator(Signup)["~standard"];
    expect(await validate({ userName: "root" })).toMatchObject({ issues: [{ message: "taken" }] });
    expect(await validate({ userName: " Ada", passwordHash: "x" })).toEqual({
      value: { userName: "Ada" },
    });
    expect(t.validator(Name)["~standard"].validate(" Ada")).toEqual({ value: "Ada" });
  });
});

describe("assert", () => {
  it("throws a CodecError with the path, or nothing", () => {
    const Row = t.object({ at: t.date });
    expect(() => t.assert(Row, { at: day })).not.toThrow();
    expect(() => t.assert(Row, { at: day.toISOString() })).toThrow(t.CodecError);
    expect(() => t.assert(Row, {})).toThrow("$.at");
  });
});
