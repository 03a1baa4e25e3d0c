import fc from "fast-check";
import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { reformat } from "../../../core/src/testing/damage.js";
import { forRandomCodecs } from "../../../core/src/testing/random-codec.js";

const options = { syntax: "json5" } as const;

/** Reads, lets `change` alter or replace the value, and writes it back. */
function edit(codec: t.AnyCodec, text: string, change: (value: any) => unknown) {
  const old = t.parseOrThrow(codec, text, options);
  const changed = change(old);
  const value = typeof changed === "object" ? changed : old;
  const updated = t.updateText(codec, text, value, options);
  expect(t.parseOrThrow(codec, updated, options)).toEqual(value);
  return updated;
}

const Log = t.object({
  level: t.withDefault(t.describe(t.string, { description: "How much to say." }), "info"),
  file: t.withDefault(t.string, "out.log"),
});
const Config = t.object({
  port: t.int,
  host: t.optional(t.describe(t.string, { description: "Where to listen.\n*/ Or not." })),
  log: t.withDefault(Log, {}),
});

describe("objects", () => {
  it("keeps CRLF, tabs and the lack of a last newline", () => {
    const text = '{\r\n\t// why\r\n\t"port": 80, // web\r\n\t"extra": [1]\r\n}';
    expect(edit(Config, text, (old) => ({ ...old, port: 81, host: "a" }))).toBe(
      '{\r\n\t// why\r\n\t"port": 81, // web\r\n\t"extra": [1],\r\n' +
        '\t// Where to listen.\r\n\t// */ Or not.\r\n\t"host": "a"\r\n}',
    );
  });

  it("restores the text when a key is added and then removed", () => {
    for (const text of ["{\n  port: 80, // web\n}\n", '{"port":80}']) {
      const added = edit(Config, text, (old) => ({ ...old, host: "a" }));
      expect(t.updateText(Config, added, { port: 80 }, options)).toBe(text);
    }
  });

  it("adds no default, even inside a new section", () => {
    expect(edit(Config, "{\n  port: 80\n}", (old) => void (old.log.level = "debug"))).toBe(
      '{\n  port: 80,\n  log: {\n    // How much to say.\n    level: "debug"\n  }\n}',
    );
  });

  it("writes no comment into strict JSON, and refuses one there", () => {
    expect(t.updateText(Config, '{"port":1}', { port: 1, host: "a" })).toBe(
      '{"port":1,"host":"a"}',
    );
    expect(() => t.updateText(Config, "{} //", { port: 1 })).toThrow('syntax: "jsonc"');
  });

  it("leaves alone each spelling whose value has not changed", () => {
    const Spelled = t.object({
      n: t.int,
      id: t.int64,
      ratio: t.number,
      status: t.enumWithDefault(["open", "paid"], "unknown"),
      name: t.rename("name", t.string, { aliases: ["title"] }),
      at: t.date,
      size: t.fallback(t.int, 0),
      any: t.unknown,
    });
    const text = `{n: 1, id: 9007199254740993, ratio: 1.50, status: "held", title: "\\u0061",
      at: "2031-03-09T08:15:30.250917+05:30", size: "big", any: [0x10, 1e2]}`;
    expect(edit(Spelled, text, (old) => void (old.n = 2))).toBe(text.replace("n: 1", "n: 2"));
    expect(edit(Spelled, text, (old) => void old.id++)).toBe(text.replace("993", "994"));
    expect(edit(Spelled, text, (old) => void (old.name = "b"))).toBe(text.replace("\\u0061", "b"));
  });

  it("removes a key that stands under its alias, and changes one that a record tidies", () => {
    const Aliased = t.object({ a: t.optional(t.rename("a", t.int, { aliases: ["b"] })) });
    expect(edit(Aliased, "{b: 1, c: 2}", () => ({}))).toBe("{c: 2}");
    const Tidy = t.record(t.string.with(t.lowercase()), t.int);
    expect(edit(Tidy, "{A: 1 /* a */}", () => ({ a: 2 }))).toBe("{A: 2 /* a */}");
  });

  it("throws for old text that does not fit, and for a value that does not", () => {
    expect(() => t.updateText(Config, '{"port":"x"}', { port: 1 })).toThrow(/\$\.port.*at 1:9/);
    expect(() => t.updateText(Config, '{"port":1}', { port: 1.5 })).toThrow(t.CodecError);
    const tooLong = () => t.updateText(t.string, '""', "12345", { maxBytes: 4 });
    expect(tooLong).toThrow("maxBytes");
  });

  it("leaves async rules out", () => {
    const Checked = t.int.with(t.refineAsync(async () => false, { message: "taken" }));
    expect(t.updateText(Checked, " 1 ", 2)).toBe(" 2 ");
  });
});

describe("arrays", () => {
  const Users = t.array(t.object({ name: t.string, age: t.int }));
  const [ann, bob, cyd] = ["ann", "bob", "cyd"].map(
    (name, age) => `  // ${name}\n  {name: "${name}", age: ${age}, x: "${name}"}, // end\n`,
  );
  const text = `[\n${ann}${bob}${cyd}]`;

  it("keeps the others' comments and undeclared keys when one is removed", () => {
    expect(edit(Users, text, (old) => void old.splice(1, 1))).toBe(`[\n${ann}${cyd}]`);
  });

  it("knows a changed item beside an inserted one", () => {
    const updated = edit(Users, text, (old) => {
      old[1].age = 9;
      old.splice(1, 0, { name: "new", age: 7 });
    });
    const added = '  {\n    name: "new",\n    age: 7,\n  },\n';
    expect(updated).toBe(`[\n${ann}${added}${bob!.replace("1", "9")}${cyd}]`);
  });

  it("moves comments with their items", () => {
    expect(edit(Users, text, (old) => old.reverse())).toBe(`[\n${cyd}${bob}${ann}]`);
  });

  it("keeps the comment of every item that stays, in any layout and any new order", () => {
    const trivia = fc.constantFrom("", " ", "\n  ", "\r\n\n", " // ,\n", "/* ] */");
    const layout = fc.array(fc.tuple(trivia, trivia, trivia), { maxLength: 6 });
    const order = fc.uniqueArray(fc.nat(8), { maxLength: 7 });
    const property = fc.property(layout, trivia, order, (gaps, end, ids) => {
      const items = gaps.map(([a, b, c], id) => `${a}${b}/*${id}*/ ${id}${c}`);
      const updated = edit(t.array(t.int), `[${items.join()}${end}]`, () => ids);
      for (const id of ids) expect(updated.includes(`/*${id}*/ ${id}`)).toBe(id < gaps.length);
    });
    fc.assert(property, { seed: 5, numRuns: 500 });
  });

  it("changes an item in place, and a tuple's by position", () => {
    expect(edit(t.array(t.int), "[1 /*a*/, 2 /*b*/]", () => [1, 3])).toBe("[1 /*a*/, 3 /*b*/]");
    const Pair = t.tuple([t.int, t.int]);
    expect(edit(Pair, "[1 /*x*/, 2 /*y*/]", () => [2, 1])).toBe("[2 /*x*/, 1 /*y*/]");
  });
});

describe("where the least change would read as another value", () => {
  it("drops only those undeclared keys that would pick another member of a union", () => {
    const Either = t.union([t.object({ a: t.int }), t.object({ b: t.int, c: t.int })]);
    const Outer = t.object({ one: Either });
    const text = "{keep: 1, one: {b: 1, c: 2, a: 'x'}}";
    expect(edit(Outer, text, () => ({ one: { a: 1 } }))).toBe("{keep: 1, one: {a: 1}}");
  });

  it("writes a key that had a default in the old member and has none in the new", () => {
    const Shape = t.union([
      t.object({ type: t.literal("a"), size: t.withDefault(t.int, 1) }),
      t.object({ type: t.literal("b"), size: t.int }),
    ]);
    expect(edit(Shape, "{type: 'a', note: 0}", () => ({ type: "b", size: 1 }))).toBe(
      "{type: 'b', note: 0, size: 1}",
    );
  });

  it("mends the whole of a value that a fallback stood in for", () => {
    const Size = t.fallback(t.object({ w: t.int, h: t.int }), { w: 0, h: 0 });
    expect(edit(Size, "{w: 'x', h: 5, note: 0}", () => ({ w: 0, h: 1 }))).toBe(
      "{w: 0, h: 1, note: 0}",
    );
  });

  it("keeps undeclared keys beside a value that is written differently each time", () => {
    let salt = 0;
    const Salted = t.custom(t.string, {
      decode: (wire) => wire.split(":")[1]!,
      encode: (value: string) => `${salt++}:${value}`,
    });
    const updated = edit(t.object({ s: Salted }), "{s: '0:a', note: 0}", () => ({ s: "b" }));
    expect(updated).toMatch(/^{s: '\d+:b', note: 0}$/);
  });
});

it.each([false, true])(
  "gives text that reads as the value, for any codec (overlap: %s)",
  (overlap) => {
    forRandomCodecs(500, { overlap }, ({ codec, make }, random) => {
      let text = reformat(t.stringify(codec, make(random)), random);
      for (let round = 0; round < 3; round++) {
        const value = make(random);
        const expected = t.parseOrThrow(codec, t.stringify(codec, value));
        const updated = t.updateText(codec, text, value, options);
        expect(t.parseOrThrow(codec, updated, options), `${text}\n${updated}`).toEqual(expected);
        if (!overlap) expect(t.updateText(codec, updated, value, options)).toBe(updated);
        text = updated;
      }
    });
  },
);

describe("the order of a Map", () => {
  const Ports = t.object({ ports: t.map(t.int, t.string), other: t.optional(t.record(t.int)) });
  const options = { syntax: "jsonc" };
  const text = '{\n  "ports": {\n    // web\n    "443": "https",\n    "22": "ssh"\n  }\n}';
  const save = (...entries) => t.updateText(Ports, text, { ports: new Map(entries) }, options);

  it("stays where it has not changed", () => {
    expect(save([443, "https"], [22, "ssh"])).toBe(text);
  });

  it("is saved, and comments move with their entries", () => {
    expect(save([22, "ssh"], [443, "https"])).toBe(
      '{\n  "ports": {\n    "22": "ssh",\n    // web\n    "443": "https"\n  }\n}',
    );
  });

  it("places new entries", () => {
    const saved = save([443, "https"], [80, "http"], [22, "ssh"], [21, "ftp"]);
    expect(saved.match(/\d+/g)).toEqual(["443", "80", "22", "21"]);
  });

  it("is kept in a new Map, while the order of a record is no change", () => {
    const Both = t.object({ a: t.record(t.int), b: t.optional(t.array(t.map(t.int, t.int))) });
    const value = { a: { y: 2, x: 1 }, b: [new Map([9, 3].map((key) => [key, 0]))] };
    expect(t.updateText(Both, '{"a":{"x":1,"y":2}}', value)).toBe(
      '{"a":{"x":1,"y":2},"b":[{"9":0,"3":0}]}',
    );
  });
});
