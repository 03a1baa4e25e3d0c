// A patch of a union is read before its member is known, and may turn the value into another member.
import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { faults, messages } from "../testing/outcomes.js";

/** The text of the outcome, or its faults. The patch is read with `view`, if one is named. */
function patched(codec, old: string, change: string, view?: string) {
  const Patch = t.patch(view ? t.view(codec, view) : codec);
  const read = t.parse(Patch, change);
  if (!read.ok) return faults(read);
  const result = t.applyPatch(codec, t.parseOrThrow(codec, old), read.value);
  return result.ok ? t.stringify(codec, result.value) : faults(result);
}

const member = (type: string, fields = {}, options = {}) =>
  t.object({ type: t.literal(type), ...fields }, options);
const role = t.visibleIn("admin", t.optional(t.string));
const Hidden = t.object({ role });
const Shown = t.object({ role: t.optional(t.string) });

const OPEN_UNIONS = [
  ["unknownTag", (members) => t.union(members, { unknownTag: "other" })],
  ["orUnknown", (members) => t.orUnknown(t.union(members), { type: "other" })],
] as const;

it.each([
  ["firstOf", t.firstOf],
  ["union", t.union],
])("a deep patch of %s does not let a catch-all read the value at each level", (_, union) => {
  let reads = 0;
  const Rest = t.custom(t.json, { decode: (raw) => (reads++, raw), encode: (raw) => raw });
  const Tree = union([t.object({ role, size: t.int, next: t.optional(t.lazy(() => Tree)) }), Rest]);
  const nested = (depth: number, size: number) =>
    depth ? { size, next: nested(depth - 1, size) } : { size };
  expect(t.applyPatch(Tree, nested(20, 1), nested(20, 2))).toEqual({
    ok: true,
    value: nested(20, 2),
  });
  expect(reads).toBe(0);
});

describe("a change of member", () => {
  const Person = t.union([member("user", { role }), member("actor", { role: t.string })]);
  const actor = '{"type":"actor","role":"root"}';
  const user = '{"type":"user","role":"root"}';

  it("carries no key into a hidden field", () => {
    expect(patched(Person, actor, '{"type":"user"}', "public")).toEqual(["missing $.role"]);
    expect(messages(t.applyPatch(Person, JSON.parse(actor), { type: "user" }))).toEqual([
      expect.stringContaining("the old and the new member show it in different views"),
    ]);
  });

  it("carries no key out of a hidden field", () => {
    expect(patched(Person, user, '{"type":"actor"}', "public")).toEqual(["missing $.role"]);
  });

  it("is allowed if the patch sets or removes the key, which takes a view that shows it", () => {
    const removal = '{"type":"user","role":null}';
    expect(patched(Person, actor, user, "admin")).toBe(user);
    expect(patched(Person, actor, removal, "admin")).toBe('{"type":"user"}');
    expect(patched(Person, actor, user, "public")).toEqual(["missing $.role"]);
    expect(patched(Person, actor, removal, "public")).toEqual(["missing $.role"]);
  });

  it("keeps a key that both members show in the same views", () => {
    const inViews = (...views: string[]) => ({ role: t.visibleIn(views, t.string) });
    const Staff = t.union([
      member("user", inViews("admin", "owner")),
      member("actor", inViews("owner", "admin")),
      member("bot", inViews("admin")),
    ]);
    expect(patched(Staff, user, '{"type":"actor"}', "public")).toBe(actor);
    expect(patched(Staff, user, '{"type":"bot"}', "owner")).toEqual(["missing $.role"]);
  });

  it.each(OPEN_UNIONS)("carries no key between a hidden field and %s", (_, open) => {
    const Open = open([member("user", { role }), member("guest")]);
    const raw = '{"type":"new","role":"root"}';
    expect(patched(Open, raw, '{"type":"user"}', "public")).toEqual(["missing $.role"]);
    expect(patched(Open, user, '{"type":"new"}', "public")).toEqual(["missing $.role"]);
    expect(patched(Open, raw, '{"type":"newer"}', "public")).toBe(raw.replace("new", "newer"));
  });

  it.each([
    ["an object", (item) => item, '{"role":"root"}', "$.at.role"],
    ["a list", t.array, '[{},{"role":"root"}]', "$.at[1].role"],
    ["a tuple", (item) => t.tuple([t.int, item]), '[1,{"role":"root"}]', "$.at[1].role"],
    ["a record", t.record, '{"a":{"role":"root"}}', "$.at.a.role"],
    ["a union", (item) => t.union([t.int, t.array(item)]), '[{"role":"root"}]', "$.at[0].role"],
    ["a string", t.jsonString, JSON.stringify('{"role":"root"}'), "$.at.role"],
  ])("carries no key into a hidden field inside %s", (_, around, at, path) => {
    const Part = t.union([member("a", { at: around(Shown) }), member("b", { at: around(Hidden) })]);
    const old = `{"type":"a","at":${at}}`;
    expect(patched(Part, old, '{"type":"b"}', "public")).toEqual([`missing ${path}`]);
  });

  it("carries no key into a hidden object that the patch sets a part of", () => {
    const at = t.object({ x: t.int, y: t.int });
    const Part = t.union([member("a", { at }), member("b", { at: t.visibleIn("admin", at) })]);
    const change = (at: string) =>
      patched(Part, '{"type":"a","at":{"x":1,"y":2}}', `{"type":"b","at":${at}}`);
    expect(change('{"x":3}')).toEqual(["missing $.at.y"]);
    expect(change('{"x":3,"y":4}')).toBe('{"type":"b","at":{"x":3,"y":4}}');
  });

  it.each([
    ["in an inline object", { at: t.inline(Hidden) }],
    ["that is inline", { at: t.visibleIn("admin", t.inline(Shown)) }],
    ["with another name", { rank: t.rename("role", role) }],
  ])("sets no hidden field %s", (_, fields) => {
    const Part = t.union([member("user", fields), member("actor", { role: t.string })]);
    expect(patched(Part, actor, '{"type":"user"}', "public")).toEqual(["missing $.role"]);
    expect(patched(Part, user, '{"role":"x"}', "public")).toEqual(["unknown_key $.role"]);
  });

  it("is guarded where the stored value breaks a rule", () => {
    const User = t.object({ id: t.int, role });
    const Actor = t.object({ name: t.string.with(t.refine(Boolean)), role: t.string });
    const apply = (change) =>
      t.applyPatch(t.union([Actor, User]), { name: "", role: "root" }, change);
    expect(faults(apply({ id: 1 }))).toEqual(["missing $.role"]);
    expect(apply({ name: "a" })).toEqual({ ok: true, value: { name: "a", role: "root" } });
  });

  it("is guarded in tagged, and in a union with no tag", () => {
    const User = t.object({ id: t.int, role });
    const Actor = t.object({ name: t.string, role: t.string });
    const Tagged = t.tagged("type", { user: User, actor: Actor });
    const named = '{"type":"actor","name":"a","role":"root"}';
    expect(patched(Tagged, named, '{"type":"user","id":1}', "public")).toEqual(["missing $.role"]);
    const Untagged = t.union([User, Actor]);
    const old = '{"name":"a","role":"root"}';
    expect(patched(Untagged, old, '{"id":1}', "public")).toEqual(["missing $.role"]);
    expect(patched(Untagged, old, '{"name":"b"}', "public")).toBe(old.replace('"a"', '"b"'));
  });
});

it("a view's patch that is a whole value leaves a hidden field with a default as it is", () => {
  const withDefault = t.visibleIn("admin", t.withDefault(t.string, "guest"));
  const Person = t.union([member("user", { name: t.string, role: withDefault }), member("bot")]);
  const user = (name: string) => `{"type":"user","name":"${name}","role":"owner"}`;
  expect(patched(Person, user("a"), '{"type":"user","name":"b"}', "public")).toBe(user("b"));
});

it("a view's patch that is a whole value applies where the member needs a hidden field", () => {
  const fields = { nickName: t.string, seenAt: t.optional(t.epochSeconds) };
  const needed = t.visibleIn("admin", t.string);
  const User = member("user", { ...fields, role: needed }, { naming: "snake_case" });
  const Person = t.union([User, member("bot")]);
  const old = '{"type":"user","nick_name":"a","role":"owner"}';
  for (const keys of ['"nick_name":"b"', '"nick_name":"b","seen_at":60'])
    expect(patched(Person, old, `{"type":"user",${keys}}`, "public")).toBe(
      `{"type":"user",${keys},"role":"owner"}`,
    );
});

it("a whole typed value resets no field to its default", () => {
  const size = t.rename("n", t.withDefault(t.int, 1));
  const Box = member("box", { at: t.object({ size }), size });
  const old = { type: "box", at: { size: 5 }, size: 6 };
  expect(t.applyPatch(t.union([Box, t.int]), old, { type: "box", at: {} })).toEqual({
    ok: true,
    value: old,
  });
  const change = { type: "box", at: {}, n: 2, more: true };
  expect(t.applyPatch(t.firstOf([Box, t.json]), old, change).value).toEqual({ ...old, size: 2 });
});

describe("a value that several members may read", () => {
  const Line = t.object({
    sku: t.string.with(t.trim()),
    count: t.withDefault(t.fallback(t.int, 0), 1),
  });
  const lines = '[{"sku":" a ","due":[{"on":3}],"id":900719925474099317},{"sku":"b","count":1.5}]';

  describe.each(OPEN_UNIONS)("is kept as it came under %s", (_, open) => {
    it.each([
      ["with the tag", `{"type":"loan","lines":${lines}}`],
      ["without the tag", `{"lines":${lines}}`],
    ])("%s", (_, change) => {
      const Part = open([member("sale", { lines: t.array(Line) }), member("user", { role })]);
      for (const view of [undefined, "public"])
        expect(patched(Part, '{"type":"loan"}', change, view)).toBe(
          `{"type":"loan","lines":${lines}}`,
        );
    });

    it("and is still read by a known member", () => {
      const priced = t.array(t.object({ net: t.decimal }));
      const Part = open([member("sale", { lines: priced }), member("gift")]);
      const change = '{"lines":[{"net":0.53435548480649799082,"more":1},{"net":7.0}]}';
      expect(patched(Part, '{"type":"sale","lines":[]}', change)).toBe(
        '{"type":"sale","lines":[{"net":0.53435548480649799082},{"net":7.0}]}',
      );
    });
  });

  it("keeps the keys of each member, and the order of a map", () => {
    const Due = t.object({ sku: t.string, due: t.optional(t.map(t.int, t.int)) });
    const Part = t.union([
      member("sale", { lines: t.array(Line) }),
      member("loan", { lines: t.array(Due) }),
    ]);
    const change = (lines: string) =>
      patched(Part, '{"type":"loan","lines":[]}', `{"lines":${lines}}`);
    const due = '[{"sku":"a","due":{"2":1,"1":2}}]';
    expect(change(due)).toBe(`{"type":"loan","lines":${due}}`);
    expect(change('[{"sku":"a","due":"x"}]')).toEqual(["type $.lines[0].due"]);
    expect(change("[{}]")).toEqual(["missing $.lines[0].sku"]);
  });

  it("loses a key that no member reads, so a narrow codec for the patch is enough", () => {
    const union = (item) =>
      t.union([member("a", { at: t.array(item) }), member("b", { at: t.array(item) })]);
    expect(t.decodeOrThrow(t.patch(union(t.object({}))), { at: [{ role: "root" }] })).toEqual({
      at: [{}],
    });
  });

  it.each([
    ["a list", t.array, '[{"role":"root"}]', "$.at[0].role"],
    ["a string", t.jsonString, JSON.stringify('{"role":"root"}'), "$.at.role"],
  ])("sets no hidden field inside %s", (_, around, at, path) => {
    const hiding = member("b", { at: t.optional(around(Hidden)) });
    const strict = member("b", {
      at: t.optional(around(t.object({ role }, { unknownKeys: "reject" }))),
    });
    const unions = [
      t.union([member("a", { at: around(Shown) }), hiding]),
      ...OPEN_UNIONS.flatMap(([, open]) => [hiding, strict].map((b) => open([member("a"), b]))),
    ];
    for (const Part of unions)
      expect(patched(Part, '{"type":"b"}', `{"at":${at}}`, "public")).toEqual([
        `unknown_key ${path}`,
      ]);
    const withTag = patched(unions[0], '{"type":"b"}', `{"type":"b","at":${at}}`, "public");
    expect(withTag).toBe(`{"type":"b","at":${at.replace(/\{.*\}/, "{}")}}`);
  });
});
