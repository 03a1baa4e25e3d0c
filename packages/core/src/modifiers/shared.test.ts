import * as t from "twoway/browser";
import { expect, test } from "vitest";

test.each([t.string, t.number, t.int, t.boolean] as t.AnyCodec[])(
  "the modifiers of a built-in scalar are made once",
  (codec) => {
    expect(t.optional(codec)).toBe(t.optional(codec));
    expect(t.nullable(codec)).toBe(t.nullable(codec));
    expect(t.nullable(codec)).not.toBe(t.optional(codec));
  },
);

test("the modifiers of any other codec are made anew", () => {
  for (const codec of [t.enumOf(["a"]), t.object({}), t.string.with(t.email())] as t.AnyCodec[]) {
    expect(t.optional(codec)).not.toBe(t.optional(codec));
    expect(t.nullable(codec)).not.toBe(t.nullable(codec));
  }
});

test("fields that share a node keep their own modifiers and paths", () => {
  const note = t.optional(t.string);
  const Pair = t.object({ a: t.rename("A", note), b: t.withDefault(note, "-"), c: note, d: note });
  expect(t.decodeOrThrow(Pair, { A: "x" })).toEqual({ a: "x", b: "-" });
  expect(t.decode(Pair, { c: 1, d: 2 })).toMatchObject({
    issues: [{ path: ["c"] }, { path: ["d"] }],
  });
});

test("a modifier still names itself when it gets no codec", () => {
  expect(() => t.optional(undefined as never)).toThrow("optional: expected a codec");
  expect(() => t.nullable(1 as never)).toThrow("nullable: expected a codec");
});
