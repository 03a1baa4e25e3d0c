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
