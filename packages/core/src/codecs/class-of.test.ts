import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { faults, messages } from "../testing/outcomes.js";

describe("classOf", () => {
  class Square {
    #side = 1;
    note?: string = "new";
    get side() {
      return this.#side;
    }
    set side(side: number) {
      this.#side = side;
    }
    get area() {
      return this.#side ** 2;
    }
  }
  const fields = { area: t.int, side: t.int, note: t.optional(t.string) };
  const codec = t.classOf(Square, fields);

  it("builds real instances through their setters, and reads getters", () => {
    const square = t.decodeOrThrow(codec, { area: 9, side: 3 });
    expect(square.area).toBe(9);
    expect(t.encode(codec, square)).toEqual({ area: 9, side: 3 });
  });

  it("does not lose a field that cannot be set", () => {
    expect(messages(t.decode(codec, { area: 10, side: 3 }))[0]).toMatch(
      /create.*"area" cannot be set/,
    );
  });

  it("writes only instances", () => {
    expect(messages(() => t.encode(codec, { area: 1, side: 1 } as never))).toEqual([
      "expected a Square, got an object",
    ]);
  });

  it("asks for create where the constructor needs arguments", () => {
    class Name {
      readonly text: string;
      constructor(text: string) {
        this.text = text.trim();
      }
    }
    expect(messages(t.decode(t.classOf(Name, { text: t.string }), { text: "a" }))[0]).toMatch(
      /needs a create option/,
    );
    const Named = t.classOf(Name, { text: t.string }, { create: ({ text }) => new Name(text) });
    expect(t.decodeOrThrow(Named, { text: " a " })).toStrictEqual(new Name("a"));
  });

  it("lets no kept key hide a method", () => {
    class Bag {
      save() {}
    }
    expect(faults(t.decode(t.classOf(Bag, {}, { unknownKeys: "keep" }), { save: 1 }))).toEqual([
      "custom $",
    ]);
  });
});
