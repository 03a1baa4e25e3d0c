import * as t from "twoway";
import { forStrictOutput } from "twoway/schema";
import { describe, expect, it, vi } from "vitest";
import { checkGrowth, takeSteps } from "../testing/partial-steps.js";
import { chunksOf, collect, utf8 } from "../testing/streams.js";

/** The unfinished values of a text that comes one character at a time. All laws are checked. */
async function growth(codec, text, options?) {
  const steps = await takeSteps(t.parsePartial(codec, chunksOf(text, 1), options));
  expect(steps.at(-1)).toStrictEqual({ done: true, ...(await t.parseAsync(codec, text, options)) });
  expect(steps.at(-1).ok).toBe(true);
  checkGrowth(steps);
  return steps.slice(0, -1).map((step) => step.value);
}

/** The value that is shown once the text up to the bar has come. */
async function atBar(codec, marked, options?) {
  await growth(codec, marked.replace("|", ""), options);
  const steps = await collect(t.parsePartial(codec, [marked.split("|")[0]], options));
  return steps.at(-2)?.value;
}

/** The issues of a text that must be given up on just when the bar is reached. */
async function endAtBar(codec, marked, options?) {
  let [read, cancelled] = ["", false];
  function* source() {
    try {
      for (const character of marked.replace("|", "")) yield ((read += character), character);
    } finally {
      cancelled = true;
    }
  }
  for await (const step of t.parsePartial(codec, source(), options)) {
    if (!step.done) continue;
    expect({ read, cancelled }).toEqual({ read: marked.split("|")[0], cancelled: true });
    return step.issues;
  }
}

const a = (codec) => t.object({ a: codec });
const Say = t.object({ type: t.literal("say"), text: t.string });
const Wait = t.object({ type: t.literal("wait"), text: t.int });
const Action = t.union([Say, Wait]);
const Tree = t.object({ name: t.string, kids: t.optional(t.array(t.lazy(() => Tree))) });
const V2 = t.nextVersion(t.versioned(a(t.string), { key: "v" }), t.object({ b: t.string }), {
  up: (old) => ({ b: old.a }),
});
const strict = (fields) => t.object(fields, { unknownKeys: "reject" });
const yes = t.refineAsync(async () => true);

it("gives a step for each chunk that changes the value", async () => {
  const Note = t.object({ title: t.string, stars: t.withDefault(t.int, 3), ids: t.array(t.int) });
  expect(await growth(Note, '{"title": "Hi", "x": [1], "ids": [12, 3]}')).toEqual([
    {},
    { title: "" },
    { title: "H" },
    { title: "Hi" },
    { title: "Hi", ids: [] },
    { title: "Hi", ids: [12] },
    { title: "Hi", ids: [12, 3] },
    { title: "Hi", stars: 3, ids: [12, 3] },
  ]);
});

it("never shows half of an escape, of a surrogate pair or of a character's bytes", async () => {
  const text = '"\\n\\ud83d\\ude00😀é\\ud800"';
  const expected = ["", "\n", "\n😀", "\n😀😀", "\n😀😀é", "\n😀😀é\ud800"];
  expect(await growth(t.string, text)).toEqual(expected);
  expect(await growth(t.string, utf8(text))).toEqual(expected);
  expect(await growth(t.string, Buffer.from(`\ufeff${text}`, "utf16le"))).toEqual(expected);
});

describe("what is shown", () => {
  it.each([
    ["a number", a(t.number), '{"a":12|3}', {}],
    ["exact digits", t.array(t.int64), "[9007199254740993,|1]", [9007199254740993n]],
    ["an enum", a(t.enumOf(["on", "only"])), '{"a":"on|ly"}', {}],
    ["a date", t.array(t.date), '["1970-01-01T00:00:00Z","19|70-01-01T00:00:00Z"]', [new Date(0)]],
    ["a length rule", a(t.string.with(t.minLength(3))), '{"a":"x|yz"}', { a: "x" }],
    ["trim", a(t.string.with(t.trim())), '{"a":" x y |z "}', { a: "x y" }],
    ["lowercase", a(t.string.with(t.lowercase())), '{"a":"X|Y"}', {}],
    ["a format", a(t.string.with(t.email())), '{"a":"x@|y.example"}', {}],
    ["a secret", a(t.secret(t.string)), '{"a":"x|y"}', { a: "x" }],
    ["an alias", a(t.rename("b", t.string, { aliases: ["c"] })), '{"c":"x|y"}', { a: "x" }],
    ["inline", t.object({ in: t.inline(a(t.string)) }), '{"a":"x|y"}', { in: { a: "x" } }],
    ["a default", t.array(a(t.withDefault(t.int, 1))), "[{},{|}]", [{ a: 1 }, {}]],
    ["onNull", a(t.withDefault(t.int, 1, { onNull: true })), '{"a":null |}', {}],
    ["a fallback", a(t.fallback(t.array(t.int), [])), '{"a":[1,|"x"]}', {}],
    ["a record", t.record(t.int, t.string), '{"1":"x","20":"y|z"}', { 1: "x", 20: "y" }],
    ["__proto__", t.json, '{"__proto__":{"x":"y|"}}', JSON.parse('{"__proto__":{"x":"y"}}')],
    ["kept keys", t.object({}, { rest: t.string }), '{"k":"x|y"}', { k: "x" }],
    ["a tuple", t.tuple([t.int], t.string), '[1,"x|y"]', [1, "x"]],
    ["a set", t.array(t.set(t.int)), "[[1],[2,|3]]", [new Set([1])]],
    ["a transform", t.array(t.transform(t.string, (s) => s.length)), '["ab","c|"]', [2]],
    ["normalize", a(t.array(t.int).with(t.normalize((x) => x.slice(1)))), '{"a":[1,|2]}', {}],
    ["lazy", Tree, '{"name":"a","kids":[{"name":"b|"}]}', { name: "a", kids: [{ name: "b" }] }],
    ["no tag yet", t.array(Action), '[{"text":"x","type":"sa|y"}]', []],
    ["a tag", Action, '{"type":"say","text":"x|y"}', { type: "say", text: "x" }],
    ["a late tag", Action, '{"text":"x","type":"say"|}', { type: "say", text: "x" }],
    ["tagged", t.tagged("k", { p: a(t.string) }), '{"k":"p","a":"x|y"}', { a: "x" }],
    ["the newest version", V2, '{"v":2,"b":"x|y"}', { b: "x" }],
    ["an old version", V2, '{"v":1,"a":"x|y"}', undefined],
    ["a union of types", a(t.union([t.int, t.string])), '{"a":"x|y"}', { a: "x" }],
    ["members that overlap", t.union([a(t.string), a(t.date)]), '{"a":"x|y"}', undefined],
    [
      "members that refuse each other's keys",
      t.union([strict({ a: t.string }), strict({ b: t.string })]),
      '{"b":"x|y"}',
      { b: "x" },
    ],
    [
      "an async rule",
      t.object({ a: t.string.with(yes), b: t.string }).with(yes),
      '{"a":"x","b":"y|"}',
      { b: "y" },
    ],
    [
      "forStrictOutput",
      forStrictOutput(t.object({ a: t.optional(t.int), b: t.array(a(t.optional(t.string))) })),
      '{"a":null,"b":[{"a":null},{"a":"x|y"}]}',
      { b: [{}, { a: "x" }] },
    ],
    [
      "the envelope of forStrictOutput",
      forStrictOutput(Action),
      '{"value":{"type":"say","text":"x|y"}}',
      { type: "say", text: "x" },
    ],
  ])("%s", async (_, codec, marked, expected) => {
    expect(await atBar(codec, marked)).toStrictEqual(expected);
  });

  it("follows the other syntaxes", async () => {
    const text = "x = { /* } */ a: [0x10, # ]\n word, 'it\\x27|s',], }";
    expect(await atBar(t.json, text, { syntax: "lenient" })).toEqual({ a: [16, "word", "it'"] });
  });

  it("goes by duplicateKeys", async () => {
    const text = '{"a":[1],"a":[2]}';
    expect((await growth(t.json, text, { duplicateKeys: "first" })).at(-1)).toEqual({ a: [1] });
    const steps = await collect(t.parsePartial(t.json, [...text], { duplicateKeys: "last" }));
    expect(steps.at(-1).value).toEqual({ a: [2] });
  });

  it("keeps a default that differs at each call, once it has been shown", async () => {
    let count = 0;
    const Rows = t.array(a(t.withDefault(t.int, () => count++)));
    checkGrowth(await takeSteps(t.parsePartial(Rows, [..."[{},{}]"])));
  });
});

describe("a part that can no longer fit", () => {
  it.each([
    [t.object({ z: t.int, a: t.array(t.int) }), '{"a":[1,"x"|,2],"z":1}'],
    [t.array(a(t.int)), '[{}|,{"a":1}]'],
    [t.array(t.string.with(t.email())), '["x"|]'],
    [a(t.nullable(t.int)), '{"a":{|}}'],
    [t.array(Action), '[{"type":"sing"|,"text":""}]'],
    [t.array(Action), '[{"text":"x","type":"wait"|}]'],
    [V2, '{"v":3,|"a":"x"}'],
    [strict({ name: t.optional(t.int) }), '{"nmae":1,|"name":1}'],
    [t.json, '{"a":1,"a":2,|"b":3}'],
    [t.record(t.int, t.int), '{"x":1,|"2":3}'],
    [t.json, '{"a":[1 2]|}'],
    [t.json, '{"a":"\\q|"}'],
    [t.json, "{}\nthanks |a lot"],
    [a(t.secret(a(t.int))), '{"a":{"a":"hunter2"|}}'],
    [t.array(t.bigint), "[1e999999999,|1]"],
  ])("ends the stream with the issue that parse gives: %#", async (codec, marked) => {
    const { issues } = t.parse(codec, marked.replace("|", ""));
    expect(await endAtBar(codec, marked)).toEqual(issues);
  });

  it.each([
    [t.array(t.int).with(t.maxLength(2)), "[1,2,3,|4]"],
    [t.tuple([t.int]), "[1,2,|3]"],
    [a(t.string.with(t.maxLength(2))), '{"a":"😀😀c|de"}'],
  ])("stops a model that runs on: %#", async (codec, marked) => {
    expect(await endAtBar(codec, marked)).toMatchObject([{ code: "length" }]);
  });

  it("meets the limits", async () => {
    const limit = (option) => [{ code: "limit", params: { option } }];
    const deep = "[".repeat(513) + "|[[";
    expect(await endAtBar(t.json, deep)).toMatchObject(limit("maxDepth"));
    expect(await endAtBar(t.object({}), `{"dropped":${deep.slice(1)}`)).toMatchObject(
      limit("maxDepth"),
    );
    expect(await endAtBar(t.json, '"éé|é"', { maxBytes: 4 })).toMatchObject(limit("maxBytes"));
    const options = { maxBytes: 4, extract: true };
    expect(await endAtBar(t.json, "Let m|e see", options)).toMatchObject(limit("maxBytes"));
  });

  it.each([['{"a":"x'], [""], [Uint8Array.of(0x22, 0x61, 0xff)], [utf8('"é').slice(0, 2)]])(
    "reports cut or broken text as parse does: %#",
    async (text) => {
      const steps = await collect(t.parsePartial(t.json, chunksOf(text, 1)));
      expect(steps.at(-1)).toEqual({ done: true, ...t.parse(t.json, text) });
    },
  );

  it("refuses a chunk that is no text", async () => {
    const [step] = await collect(t.parsePartial(t.json, [{ delta: "{" }]));
    expect(step).toMatchObject({ done: true, ok: false, issues: [{ code: "type" }] });
  });
});

describe("a tolerant codec", () => {
  const Row = t.object({ id: t.int, name: t.string });
  const Rows = t.skipInvalid(t.array(Row));
  const [one, two] = [
    { id: 1, name: "x" },
    { id: 2, name: "y" },
  ];

  it("shows each good item once it is complete, and never a bad one", async () => {
    const items = [{ name: "bad", id: "0" }, one, [[]], "text", null, { id: 3 }, two, 7];
    expect(await growth(Rows, JSON.stringify(items))).toEqual([[], [one], [one, two]]);
  });

  it("leaves out the entries of a record that have a bad value, a bad key or an equal key", async () => {
    const Names = t.skipInvalid(t.record(t.string.with(t.trim(), t.maxLength(1)), t.string));
    const text = '{"a":1,"long":"w","a ":"x"," a":"y","b":"z"}';
    expect(await growth(Names, text)).toEqual([{}, { a: "x" }, { a: "x", b: "z" }]);
  });

  it.each([
    ["nested skipping", t.skipInvalid(t.array(Rows)), '[0,[0],|[{"id":1}]]', [[]]],
    ["a repeated key in an item", t.skipInvalid(t.array(t.json)), '[{"a":1,"a":2},3,|4]', [3]],
    [
      "maxLength of what is left",
      t.skipInvalid(t.array(t.int)).with(t.maxLength(2)),
      '["a","b","c",1,2,|"d"]',
      [1, 2],
    ],
    ["a set", a(t.skipInvalid(t.set(t.int))), '{"a":[1,1,"x"]|}', { a: new Set([1]) }],
    [
      "an async rule",
      t.skipInvalid(t.array(t.int.with(t.refineAsync(async (n) => n > 1)))),
      "[1,2,|3]",
      [],
    ],
    [
      "an old version",
      t.skipInvalid(t.array(V2)),
      '[{"v":3},{"a":"x"},{"v":2,"b":"y|"}]',
      [{ b: "x" }],
    ],
    [
      "forStrictOutput",
      forStrictOutput(a(Rows)),
      '{"a":[{},{"id":1,"name":"x"},|{}]}',
      { a: [one] },
    ],
    [
      "warn on a string",
      a(t.string.with(t.warn(t.maxLength(1)), t.warn(t.email()))),
      '{"a":"xy|z"}',
      { a: "xy" },
    ],
    ["warn on an array", t.array(t.int).with(t.warn(t.maxLength(1))), "[1,2,3,|4]", [1, 2, 3]],
    [
      "warn on an object",
      a(t.string).with(t.warn(t.refine(() => false))),
      '{"a":"x|y"}',
      { a: "x" },
    ],
    [
      "unknownKeys",
      t.object({ a: t.string }, { unknownKeys: "warn" }),
      '{"b":[1],"a":"x|y"}',
      { a: "x" },
    ],
  ])("streams with %s", async (_, codec, marked, expected) => {
    expect(await atBar(codec, marked)).toStrictEqual(expected);
  });

  it("ends with the warnings of parse, and counts those beyond maxIssues", async () => {
    const steps = await collect(t.parsePartial(Rows, [..."[1,2,3]"], { maxIssues: 2 }));
    expect(steps.at(-1)).toMatchObject({ value: [], warnings: [{}, {}], moreWarnings: 1 });
  });

  it("goes by the unknownKeys of the call", async () => {
    const [warn, reject] = [{ unknownKeys: "warn" }, { unknownKeys: "reject" }];
    expect(await atBar(a(t.string), '{"b":1,"a":"x|y"}', warn)).toEqual({ a: "x" });
    expect(await endAtBar(a(t.string), '{"b":1,|"a":"x"}', reject)).toMatchObject([
      { path: ["b"] },
    ]);
    const Either = t.union([a(t.string), t.object({ b: t.string })]);
    expect(await atBar(Either, '{"b":"x|y"}', reject)).toEqual({ b: "x" });
  });

  it.each([
    [t.skipInvalid(t.array(t.bigint)), '["x",1e999999999,|1]', "limit"],
    [t.skipInvalid(t.record(t.array(t.bigint))), '{"a":["x",1e999999999]|,"b":[]}', "limit"],
    [t.skipInvalid(t.array(t.int)), "[".repeat(513) + "|[[", "limit"],
    [t.skipInvalid(t.array(t.int)).with(t.maxLength(1)), '[1,"x",2,|3]', "length"],
    [t.skipInvalid(t.record(t.int)), '{"a":"x","a":1,|"b":2}', "duplicate_key"],
    [a(Rows), '{"a":{|}}', "type"],
  ])("still ends early where skipping cannot help: %#", async (codec, marked, code) => {
    expect(await endAtBar(codec, marked)).toMatchObject([{ code }]);
  });
});

describe("the cost of steps", () => {
  it("copies a long array only as often as the text pays for", async () => {
    const text = JSON.stringify(Array(20_000).fill(1));
    let copied = 0;
    for await (const step of t.parsePartial(t.array(t.int), chunksOf(text, 4)))
      copied += step.value.length;
    expect(copied).toBeLessThan(text.length * 60);
  });

  it("keeps a long string whole across the blocks that hold it", async () => {
    const text = JSON.stringify([" " + "a  é ".repeat(500), "end"]);
    const Texts = t.array(t.string.with(t.trim()));
    const steps = await collect(t.parsePartial(Texts, chunksOf(text, 1)));
    expect(steps.at(-1)).toEqual({ done: true, ...t.parse(Texts, text) });
    checkGrowth(steps);
  });

  it("holds no step back while the source is waiting", async () => {
    let controller;
    const source = new ReadableStream({ start: (given) => void (controller = given) });
    const steps = t.parsePartial(t.array(t.int), source);
    controller.enqueue("[" + "1,".repeat(5000));
    expect((await steps.next()).value.value).toHaveLength(5000);
    controller.enqueue("2,");
    expect((await steps.next()).value.value).toHaveLength(5001);
    await steps.return();
  });

  it("does not decode deep nesting again at every level", async () => {
    const check = vi.fn(() => true);
    const Nest = t.array(t.union([t.int.with(t.refine(check)), t.lazy(() => Nest)]));
    const text = "[".repeat(200) + Array(5000).fill(1).join() + "]".repeat(200);
    expect((await collect(t.parsePartial(Nest, text))).at(-1).ok).toBe(true);
    expect(check.mock.calls.length).toBeLessThan(50 * 5000);
  });
});

it("cancels the source when the loop is left, and passes on what the source throws", async () => {
  const cancel = vi.fn();
  const source = new ReadableStream({ start: (controller) => controller.enqueue("["), cancel });
  for await (const step of t.parsePartial(t.json, source)) if (!step.done) break;
  expect(cancel).toHaveBeenCalledOnce();

  const failing = new ReadableStream({ pull: (controller) => controller.error(new Error("lost")) });
  await expect(collect(t.parsePartial(t.json, failing))).rejects.toThrow("lost");
});
