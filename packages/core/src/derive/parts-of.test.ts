import { describe, expect, test } from "vitest";
import * as t from "../index.js";

describe("fieldsOf", () => {
  const fields = { id: t.int, name: t.rename("full_name", t.optional(t.string)) };
  const User = t.object(fields);

  test.each([
    ["an object", User],
    ["one under rules and modifiers", t.secret(t.describe(User.with(t.refine(() => true)), {}))],
    ["one with a fallback", t.fallback(User, { id: 0 })],
    ["a class", t.classOf(class {}, fields)],
  ])("gives the very fields of %s, in order", (_, codec) => {
    const found = t.fieldsOf(codec);
    expect(Object.keys(found)).toEqual(["id", "name"]);
    expect(found.id).toBe(fields.id);
    expect(found.name).toBe(fields.name);
  });

  test("follows a derived codec", () => {
    const Derived = t.partial(t.extend(t.omit(User, ["name"]), { age: t.int }));
    expect(Object.keys(t.fieldsOf(Derived))).toEqual(["id", "age"]);
    expect(t.is(t.fieldsOf(Derived).age, undefined)).toBe(true);
  });

  test("leaves a getter unread until it is asked for", () => {
    const Early = t.object({
      get late() {
        return Late;
      },
    });
    const Copy = t.object(t.fieldsOf(Early));
    const Late = t.array(t.int);
    expect(t.fieldsOf(Copy).late).toBe(Late);
  });

  test("gives an object whose changes reach no codec, with any key as its own", () => {
    t.fieldsOf(User).id = t.string as never;
    expect(t.fieldsOf(User).id).toBe(t.int);
    expect(Object.keys(t.fieldsOf(t.object({ ["__proto__"]: t.int })))).toEqual(["__proto__"]);
  });

  test("refuses what is no object codec", () => {
    expect(() => t.fieldsOf(t.record(t.int) as never)).toThrow("got one of kind record");
    expect(() => t.fieldsOf(fields as never)).toThrow("fieldsOf: expected a codec");
  });
});

describe("valuesOf", () => {
  enum Level {
    Low,
    High,
  }
  const Size = t.enumOf(["small", "large"], { wire: { small: 1 } });

  test.each([
    [Size, ["small", "large"]],
    [t.withDefault(t.describe(Size, {}), "small"), ["small", "large"]],
    [t.lazy(() => t.fallback(Size, "small")), ["small", "large"]],
    [t.asString(t.enumOf(Level)), [0, 1]],
    [t.enumWithDefault([2, 1], "other"), [2, 1, "other"]],
    [t.literal(null), [null]],
  ])("gives the typed values in order: %#", (codec, values) => {
    expect(t.valuesOf(codec)).toEqual(values);
  });

  test("refuses what is no enum", () => {
    expect(() => t.valuesOf(t.string)).toThrow("valuesOf: expected an enum codec");
    const Loop: t.Codec<string> = t.lazy(() => t.fallback(Loop, ""));
    expect(() => t.valuesOf(Loop)).toThrow("valuesOf: expected an enum codec");
  });
});

test("valuesOf lists null for a nullable enum, and the values of a union of literals", () => {
  expect(t.valuesOf(t.nullish(t.enumOf(["a", "b"])))).toEqual(["a", "b", null]);
  expect(t.valuesOf(t.union([t.literal(1), t.enumOf([1, 2])]))).toEqual([1, 2]);
  expect(() => t.valuesOf(t.nullable(t.string))).toThrow("got one of kind string");
});
