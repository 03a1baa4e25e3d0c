import { readFileSync } from "node:fs";
import { dataPath, describeWithData } from "@twoway/tools/data";
import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { faults, messages } from "../testing/outcomes.js";

const Profile = t
  .object({
    name: t.string.with(t.minLength(1)),
    bornOn: t.rename("born_on", t.nullable(t.date)),
    nick: t.optional(t.string),
    size: t.withDefault(t.int, 20),
    home: t.object({ city: t.string, floor: t.optional(t.int) }),
    scores: t.record(t.int),
    tags: t.array(t.string),
  })
  .with(t.refine(({ name, nick }) => name !== nick, { message: "the same twice" }));

const profile = () => ({
  name: "a",
  bornOn: new Date(0),
  nick: "b",
  size: 5,
  home: { city: "c", floor: 1 },
  scores: { x: 1, y: 2 },
  tags: ["t"],
});

function patched(text: string) {
  const before = profile();
  const result = t.applyPatch(Profile, before, t.parseOrThrow(t.patch(Profile), text));
  expect(before).toEqual(profile());
  return result;
}

describe("patch and applyPatch", () => {
  it("absent keeps, and no default is filled", () => {
    expect(t.parseOrThrow(t.patch(Profile), "{}")).toStrictEqual({});
    expect(patched("{}")).toEqual({ ok: true, value: profile() });
  });

  it("null sets a nullable field and removes any other, which then decodes as absent", () => {
    const result = patched('{"born_on":null,"nick":null,"size":null}');
    expect(result).toEqual({
      ok: true,
      value: { ...profile(), bornOn: null, nick: undefined, size: 20 },
    });
    expect(faults(patched('{"name":null}'))).toEqual(["missing $.name"]);
  });

  it("objects and records merge, and all else is replaced", () => {
    expect(patched('{"home":{"floor":2},"scores":{"x":null,"z":3},"tags":[]}')).toEqual({
      ok: true,
      value: { ...profile(), home: { city: "c", floor: 2 }, scores: { y: 2, z: 3 }, tags: [] },
    });
  });

  it("a field's rules judge the patch, and an object's the outcome", () => {
    expect(faults(t.parse(t.patch(Profile), '{"name":""}'))).toEqual(["length $.name"]);
    expect(messages(patched('{"nick":"a"}'))).toEqual(["the same twice"]);
  });

  it("can mend a value that breaks a rule", () => {
    expect(t.applyPatch(Profile, { ...profile(), name: "" }, { name: "z" }).ok).toBe(true);
  });

  it("merges into classes, inline fields and recursive codecs", () => {
    class Part {
      #weight = 1;
      at = { x: 0, y: 0 };
      next?: Part;
      get weight() {
        return this.#weight;
      }
      set weight(weight: number) {
        this.#weight = weight;
      }
    }
    const codec: t.Codec<Part> = t
      .classOf(Part, {
        weight: t.int,
        at: t.inline(t.object({ x: t.int, y: t.int })),
        next: t.optional(t.lazy(() => codec)),
      })
      .with(t.refine((part) => part.weight > 0, { message: "weightless" }));
    const apply = (wire: unknown) =>
      t.applyPatch(
        codec,
        Object.assign(new Part(), { next: new Part() }),
        t.decodeOrThrow(t.patch(codec), wire),
      );
    const result = apply({ next: { y: 4, weight: 2 } });
    expect(result.ok && t.encode(codec, result.value)).toEqual({
      weight: 1,
      x: 0,
      y: 0,
      next: { weight: 2, x: 0, y: 4 },
    });
    expect(messages(apply({ weight: 0 }))).toEqual(["weightless"]);
  });

  it("keeps __proto__ an own key", () => {
    const result = t.applyPatch(
      t.json,
      {},
      t.parseOrThrow(t.patch(t.json), '{"__proto__":{"admin":true}}'),
    );
    expect(result.ok && t.stringify(t.json, result.value)).toBe('{"__proto__":{"admin":true}}');
  });
});

describe.each([
  ["plain", (codec) => codec],
  ["compiled", t.compile],
])("all that is an object on the wire merges, %s", (_, use) => {
  /** The text of the outcome, or its faults. The patch is read with `view`, and must read back. */
  function merged(codec, old: string, change: string, view = codec) {
    const [Whole, Patch] = [t.object({ a: codec }), use(t.patch(t.object({ a: view })))];
    const read = t.parse(Patch, `{"a":${change}}`);
    if (!read.ok) return faults(read);
    const apply = (patch) => t.applyPatch(Whole, t.parseOrThrow(Whole, `{"a":${old}}`), patch);
    const result = apply(read.value);
    expect(apply(t.parseOrThrow(Patch, t.stringify(Patch, read.value)))).toEqual(result);
    expect(t.decode(Patch, t.encode(Patch, read.value))).toEqual(read);
    return result.ok ? t.stringify(codec, result.value.a) : faults(result);
  }
  const Point = t.object({ x: t.int, y: t.int });
  const reject = { unknownKeys: "reject" };
  const Circle = t.object({ kind: t.literal("circle"), r: t.int, id: t.int64 }, reject);
  const Box = t.object({ kind: t.literal("box"), w: t.int, id: t.int64 }, reject);
  const Shape = t.union([Circle, Box]);
  const circle = '{"kind":"circle","r":1,"id":9007199254740993}';
  const Tree = t.union([t.int, t.record(t.lazy(() => Tree))]);
  const pair = { decode: ({ x, y }) => [x, y], encode: ([x, y]) => ({ x, y }) };

  it.each([
    ["map", t.map(t.string, t.int)],
    ["union", t.union([t.string, Point])],
    ["union with a member that the patch fills", t.union([t.object({ y: t.int }), Point])],
    ["union with defaults", t.union([t.int, t.object({ x: t.withDefault(t.int, 9), y: t.int })])],
    ["recursive union", Tree],
    ["custom", t.custom(Point, pair)],
    ["fromStandard", t.fromStandard(Point)],
  ])("%s", (_, codec) => {
    expect(merged(codec, '{"x":1,"y":2}', '{"y":3}')).toBe('{"x":1,"y":3}');
    expect(merged(codec, '{"x":1,"y":2}', '{"x":4,"y":3}')).toBe('{"x":4,"y":3}');
    expect(merged(codec, '{"x":1,"y":2}', "{}")).toBe('{"x":1,"y":2}');
    expect(merged(codec, '{"x":1,"y":2}', '{"y":"3"}')).toEqual([
      expect.stringMatching(/ \$.a.y$/),
    ]);
  });

  it("a map keeps its order, finds equal keys, and merges its values", () => {
    const old = '{"3":{"x":1,"y":2},"2":{"x":0,"y":0},"1":{"x":5,"y":6}}';
    expect(merged(t.map(t.int, Point), old, '{"2":null,"1":{"y":7}}')).toBe(
      '{"3":{"x":1,"y":2},"1":{"x":5,"y":7}}',
    );
    const day = '"2031-01-01T00:00:00.000Z"';
    expect(merged(t.map(t.date, t.int), `{${day}:1}`, `{${day}:2}`)).toBe(`{${day}:2}`);
  });

  it("a patch needs no tag, and its numbers stay exact", () => {
    expect(merged(Shape, circle, '{"r":2}')).toBe(circle.replace('"r":1', '"r":2'));
    expect(merged(Shape, circle, '{"id":9007199254740995}')).toBe(circle.replace("993", "995"));
    expect(merged(Shape, circle, '{"w":2}')).toEqual(["unknown_key $.a.w"]);
    expect(merged(Shape, circle, '{"r":null}')).toEqual(["missing $.a.r"]);
  });

  it("another member keeps the keys that both have, and no others", () => {
    const box = '{"kind":"box","w":2,"id":9007199254740993}';
    expect(merged(Shape, circle, '{"kind":"box","w":2}')).toBe(box);
    expect(merged(Shape, circle, '{"kind":"box","w":2,"r":null}')).toBe(box);
    const Contact = t.union([t.object({ email: t.string }), t.object({ phone: t.string })]);
    expect(merged(Contact, '{"email":"a"}', '{"phone":"1"}')).toBe('{"phone":"1"}');
  });

  it("tagged", () => {
    const Tagged = t.tagged("t", { point: Point, line: t.object({ x: t.int, to: t.date }) });
    expect(merged(Tagged, '{"t":"point","x":1,"y":2}', '{"y":3}')).toBe(
      '{"t":"point","x":1,"y":3}',
    );
    expect(
      merged(Tagged, '{"t":"point","x":1,"y":2}', '{"t":"line","to":"2031-01-01T00:00:00Z"}'),
    ).toBe('{"t":"line","x":1,"to":"2031-01-01T00:00:00.000Z"}');
  });

  it("null sets a nullable key, and removes any other", () => {
    const Note = t.object({ x: t.nullable(t.int), y: t.optional(t.int), z: t.int });
    const old = '{"x":1,"y":2,"z":3}';
    expect(merged(t.union([t.int, Note]), old, '{"x":null,"y":null}')).toBe('{"x":null,"z":3}');
    expect(merged(t.fromStandard(Note), old, '{"x":null}')).toBe('{"x":null,"y":2,"z":3}');
    expect(merged(t.fromStandard(Note), old, '{"y":null}')).toBe('{"x":1,"z":3}');
  });

  it("a view's patch cannot set a hidden field through another member", () => {
    const User = t.union([
      t.object({ kind: t.literal("user"), name: t.string, role: t.visibleIn("admin", t.string) }),
      t.object({ kind: t.literal("actor"), role: t.string }),
    ]);
    const old = '{"kind":"user","name":"a","role":"guest"}';
    const patched = (change) => merged(User, old, change, t.view(User, "public"));
    expect(patched('{"role":"root"}')).toEqual(["unknown_key $.a.role"]);
    expect(patched('{"kind":"user","name":"b","role":"root"}')).toBe(old.replace('"a"', '"b"'));
  });

  it("a whole value is still typed, and may be handed over by hand", () => {
    const Event = t.union([t.int, t.object({ at: t.rename("on", t.date), n: t.int })]);
    const whole = { at: new Date(0), n: 1 };
    expect(t.decodeOrThrow(use(t.patch(Event)), t.encode(Event, whole))).toEqual(whole);
    expect(t.applyPatch(Event, 5, whole)).toEqual({ ok: true, value: whole });
    expect(t.applyPatch(Event, whole, { n: 2 })).toEqual({ ok: true, value: { ...whole, n: 2 } });
    expect(t.applyPatch(Event, whole, 5)).toEqual({ ok: true, value: 5 });
  });

  it("what has an async rule must come whole, since applyPatch cannot wait", async () => {
    const Checked = t.union([t.int, Point.with(t.refineAsync(async ({ x }) => x > 0))]);
    expect((await t.decodeAsync(t.patch(Checked), { y: 1 })).ok).toBe(false);
    expect((await t.decodeAsync(t.patch(Checked), { x: 0, y: 1 })).ok).toBe(false);
  });
});

describeWithData("the examples of RFC 7396", () => {
  it("hold for json and unknown", () => {
    const groups = JSON.parse(
      readFileSync(dataPath("merge-patch", "rfc7396-test-cases.json"), "utf8"),
    );
    expect(groups).toHaveLength(15);
    for (const { given, cases } of groups) {
      for (const { patch, result } of cases) {
        for (const codec of [t.json, t.unknown] as t.Codec[]) {
          expect(t.applyPatch(codec, given, t.decodeOrThrow(t.patch(codec), patch))).toEqual({
            ok: true,
            value: result,
          });
        }
      }
    }
  });
});

it.each(["7", "9223372036854776001"])("keeps %s a number in a member that is new", (id) => {
  const Sale = t.object({ type: t.literal("sale"), id: t.uint64 });
  const Row = t.object({ event: t.orUnknown(t.union([Sale]), { type: "unknown" }) });
  for (const type of ["gift", "sale"]) {
    const text = (id: string) => `{"event":{"type":"${type}","id":${id}}}`;
    const patch = t.parseOrThrow(t.patch(Row), `{"event":{"id":${id}}}`);
    const result = t.applyPatch(Row, t.parseOrThrow(Row, text("1")), patch);
    expect(result.ok && t.stringify(Row, result.value)).toBe(text(id));
  }
});

it("keeps a known member's decimal exact beside a catch-all", () => {
  const Sale = t.object({ type: t.literal("sale"), price: t.object({ net: t.decimal }) });
  const Refund = t.object({ type: t.literal("refund") });
  const Row = t.object({ event: t.orUnknown(t.union([Sale, Refund]), { type: "unknown" }) });
  const net = "0.53435548480649799082";
  const patch = t.parseOrThrow(t.patch(Row), `{"event":{"price":{"net":${net}}}}`);
  const result = t.applyPatch(Row, { event: { type: "sale", price: { net: "1" } } }, patch);
  expect(result).toEqual({ ok: true, value: { event: { type: "sale", price: { net } } } });
});

describe("decodeInto", () => {
  it("writes the fields that came, and no default over the others", () => {
    const target = profile();
    const { tags } = target;
    const result = t.decodeInto(Profile, target, {
      born_on: "2031-01-01T00:00:00Z",
      home: { city: "d" },
    });
    expect(result.ok && result.value).toBe(target);
    expect(target).toEqual({ ...profile(), bornOn: new Date("2031-01-01Z"), home: { city: "d" } });
    expect(target.tags).toBe(tags);
  });

  it("changes nothing on an issue, or where a rule refuses the outcome", () => {
    const target = profile();
    expect(faults(t.decodeInto(Profile, target, { size: 6, tags: [1] }))).toEqual([
      "type $.tags[0]",
    ]);
    expect(messages(t.decodeInto(Profile, target, { size: 6, nick: "a" }))).toEqual([
      "the same twice",
    ]);
    expect(target).toEqual(profile());
  });

  it("undoes its writes when a setter throws", () => {
    const target = {
      a: 1,
      get c() {
        return 1;
      },
      set c(_: number) {
        throw new Error("locked");
      },
    };
    const Row = t.object({ a: t.int, b: t.optional(t.int), c: t.int });
    expect(faults(t.decodeInto(Row, target, { a: 2, b: 2, c: 2 }))).toEqual(["custom $.c"]);
    expect({ ...target }).toStrictEqual({ a: 1, c: 1 });
  });

  it("fills up an inline field from the target", () => {
    const target = { at: { x: 1, y: 2 } };
    t.decodeInto(t.object({ at: t.inline(t.object({ x: t.int, y: t.int })) }), target, { y: 3 });
    expect(target).toEqual({ at: { x: 1, y: 3 } });
  });
});

it("takes a patch whose second tag no member of an open union lists", () => {
  const media = (format) =>
    t.object({ type: t.literal("media"), format: t.literal(format), size: t.int });
  const Part = t.union([t.object({ type: t.literal("text") }), media("photo"), media("clip")], {
    unknownTag: "other",
  });
  const Whole = t.object({ part: Part });
  const raw = { type: "media", format: "hologram", size: "vast" };
  const change = t.decodeOrThrow(t.patch(Whole), { part: raw });
  expect(t.applyPatch(Whole, { part: { type: "text" } }, change)).toEqual({
    ok: true,
    value: { part: { type: "other", raw } },
  });
  expect(t.decode(t.patch(Whole), { part: { ...raw, format: "clip" } }).ok).toBe(false);
});

it("keeps the long integers of a catch-all, where a known member would round them", () => {
  const sale = t.object({ type: t.literal("sale"), note: t.number, all: t.array(t.number) });
  const members = [sale, t.object({ type: t.literal("gift") })] as const;
  const long = "900719925474099317";
  const patched = (part, old, change) => {
    const Whole = t.object({ part });
    const value = t.parseOrThrow(Whole, `{"part":${old}}`);
    const result = t.applyPatch(Whole, value, t.parseOrThrow(t.patch(Whole), `{"part":${change}}`));
    return t.stringify(part, result.value.part);
  };
  const open = t.union(members, { unknownTag: "other" });
  const whole = `{"type":"new","note":${long},"all":[${long}]}`;
  expect(patched(open, '{"type":"gift"}', whole)).toBe(whole);
  for (const part of [open, t.orUnknown(t.union(members), { type: "other" })])
    expect(patched(part, '{"type":"new"}', `{"note":${long}}`)).toBe(
      `{"type":"new","note":${long}}`,
    );
});

it("refuses a hidden key under an unknown tag, which a later patch could make a member's", () => {
  const user = t.object({
    type: t.literal("user"),
    role: t.visibleIn("admin", t.optional(t.string)),
  });
  const part = t.union([user, t.object({ type: t.literal("guest") })], { unknownTag: "other" });
  const Change = t.patch(t.view(t.object({ part }), "public"));
  expect(t.decode(Change, { part: { type: "new", role: "owner" } }).issues).toMatchObject([
    { code: "unknown_key", path: ["part", "role"] },
  ]);
});

it("refuses the hidden keys of every member under an unknown second tag", () => {
  const role = t.visibleIn("admin", t.optional(t.string));
  const user = t.object({ type: t.literal("user"), role, team: t.optional(t.object({ role })) });
  const media = (format) => t.object({ type: t.literal("media"), format: t.literal(format) });
  const members = [user, media("photo"), media("clip")] as const;
  for (const part of [
    t.union(members, { unknownTag: "other" }),
    t.orUnknown(t.union(members), { type: "other" }),
  ]) {
    const Change = t.patch(t.view(t.object({ part }), "public"));
    const read = (more) => t.decode(Change, { part: { type: "media", format: "new", ...more } });
    expect(read({ role: "owner", team: { role: "owner" } }).issues).toMatchObject([
      { code: "unknown_key", path: ["part", "role"] },
      { code: "unknown_key", path: ["part", "team", "role"] },
    ]);
    expect(read({ size: 1 }).ok).toBe(true);
  }
});

it("keeps all of a list under an unknown tag, though a member has a field of that name", () => {
  const sale = t.object({ type: t.literal("sale"), lines: t.array(t.object({ sku: t.string })) });
  const Part = t.union([sale, t.object({ type: t.literal("gift") })], { unknownTag: "other" });
  const raw = { type: "loan", lines: [{ sku: "a", due: 3 }] };
  expect(t.applyPatch(Part, { type: "gift" }, t.decodeOrThrow(t.patch(Part), raw))).toEqual({
    ok: true,
    value: { type: "other", raw },
  });
});
