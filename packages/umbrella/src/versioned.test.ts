import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as t from "twoway/browser";
import { saveConfig } from "twoway/node";
import { diff, inspect, sample, toJsonSchema } from "twoway/schema";
import { describe, expect, it, onTestFinished } from "vitest";
import { FAST_TIERS, fastCodeOn, on } from "../../compiler/src/testing/tiers.js";
import { fromSnapshot } from "../../schema/src/snapshot/from-snapshot.js";
import { toSnapshot } from "../../schema/src/snapshot/to-snapshot.js";

const One = t.object({ dark: t.boolean, size: t.withDefault(t.int, 12) });
const Two = t.object({ theme: t.enumOf(["light", "dark"]), size: t.withDefault(t.int, 12) });
const Three = t.object({ theme: t.string, font: t.object({ size: t.int }) });
const toTwo = {
  up: (old) => ({ ...old, theme: old.dark ? "dark" : "light" }),
  down: (value) => ({ dark: value.theme === "dark", size: value.size }),
};
const toThree = {
  up: ({ theme, size }) => ({ theme, font: { size } }),
  down: ({ theme, font }) => ({ theme, size: font.size }),
};
const V1 = t.versioned(One, { key: "v" });
const V2 = t.nextVersion(V1, Two, toTwo);
const V3 = t.nextVersion(V2, Three, toThree);
const NEWEST = { theme: "dark", font: { size: 12 } };

const messageOf = (result) => t.formatIssues(result.issues).split("\n")[0];

describe.each(["plain", ...FAST_TIERS])("on the tier %s", (tier) => {
  const here = (codec) => (tier === "plain" ? codec : on(tier, codec));
  const both = (codec, text) => [
    t.parse(here(codec), text),
    t.decode(here(codec), JSON.parse(text)),
  ];

  it.each([
    '{"dark":true}',
    '{"v":1,"dark":true}',
    '{"theme":"dark","v":2}',
    '{ "v": 2.0, "theme": "dark" }',
    '{"v":3,"theme":"dark","font":{"size":12}}',
  ])("reads %s as the newest type", (text) => {
    for (const result of both(V3, text)) expect(result).toEqual({ ok: true, value: NEWEST });
  });

  it.each(["4", "30", "0", "1.5", '"1"', "null", "[]"])(
    "never reads version %s as another",
    (v) => {
      for (const result of both(V3, `{"v":${v},"dark":true,"theme":"dark","font":{"size":1}}`))
        expect(result.issues).toMatchObject([{ code: "value", path: ["v"] }]);
    },
  );

  it.each([
    '{"v":2,"v":2,"theme":"dark"}',
    '{"v":2,"theme":"dark","v":2}',
    '{"v":2,"theme":"dark","size":1,"v":1}',
    '{"theme":"dark","v":2,"v":2}',
  ])("refuses a repeated version in %s", (text) => {
    // A new codec has not yet learned that keys come out of order.
    const fresh = t.versioned(t.extend(Two, {}), { key: "v", version: 2 });
    expect(t.parse(here(fresh), text).issues).toMatchObject([{ path: ["v"] }]);
  });

  it("writes the version first, and older ones through down", () => {
    expect(t.stringify(here(V3), NEWEST)).toBe('{"v":3,"theme":"dark","font":{"size":12}}');
    expect(t.encode(here(V3), NEWEST)).toEqual({ v: 3, ...NEWEST });
    expect(t.stringify(here(t.asVersion(V3, 1)), NEWEST)).toBe('{"v":1,"dark":true,"size":12}');
    expect(t.is(here(V3), { dark: true })).toBe(false);
    expect(() => t.stringify(here(t.asVersion(V3, 2)), { ...NEWEST, theme: "blue" })).toThrow(
      "$.theme",
    );
  });

  it("gives an issue for an upgrade that throws, or gives what the next version refuses", () => {
    const throwing = t.nextVersion(V1, Two, { up: () => JSON.parse("{") });
    for (const result of both(throwing, '{"dark":true}'))
      expect(result.issues[0].code).toBe("custom");
    for (const result of both(t.nextVersion(V1, Two, { up: (old) => old }), '{"dark":true}'))
      expect(messageOf(result)).toMatch(/^\$\.theme: .*the upgrade to version 2 gave this$/);
  });

  it("reads a version that holds the chain itself, within maxDepth", () => {
    const kids = t.array(t.lazy(() => Tree));
    const Old = t.versioned(t.object({ n: t.int, kids }), { key: "v" });
    const Tree = t.nextVersion(Old, t.object({ size: t.int, kids }), {
      up: (old) => ({ ...old, size: old.n }),
    });
    const text = '{"n":1,"kids":[{"v":2,"size":2,"kids":[{"n":3,"kids":[]}]}]}';
    const value = { size: 1, kids: [{ size: 2, kids: [{ size: 3, kids: [] }] }] };
    for (const result of both(Tree, text)) expect(result).toEqual({ ok: true, value });
    expect(t.parseOrThrow(here(Tree), t.stringify(here(Tree), value))).toEqual(value);
    for (const result of both(Tree, '{"n":1,"kids":['.repeat(300) + "]}".repeat(300)))
      expect(result.issues).toMatchObject([{ code: "limit" }]);
  });

  it("warns once where versions share a rule, and says which warnings an upgrade caused", () => {
    const name = t.string.with(t.warn(t.maxLength(1)));
    const Old = t.versioned(t.object({ name, old: t.int }), { key: "v" });
    const New = t.nextVersion(Old, t.object({ name }, { unknownKeys: "warn" }), {
      up: (old) => old,
    });
    for (const { warnings } of both(New, '{"name":"ab","old":1}')) {
      expect(warnings.map(({ message }) => message)).toEqual([
        "expected at most 1 character, got 2 characters",
        'unknown key "old"; the upgrade to version 2 gave this',
      ]);
    }
  });

  it("hands no version to an object that rejects unknown keys", () => {
    const strict = t.versioned(t.object({ n: t.int }, { unknownKeys: "reject" }), { key: "v" });
    for (const result of both(strict, '{"v":1,"n":2}')) expect(result.value).toEqual({ n: 2 });
  });
});

it("leaves nothing of the newest version to the plain path", () => {
  const text = t.stringify(V3, NEWEST);
  for (const tier of FAST_TIERS)
    expect(fastCodeOn(tier, V3).parse(text, undefined, V3)).toEqual({ ok: true, value: NEWEST });
  expect(JSON.stringify(t.explain(V3))).not.toContain("single object");
});

it("says that a version is newer than the code", () => {
  expect(messageOf(t.parse(V2, '{"v":3}'))).toBe(
    "$.v: expected version 2 or older, got the number 3; a later release of this program wrote the data",
  );
});

it("starts at a later version, where a document needs the key", () => {
  const late = t.versioned(Two, { key: "v", version: 2 });
  expect(t.decode(late, { theme: "dark" }).issues).toMatchObject([
    { code: "missing", path: ["v"] },
  ]);
  expect(t.encode(t.nextVersion(late, Three, toThree), NEWEST).v).toBe(3);
});

it("refuses a wrong definition where it is written", () => {
  expect(() => t.versioned(t.string, { key: "v" })).toThrow("version 1 is no object");
  expect(() => t.versioned(One, { key: "dark" })).toThrow("has a field on the tag's key");
  expect(() => t.nextVersion(One, Two, toTwo)).toThrow("expected a codec from versioned");
  const oneWay = t.transform(t.int, String);
  expect(() => t.versioned(t.object({ oneWay }), { key: "v" })).toThrow("one-way step at $.oneWay");
  const late = t.nextVersion(V1, t.object({ size: t.lazy(() => oneWay) }), { up: (old) => old });
  expect(() => t.decode(late, { dark: true })).toThrow("version 2: the one-way step at $.size");
  expect(() => t.asVersion(V2, 3)).toThrow("a version from 1 to 2");
  expect(() => t.asVersion(t.nextVersion(V1, Two, { up: toTwo.up }), 1)).toThrow("has no down");
});

it("works with queries, clean, patches, views, samples and inspect", () => {
  const value = { theme: "dark", size: 12 };
  expect(t.decodeQuery(V2, "v=1&dark=true").value).toEqual(value);
  expect(t.decodeQuery(V2, t.encodeQuery(V2, value)).value).toEqual(value);
  expect(t.cleanOrThrow(V2, { theme: "dark", dark: true })).toEqual(value);
  expect(t.applyPatch(V2, value, { size: 9 }).value).toEqual({ theme: "dark", size: 9 });
  expect(t.is(V3, sample(V3))).toBe(true);
  expect(inspect(V2)).toMatchObject({
    kind: "versioned",
    versions: [{ version: 1 }, { version: 2 }],
  });

  const hidden = t.extend(Two, { token: t.visibleIn("admin", t.withDefault(t.string, "x")) });
  const shown = t.view(t.nextVersion(V1, hidden, toTwo), "public");
  expect(t.encode(shown, { ...value, token: "secret" })).toEqual({ v: 2, ...value });
});

it("describes all versions for reading, and one for writing", () => {
  const { anyOf, oneOf = anyOf } = toJsonSchema(V2, { direction: "decode" });
  expect(oneOf.map(({ required }) => required)).toEqual([["dark"], ["v", "theme"]]);
  expect(toJsonSchema(V2, { direction: "encode" }).properties.v).toMatchObject({ const: 2 });
  expect(toJsonSchema(t.asVersion(V2, 1), { direction: "encode" }).required).toContain("dark");
});

it("needs version 2 of the snapshot format, so that an older Twoway advises an upgrade", () => {
  expect(toSnapshot(V1).version).toBe(2);
});

describe.each([
  ["a codec", (codec) => codec],
  ["a snapshot", (codec) => fromSnapshot(JSON.parse(JSON.stringify(toSnapshot(codec))))],
])("diff against %s", (_, stored) => {
  function witnessOf(before, after) {
    const { backward, changes } = diff(stored(before), after);
    expect(backward).toBe("breaking");
    const { texts } = changes.find(({ breaks }) => breaks.includes("backward"));
    expect(t.parse(after, texts.backward).ok).toBe(false);
    return JSON.parse(texts.backward);
  }

  it("finds a new version compatible backward, and breaking forward", () => {
    for (const [before, after] of [
      [One, V1],
      [V1, V2],
      [V2, V3],
      [V3, V3],
    ])
      expect(diff(stored(before), after).backward).toBe("compatible");
    expect(diff(stored(V2), V3).forward).toBe("breaking");
    expect(diff(stored(V2), t.asVersion(V3, 2)).forward).toBe("compatible");
  });

  it("finds an upgrade that fails on some values", () => {
    const bounded = t.extend(Two, { size: t.int.with(t.min(1)) });
    expect(witnessOf(V1, t.nextVersion(V1, bounded, toTwo)).size).toBeLessThan(1);
    witnessOf(V1, t.nextVersion(V1, Two, { up: (old) => old }));
  });

  it("finds an old version that was edited or dropped, at any depth", () => {
    const edited = t.versioned(t.extend(One, { name: t.string }), { key: "v" });
    expect(witnessOf(V2, t.nextVersion(edited, Two, toTwo))).toHaveProperty("dark");
    const dropped = t.versioned(Two, { key: "v", version: 2 });
    expect(witnessOf(t.array(V2), t.array(dropped))[0]).toHaveProperty("dark");
  });
});

describe("editing a text", () => {
  const OLD = `{
  // Easier on the eyes.
  "dark": true, // Since March.
  // In points.
  "size": 14,
  "mine": "// no comment"
}
`;
  const update = (codec, text) =>
    t.updateText(codec, text, t.parseOrThrow(codec, text, { syntax: "jsonc" }), {
      syntax: "jsonc",
    });

  it("upgrades it, and keeps comments and undeclared keys", () => {
    expect(update(V2, OLD)).toBe(`{
  "v": 2,
  // Easier on the eyes.
  // Since March.
  // In points.
  "size": 14,
  "mine": "// no comment",
  "theme": "dark"
}
`);
    expect(update(V2, update(V2, OLD))).toBe(update(V2, OLD));
  });

  it("leaves the spelling of an unchanged version alone", () => {
    const text = '{"v": 2.0, "theme": "dark"}';
    expect(update(V2, text)).toBe(text);
  });

  it("upgrades the parts that are old", () => {
    const text = '{"all": [{"v": 1, "dark": false}, {"v": 2, "theme": "dark"}]}';
    expect(update(t.object({ all: t.array(V2) }), text)).toBe(
      '{"all": [{"v": 2, "theme": "light"}, {"v": 2, "theme": "dark"}]}',
    );
  });

  it("leaves a file as it was where its upgrade fails, or its version is newer", async () => {
    const folder = mkdtempSync(join(tmpdir(), "versioned-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = join(folder, "settings.jsonc");
    const failing = t.nextVersion(V1, Two, { up: () => ({}) });
    for (const text of [OLD, '{"v":3}']) {
      writeFileSync(file, text);
      await expect(saveConfig(failing, file, { theme: "dark" })).rejects.toThrow(t.CodecError);
      expect(readFileSync(file, "utf8")).toBe(text);
    }
  });
});
