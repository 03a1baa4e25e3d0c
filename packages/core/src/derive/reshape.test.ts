import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { faults, messages } from "../testing/outcomes.js";

const fields = { fullName: t.string, from: t.int, to: t.int, size: t.withDefault(t.int, 20) };
const Plain = t.object(fields, { naming: "snake_case", unknownKeys: "reject" });
const Named = Plain.with(
  t.refine(({ from, to }) => from <= to, { message: "backwards", fields: ["from", "to"] }),
);
const Unnamed = Plain.with(t.refine(({ from, to }) => from <= to, { message: "backwards" }));

describe("extend", () => {
  it("keeps options and rules, and leaves the original alone", () => {
    const More = t.extend(Unnamed, { homePage: t.string });
    const wire = { full_name: "a", from: 2, to: 1, home_page: "b" };
    expect(messages(t.decode(More, wire))).toEqual(["backwards"]);
    expect(faults(t.decode(Plain, wire))).toEqual(["unknown_key $.home_page"]);
  });

  it("takes getters", () => {
    const Tree = t.extend(t.object({ id: t.int }), {
      get kids() {
        return t.array(Tree);
      },
    });
    expect(faults(t.decode(Tree, { id: 1, kids: [{ id: 2 }] }))).toEqual([
      "missing $.kids[0].kids",
    ]);
  });
});

describe("pick and omit", () => {
  it("keep options, and a rule whose fields all stay", () => {
    for (const Range of [t.pick(Named, ["from", "to"]), t.omit(Named, ["fullName", "size"])]) {
      expect(faults(t.decode(Range, { from: 2, to: 1, size: 1 }))).toEqual([
        "unknown_key $.size",
        "custom $",
      ]);
    }
  });

  it("throw for a rule that cannot be kept, or a field that is not there", () => {
    expect(() => t.omit(Named, ["to"])).toThrow(/cannot be kept, as it reads the field "to"/);
    expect(() => t.pick(Unnamed, ["from", "to"])).toThrow(/Give it `fields`/);
    expect(() => t.omit(Plain, ["sise" as never])).toThrow(/no field "sise"/);
  });

  it("never let an omitted field come back as a kept key", () => {
    const User = t.object(
      { id: t.int, passwordHash: t.rename("hash", t.string, { aliases: ["pw"] }) },
      { unknownKeys: "keep" },
    );
    const all = { id: 1, passwordHash: "x", hash: "x", pw: "x", extra: true };
    for (const Public of [t.omit(User, ["passwordHash"]), t.partial(t.pick(User, ["id"]))]) {
      expect(t.encode(Public, all)).toEqual({ id: 1, extra: true });
      expect(t.decodeOrThrow(Public, all)).toEqual({ id: 1, extra: true });
    }
  });
});

describe("partial and required", () => {
  it("partial fills no default, and runs a rule once its fields are there", () => {
    expect(t.decodeOrThrow(t.partial(Named), { from: 2 })).toStrictEqual({ from: 2 });
    expect(messages(t.decode(t.partial(Named), { from: 2, to: 1 }))).toEqual(["backwards"]);
    expect(() => t.partial(Unnamed)).toThrow(/cannot be kept/);
  });

  it("required keeps null and defaults", () => {
    const Row = t.required(t.object({ a: t.nullish(t.int), b: t.withDefault(t.int, 1) }));
    expect(faults(t.decode(Row, {}))).toEqual(["missing $.a"]);
    expect(t.stringify(Row, { a: null }, { omitNulls: true })).toBe('{"a":null,"b":1}');
  });
});

describe("override", () => {
  const YesNo = t.custom(t.enumOf(["Y", "N"]), {
    decode: (wire) => wire === "Y",
    encode: (flag) => (flag ? "Y" : "N"),
  });

  it("swaps a codec at any depth, recursion and keys included", () => {
    const Folder = t.object({
      open: t.withDefault(t.boolean, true),
      seen: t.map(t.date, t.set(t.nullable(t.boolean))),
      get folders() {
        return t.array(Folder);
      },
    });
    const Legacy = t.override(Folder, [
      [t.boolean, YesNo],
      [t.date, t.epochMillis],
    ]);
    const inner = {
      open: false,
      seen: new Map([[new Date(5), new Set([true, null])]]),
      folders: [],
    };
    const wire = t.encode(Legacy, { seen: new Map(), folders: [inner] });
    expect(wire).toEqual({
      open: "Y",
      seen: {},
      folders: [{ open: "N", seen: { 5: ["Y", null] }, folders: [] }],
    });
    expect(t.decodeOrThrow(Legacy, wire).folders).toEqual([inner]);
  });

  it("keeps rules that were added to the swapped codec, and leaves built-in conversions whole", () => {
    const Count = t.int.with(t.min(0));
    const Row = t.override(t.tuple([Count.with(t.max(9)), t.date]), [
      [Count, t.asString(t.int)],
      [t.string, t.string.with(t.maxLength(1))],
    ]);
    expect(t.encode(Row, [-1, new Date(0)])).toEqual(["-1", "1970-01-01T00:00:00.000Z"]);
    expect(faults(() => t.encode(Row, [10, new Date(0)]))).toEqual(["range $[0]"]);
  });
});

it("override replaces one nullable string, and leaves another that was made alike", () => {
  const Note = t.nullable(t.string);
  const Both = t.object({ note: Note, name: t.nullable(t.string) });
  const Loud = t.override(Both, [[Note, t.nullable(t.string.with(t.uppercase()))]]);
  expect(t.decodeOrThrow(Loud, { note: "a", name: "b" })).toEqual({ note: "A", name: "b" });
});
