import { readFileSync } from "node:fs";
import * as t from "twoway/browser";
import { describe, expect, test } from "vitest";
import { missingNames } from "../../../core/src/testing/missing-names.js";
import { diff, fromJsonSchema, fromSnapshot, toSnapshot } from "../internal.js";
import { EveryKind, FOREIGN, OTHER_KINDS } from "../testing/every-kind.js";

const stored = (codec: t.AnyField) => fromSnapshot(JSON.parse(JSON.stringify(toSnapshot(codec))));
const UNCHANGED = { backward: "compatible", forward: "compatible", changes: [] };

describe("version 1", () => {
  // This file stands for the snapshots that users have committed. It is never written again.
  const fixture = JSON.parse(
    readFileSync(new URL("../testing/snapshot-v1.json", import.meta.url), "utf8"),
  );

  test("is read, and shows no change in the codec that it was made from", () => {
    expect(diff(fromSnapshot(fixture), EveryKind)).toEqual(UNCHANGED);
  });

  test("shows a change, with a witness", () => {
    const { backward, changes } = diff(
      fromSnapshot(fixture),
      t.extend(EveryKind as never, { more: t.int }),
    );
    expect([backward, changes.map(({ path }) => path)]).toEqual(["breaking", [["more"]]]);
  });

  test("is what is written today", () => {
    expect(toSnapshot(EveryKind)).toEqual(fixture);
  });
});

test("a snapshot holds no secret, and no words that change nothing", () => {
  expect(JSON.stringify(toSnapshot(EveryKind))).not.toContain("hunter2");
  expect(
    toSnapshot(t.describe(t.int.with(t.min(1, "Too small.")), { description: "Words." })),
  ).toEqual(toSnapshot(t.int.with(t.min(1))));
});

test("every kind, conversion and rule comes back from its snapshot, and so does a field", () => {
  const codecs = [EveryKind, ...OTHER_KINDS, t.withDefault(t.int, 1)];
  expect(missingNames(codecs)).toEqual({ kinds: [], conversions: [], rules: [] });
  for (const codec of codecs) {
    const { backward, forward } = diff(stored(codec), codec);
    // Another library's schema cannot be compared with what a snapshot holds of it.
    const verdict = codec === FOREIGN ? "unknown" : "compatible";
    expect([backward, forward]).toEqual([verdict, verdict]);
  }
});

test("a long integer in a rule keeps every digit", () => {
  const allBut = (id: bigint) => fromJsonSchema({ type: "integer", not: { const: id } });
  const before = stored(allBut(2n ** 64n));
  expect(diff(before, allBut(2n ** 64n))).toEqual(UNCHANGED);
  expect(diff(before, allBut(2n ** 64n + 1n)).backward).not.toBe("compatible");
});

describe("a callback that is not there", () => {
  const user = (check: (id: number) => boolean, more: t.FieldCodecs = {}) =>
    t.object({ id: t.int.with(t.refine(check)), ...more });
  const odd = (id: number) => id % 2 === 1;

  test("is the live one that has its source, which then checks the witness", () => {
    const { changes } = diff(stored(user(odd)), user(odd, { name: t.string }));
    expect(changes).toMatchObject([{ path: ["name"], breaks: ["backward"] }]);
    expect(t.decode(user(odd), changes[0]!.witness).ok).toBe(true);
  });

  test("bears out no witness of its own codec's", () => {
    expect(
      diff(
        stored(user(odd)),
        user((id) => id % 2 !== 0 && id > 0),
      ),
    ).toMatchObject({ backward: "unknown", forward: "unknown" });
    expect(diff(stored(user(odd)), stored(user(odd, { name: t.string }))).backward).toBe("unknown");
  });

  test("refuses nothing, and hides no refusal that is plain without it", () => {
    const padded = t.string.with(
      t.normalize((text) => text.padEnd(3)),
      t.minLength(3),
    );
    expect(diff(stored(padded), t.string).forward).toBe("unknown");
    expect(diff(stored(user(odd, { name: t.string })), user(odd)).forward).toBe("breaking");
  });

  test("differs from one with the same source that uses a variable from outside", () => {
    const above = (bound: number) => t.int.with(t.refine((n) => n > bound));
    expect(diff(stored(above(1)), above(5)).backward).toBe("unknown");
  });

  test("is like no other where its source says nothing", () => {
    expect(diff(stored(user(odd.bind(null))), user(odd.bind(null))).backward).toBe("unknown");
  });
});

test.each([
  [{ type: "object" }, "this is no snapshot of a codec"],
  [
    { twoway: "codec", version: 3, codec: 5 },
    "the format version 3, and this Twoway reads up to 2: upgrade Twoway",
  ],
  [{ twoway: "codec", version: 1 }, "damaged at $.codec"],
  [{ twoway: "codec", version: 1, codec: { kind: "array", of: "strng" } }, "damaged at $.codec.of"],
  [
    { twoway: "codec", version: 1, codec: { kind: "ref", name: "A" } },
    'there is no definition named "A"',
  ],
  [
    { twoway: "codec", version: 1, codec: "int", definitions: { A: { kind: "ref", name: "A" } } },
    '"A" is nothing but itself',
  ],
  [
    {
      twoway: "codec",
      version: 1,
      codec: { kind: "rules", of: "int", rules: [{ rule: "toString" }] },
    },
    'there is no rule named "toString"',
  ],
  [
    { twoway: "codec", version: 1, codec: { kind: "rules", of: "int", rules: [{ rule: "min" }] } },
    "damaged: min: expected a finite number",
  ],
])("%j is refused", (json, message) => {
  expect(() => fromSnapshot(json)).toThrow(message);
});
