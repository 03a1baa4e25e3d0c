import * as t from "twoway/browser";
import { contract, createClient, createHandler, events, route } from "twoway/http";
import { diff, forStrictOutput, inspect, sample, toJsonSchema } from "twoway/schema";
import { describe, expect, it } from "vitest";
import { handsOver, outcomeOn, readsFast } from "../../compiler/src/testing/reading.js";
import { FAST_TIERS, on } from "../../compiler/src/testing/tiers.js";
import { agrees, runsFast } from "../../compiler/src/testing/value-jobs.js";
import { faults, warningsIn } from "../../core/src/testing/outcomes.js";
import { forRandomCodecs } from "../../core/src/testing/random-codec.js";
import { fromSnapshot } from "../../schema/src/snapshot/from-snapshot.js";
import { toSnapshot } from "../../schema/src/snapshot/to-snapshot.js";

const Row = t.object({ id: t.int, name: t.string });
const Rows = t.skipInvalid(t.array(Row));
const Ints = t.skipInvalid(t.array(t.int));
const Watched = t.object({ id: t.int, tags: t.optional(Ints) }, { unknownKeys: "warn" });
const Short = t.string.with(t.warn(t.maxLength(2)));
const WARN = { unknownKeys: "warn" };
const REJECT = { unknownKeys: "reject" };

const outcome = (result) => (result.ok ? [result.value, ...warningsIn(result)] : faults(result));

describe.each(["plain", ...FAST_TIERS])("on the tier %s", (tier) => {
  const parse = (codec, text, options?) =>
    t.parse(tier === "plain" ? codec : on(tier, codec), text, options);
  const read = (codec, text, options?) => outcome(parse(codec, text, options));

  it("bad items are left out, and keep their paths and locations", () => {
    const result = parse(Rows, '[{"id":"é"},\n{"id":2,"name":"b"},\n  null]');
    expect(outcome(result)).toEqual([
      [{ id: 2, name: "b" }],
      "type $[0].id",
      "missing $[0].name",
      "type $[2]",
    ]);
    expect(result.warnings[2].location).toMatchObject({ line: 3, column: 3 });
    expect(read(Ints, '["a"]')).toEqual([[], "type $[0]"]);
    expect(read(Ints, "{}")).toEqual(["type $"]);
  });

  it("sets, records and maps skip bad items, bad keys and repeats", () => {
    expect(read(t.skipInvalid(t.set(t.int)), '["a",1,2,1]')).toEqual([
      new Set([1, 2]),
      "type $[0]",
      "value $[3]",
    ]);
    const Lower = t.string.with(t.lowercase(), t.maxLength(1));
    expect(read(t.skipInvalid(t.record(Lower, t.int)), '{"a":1,"A":2,"bb":3,"c":"x"}')).toEqual([
      { a: 1 },
      "duplicate_key $.A",
      "length $.bb",
      "type $.c",
    ]);
    const [byId] = read(t.skipInvalid(t.map(t.int, t.int)), '{"9":1,"x":2,"5":null,"1":3}');
    expect([...byId.keys()]).toEqual([9, 1]);
    expect(read(t.skipInvalid(t.map(t.boolean, t.int)), "[0,[true,1],[true,2]]")).toEqual([
      new Map([[true, 1]]),
      "type $[0]",
      "duplicate_key $[2][0]",
    ]);
    const [kept] = read(t.skipInvalid(t.record(t.int)), '{"__proto__":1,"a":"x"}');
    expect(Object.entries(kept)).toEqual([["__proto__", 1]]);
  });

  it("rules on the container see what is left, and name the indexes of the input", () => {
    expect(read(Ints.with(t.minLength(1)), '["a"]')).toEqual(["length $"]);
    const Distinct = t.skipInvalid(t.array(t.int).with(t.unique()));
    expect(parse(Distinct, '["a",1,"b",1]').issues).toMatchObject([
      { path: [3], params: { first: 1 } },
    ]);
  });

  it("a limit is never skipped over, or turned into a warning", () => {
    expect(read(t.skipInvalid(t.array(t.bigint)), "[1,1e99999]")).toEqual(["limit $[1]"]);
    const deep = t.refine((text, ctx) => !!ctx.decode(t.bigint, text));
    expect(read(t.string.with(t.warn(deep)), `"${"9".repeat(5000)}"`)).toEqual(["limit $"]);
  });

  it("warnings beyond maxIssues are counted, whatever gave them", () => {
    const Status = t.enumWithDefault(["a"], "a");
    const All = t.object({ ints: Ints, statuses: t.array(t.union([Status, t.int])), s: Short });
    const text = '{"ints":["a","b",1],"statuses":["x","y"],"s":"long","extra":1}';
    const result = parse(All, text, { maxIssues: 2, ...WARN });
    expect([result.warnings.length, result.moreWarnings]).toEqual([2, 4]);
    const inOneValue = parse(t.array(t.secret(Ints)), '[["a","b","c"]]', { maxIssues: 2 });
    expect(inOneValue.moreWarnings).toBe(1);
    expect(parse(Ints, '["a","b"]', { maxIssues: 2 })).not.toHaveProperty("moreWarnings");
  });

  it("a member that skips loses to one that fits", () => {
    const Either = t.union([Ints, t.array(t.object({}))]);
    expect(read(Either, '[{"a":1,"b":2}]')).toEqual([[{}]]);
    expect(read(Either, '[1,"a"]')).toEqual([[1], "type $[1]"]);
    expect(read(t.union([Short, t.string]), '"long"')).toEqual(["long"]);
    const Whole = t.union([t.object({}), t.object({ s: Short })]);
    expect(read(Whole, '{"s":"long"}')).toEqual([{ s: "long" }, "length $.s"]);
  });

  it("no warning quotes a secret", () => {
    const text = '{"a":["hunter2"],"b":["hunter2"],"c":"hunter2"}';
    const a = t.skipInvalid(t.array(t.secret(t.int)));
    const { warnings } = parse(t.object({ a, b: t.secret(Ints), c: t.secret(Short) }), text);
    expect(warnings.map((warning) => warning.sensitive)).toEqual([true, true, true]);
    expect(JSON.stringify(warnings)).not.toContain("hunter2");
  });

  it("an undeclared key gives a warning at the key, after those of the fields", () => {
    const result = parse(Watched, '{"é":0, "tag":[],"tags":["a"],"id":1}');
    expect(outcome(result)).toEqual([
      { id: 1, tags: [] },
      "type $.tags[0]",
      `unknown_key ${t.formatPath(["é"])}`,
      "unknown_key $.tag",
    ]);
    expect(result.warnings[2]).toMatchObject({
      location: { column: 9 },
      params: { suggestion: "tags" },
    });
    expect(read(Watched, '{"x":0,"id":1,"y":0,"x":0}')).toHaveLength(3);
  });

  it("the option of a call governs only the objects that would drop", () => {
    const Mixed = t.object({
      kept: t.object({}, { unknownKeys: "keep" }),
      own: Watched,
      tagged: t.tagged("kind", { a: t.object({ flat: t.inline(t.object({ n: t.int })) }) }),
    });
    const text = '{"kept":{"x":1},"own":{"id":1,"x":1},"tagged":{"kind":"a","n":1,"x":1}}';
    expect(read(Mixed, text, WARN).slice(1)).toEqual([
      "unknown_key $.own.x",
      "unknown_key $.tagged.x",
    ]);
    expect(read(Mixed, text, REJECT)).toEqual(["unknown_key $.tagged.x"]);
  });
});

describe("the fast tiers", () => {
  it("read good input in one go", () => {
    readsFast(t.object({ rows: Rows, s: Short }), '{"rows":[{"id":1,"name":"a"}],"s":"a"}', WARN);
    runsFast(["decode", "validate", "stringify"], Watched, { id: 1, tags: [1] }, REJECT);
    runsFast(["validate", "encode", "stringify"], Watched, { id: 1, x: 1 });
    runsFast(["decode"], t.tagged("kind", { a: Row }), { kind: "a", id: 1, name: "" }, REJECT);
  });

  it("hand over only what is let go", () => {
    handsOver(Rows, '[{"id":1,"name":"é"},{"id":"2"},{"id":3,"name":"c"},7]');
    handsOver(t.skipInvalid(t.array(Ints)), '[[1,"a"],2,["b",3]]');
    handsOver(t.skipInvalid(t.set(t.int)), '[1,"a",2]');
    handsOver(t.skipInvalid(t.record(t.int)), '{"a":1,"b":"x","c":3}');
    handsOver(t.skipInvalid(t.map(t.string, t.int)), '{"a":1,"b":"x","c":3}');
    handsOver(t.array(Short), '["a","long"]');
    handsOver(Watched, '{"é":{"a":[]},"id":1,"z":2}');
    handsOver(t.object({ rows: Rows }), '{"next":1,"rows":[{"id":1,"x":1,"name":""}]}', WARN);
  });

  it("agree with the plain path on random codecs with keys added", () => {
    forRandomCodecs(150, {}, ({ codec, make }, random) => {
      const text = t
        .stringify(codec, make(random))
        .replace(/\{(?="\w)/g, (brace) => (random.chance(0.4) ? '{"é0":[1],' : brace));
      const wire = t.parse(t.json, text);
      for (const options of [WARN, REJECT]) {
        for (const tier of FAST_TIERS) outcomeOn(tier, codec, text, options);
        if (wire.ok) agrees("decode", codec, wire.value, options);
      }
    });
  });
});

describe("async rules", () => {
  const seen: number[] = [];
  const isEven = t.refineAsync(async (n: number) => (seen.push(n), n % 2 === 0));
  const Evens = t.skipInvalid(t.array(t.int.with(isEven)));

  it("skip an item, run once for each, and come before the container's callbacks", async () => {
    seen.length = 0;
    const Total = t.transformAsync(Evens, async (items) => items.join("+"));
    const result = await t.parseAsync(Total, '[1,2,"x",4]');
    expect(outcome(result)).toEqual(["2+4", "custom $[0]", "type $[2]"]);
    expect(seen).toEqual([1, 2, 4]);
    expect(faults(await t.decodeAsync(Evens.with(t.minLength(1)), [1]))).toEqual(["length $"]);
  });

  it("work in nested containers, and beside async steps", async () => {
    const Nested = t.skipInvalid(t.record(Evens.with(t.minLength(1))));
    expect(outcome(await t.decodeAsync(Nested, { a: [1], b: [2, 3] }))).toEqual([
      { b: [2] },
      "length $.a",
      "custom $.b[1]",
    ]);
    const Doubled = t.transformAsync(t.int, async (n, ctx) => (n ? n * 2 : ctx.fail("zero")));
    const result = await t.decodeAsync(t.skipInvalid(t.array(Doubled)), [0, 1]);
    expect(outcome(result)).toEqual([[2], "custom $[0]"]);
  });

  it("only warn under warn", async () => {
    const list = t.array(t.int.with(t.warn(isEven)));
    for (const codec of [list, t.skipInvalid(list)])
      expect(outcome(await t.decodeAsync(codec, [1, 2]))).toEqual([[1, 2], "custom $[0]"]);
  });

  it("are passed over where nothing waits", () => {
    expect(t.updateText(Evens, "[2]", [2, 4])).toMatch(/^\[2, ?4\]$/);
    expect(sample(Evens.with(t.minLength(1))).length).toBeGreaterThan(0);
  });
});

describe("typed values", () => {
  it("are never skipped", () => {
    expect(faults(() => t.stringify(Ints, [1, "a"]))).toEqual(["type $[1]"]);
    expect(faults(t.validate(Ints, ["a"]))).toEqual(["type $[0]"]);
    expect(faults(t.clean(Ints, ["a"]))).toEqual(["type $[0]"]);
    const Names = t.skipInvalid(t.set(t.string.with(t.trim())));
    expect(faults(t.clean(Names, new Set(["a", " a"])))).toEqual(["value $[1]"]);
  });

  it("get warnings from clean alone", () => {
    const [codec, value] = [t.object({ s: Short }), { s: "long", x: 1 }];
    expect(warningsIn(t.clean(codec, value, WARN))).toEqual(["length $.s", "unknown_key $.x"]);
    expect(faults(t.clean(codec, value, REJECT))).toEqual(["unknown_key $.x"]);
    expect(t.validate(codec, value, REJECT)).toEqual({ ok: true, value });
    expect(t.encode(codec, value, REJECT)).toEqual({ s: "long" });
  });

  it("may keep what an upgrade leaves behind", () => {
    const V1 = t.versioned(t.object({ a: t.int }), { key: "v" });
    const V2 = t.nextVersion(V1, t.object({ b: t.int }), { up: (old) => ({ ...old, b: old.a }) });
    expect(outcome(t.decode(V2, { v: 1, a: 1 }, REJECT))).toEqual([{ b: 1 }]);
  });
});

it("wrong uses are refused", () => {
  expect(() => t.skipInvalid(Row)).toThrow("expected an array, set, record or map, got object");
  expect(() => t.string.with(t.warn(t.trim()))).toThrow("trim changes a value");
  expect(() => t.warn(t.email)).toThrow("expected a rule");
  expect(() => t.decode(Row, {}, { unknownKeys: "keep" })).toThrow('"warn" or "reject"');
});

it("queries and streams take the option, and warn once of each key", async () => {
  const Query = t.object({ filter: t.object({ a: t.int }) });
  const query = "filter[a]=1&filter[b]=2&utm=x";
  expect(warningsIn(t.decodeQuery(Query, query, WARN))).toEqual([
    "unknown_key $.filter.b",
    "unknown_key $.utm",
  ]);
  expect(t.decodeQuery(Query, `${query}&filter[c]=3`, { maxIssues: 1 }).moreWarnings).toBe(1);
  const found = [];
  for await (const result of t.withOptions(WARN).parseStream(t.object({}), ['[{},{"x":1}]']))
    found.push(...warningsIn(result));
  expect(found).toEqual(["unknown_key $[1].x"]);
});

it("updating a text leaves its bad items where they are", () => {
  expect(t.updateText(Ints, '[1, "two", 3]', [1, 4])).toBe('[1, "two", 4]');
  expect(t.updateText(t.skipInvalid(t.record(t.int)), '{"a": "x", "b": 1}', { b: 2 })).toBe(
    '{"a": "x", "b": 2}',
  );
});

it("views, patches and picks stay tolerant", () => {
  const Item = t.object({ id: t.int, pin: t.visibleIn("admin", t.int) });
  const Public = t.view(t.skipInvalid(t.array(Item)), "public");
  expect(outcome(t.decode(Public, [{ id: 1 }, 0]))).toEqual([[{ id: 1 }], "type $[1]"]);
  const Patch = t.patch(t.extend(Watched, { by: t.skipInvalid(t.record(t.int)) }));
  expect(outcome(t.decode(Patch, { by: { a: "x", b: null }, x: 1 }))).toEqual([
    { by: { b: null } },
    "type $.by.a",
    "unknown_key $.x",
  ]);
  const Choice = t.patch(t.union([Row, t.object({ other: t.int })]));
  expect(warningsIn(t.decode(Choice, { id: 1, x: 1 }, WARN))).toEqual(["unknown_key $.x"]);
  const positive = t.warn(t.refine(({ id }) => id > 0, { fields: ["id"] }));
  for (const codec of [t.pick(Row.with(positive), ["id"]), forStrictOutput(Row.with(positive))])
    expect(warningsIn(t.decode(codec, { id: 0, name: "" }))).toEqual(["custom $"]);
});

describe("the schema package", () => {
  it("never describes less than the codec reads or writes", () => {
    const Few = Ints.with(t.maxLength(2), t.unique());
    const anyItems = { type: "array", items: { anyOf: [expect.anything(), {}] } };
    expect(toJsonSchema(Few).anyOf).toContainEqual(anyItems);
    expect(toJsonSchema(Few, { direction: "encode" })).toMatchObject({
      items: { type: "integer" },
      maxItems: 2,
    });
    expect(toJsonSchema(Short)).toEqual(toJsonSchema(t.string));
    expect(toJsonSchema(Watched)).not.toHaveProperty("additionalProperties");
    expect(toJsonSchema(forStrictOutput(t.object({ a: Ints })))).toMatchObject({
      properties: { a: { items: { type: "integer" } } },
    });
  });

  it("makes samples that give no warning", () => {
    const Mail = t.object({ to: t.string.with(t.warn(t.email())), rows: Rows });
    expect(t.decode(Mail, sample(Mail))).not.toHaveProperty("warnings");
  });

  it("judges changes", () => {
    const Strings = t.array(t.string);
    expect(diff(Strings, Ints).backward).toBe("compatible");
    expect(diff(Ints, Strings).backward).toBe("breaking");
    const Hard = t.string.with(t.maxLength(2));
    expect(diff(Short, Hard)).toMatchObject({ backward: "breaking", forward: "compatible" });
    const Filled = t.array(t.int).with(t.minLength(1));
    expect(diff(Filled, t.skipInvalid(Filled)).backward).toBe("compatible");
    expect(diff(Strings.with(t.minLength(1)), t.skipInvalid(Filled)).backward).toBe("breaking");
  });

  it("stores them in version 2 of a snapshot", () => {
    for (const codec of [Short, Watched, t.skipInvalid(t.map(t.boolean, t.int))]) {
      const stored = toSnapshot(codec);
      expect(stored.version).toBe(2);
      expect(toSnapshot(fromSnapshot(stored))).toEqual(stored);
    }
  });

  it("shows them in inspect", () => {
    expect(inspect(t.skipInvalid(t.set(Short)))).toMatchObject({
      kind: "set",
      skipInvalid: true,
      item: { rules: [{ name: "maxLength", warn: true, params: { bound: 2 } }] },
    });
  });
});

it("handlers and clients take the option, and count the warnings that they leave out", async () => {
  const Empty = t.object({});
  const Wide = t.object({ a: t.int, b: t.int, c: t.int });
  const apiOf = (body) =>
    contract({
      put: route({ method: "PUT", path: "/", body, responses: { 200: body } }),
      watch: route({ method: "GET", path: "/", responses: { 200: events(body) } }),
    });
  const wide = { a: 1, b: 2, c: 3 };
  const options = { ...WARN, maxIssues: 2 };
  const counts = ({ warnings, moreWarnings }) => [warnings.length, moreWarnings];

  let input;
  const put = (given) => ((input = given), { status: 200, body: wide });
  const watch = () => ({
    status: 200,
    body: (async function* () {
      yield* [wide, wide];
    })(),
  });
  const send = (settings) =>
    createHandler(
      apiOf(Empty),
      { put, watch },
      settings,
    )(
      new Request("http://localhost/", {
        method: "PUT",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(wide),
      }),
    );
  await send(options);
  expect(counts(input)).toEqual([2, 1]);
  expect((await send(REJECT)).status).toBe(400);

  const fetch = (url, init) =>
    init.method === "PUT"
      ? Response.json(wide)
      : createHandler(apiOf(Wide), { put, watch })(new Request(url, init));
  const client = createClient(apiOf(Empty), { baseUrl: "http://localhost", fetch, ...options });
  expect(counts(await client.put({ body: {} }))).toEqual([2, 1]);
  const stream = await client.watch();
  for await (const event of stream.body) expect(event).toEqual({});
  expect(counts(stream)).toEqual([2, 4]);
});
