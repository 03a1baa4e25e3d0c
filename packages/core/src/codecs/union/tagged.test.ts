import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { faults } from "../../testing/outcomes.js";

class Animal {
  id = 0n;
}
class Dog extends Animal {}
class Puppy extends Dog {}
const classFor = <T extends Animal>(Class: new () => T) =>
  t.classOf(Class, { id: t.int64 }, { unknownKeys: "reject" });
const Pet = t.tagged("type", { animal: classFor(Animal), dog: classFor(Dog) });

describe("tagged", () => {
  it("writes the tag first, for the nearest class", () => {
    expect(t.stringify(t.array(Pet), [new Puppy(), new Animal()])).toBe(
      '[{"type":"dog","id":0},{"type":"animal","id":0}]',
    );
  });

  it("keeps the tag from the member, and the member's digits exact", () => {
    const pet = t.parseOrThrow(Pet, '{"id":9007199254740993,"type":"dog"}');
    expect(pet).toStrictEqual(Object.assign(new Dog(), { id: 9007199254740993n }));
  });

  it("reports a tag that is absent, unlisted or repeated", () => {
    const texts = ['{"id":1}', '{"type":"cat"}', '{"type":"dog","type":"dog","id":1}'];
    expect(texts.flatMap((text) => faults(t.parse(Pet, text)))).toEqual([
      "missing $.type",
      "value $.type",
      "duplicate_key $.type",
    ]);
  });

  it("gives all else to otherwise, which writes no tag", () => {
    const Loose = t.tagged("type", { dog: classFor(Dog) }, { otherwise: t.json });
    const text = '["stray",{"type":"cat"},{"id":1},{"type":"dog","id":1}]';
    expect(t.stringify(t.array(Loose), t.parseOrThrow(t.array(Loose), text))).toBe(text);
    expect(faults(() => t.encode(Loose, { type: "dog" }))).toEqual(["duplicate_key $"]);
  });

  it("refuses to guess between plain members that both fit, unless tagOf says", () => {
    const members = { metres: t.object({ size: t.int }), feet: t.object({ size: t.int }) };
    expect(faults(() => t.encode(t.tagged("unit", members), { size: 1 }))).toEqual(["union $"]);
    const Told = t.tagged("unit", members, { tagOf: (_, ctx) => ctx.context as "feet" });
    expect(t.encode(Told, { size: 1 }, { context: "feet" })).toEqual({ unit: "feet", size: 1 });
    expect(faults(() => t.encode(Told, { size: 1 }, { context: "yards" }))).toEqual(["value $"]);
  });

  it("needs members that are objects and leave the key free", () => {
    expect(() => t.tagged("type", { name: t.string })).toThrow(/"name" is no object/);
    expect(() => t.tagged("type", { a: t.object({ type: t.string }) })).toThrow(/tag's key/);
  });
});
