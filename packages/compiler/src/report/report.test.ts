// Every helper here also holds the whole result to the plain path's: codes, paths, order and locations.
import * as t from "twoway/browser";
import { describe, expect, it, vi } from "vitest";
import { collect } from "../../../json/src/testing/streams.js";
import { givesUp, handsOver, startsAgain } from "../testing/reading.js";
import { FAST_TIERS, on } from "../testing/tiers.js";

const Status = t.enumWithDefault(["open", "paid"], "other");
const Row = t.object({ id: t.int, name: t.nullable(t.string), status: Status });
const Page = t.object({ rows: t.array(Row), next: t.optional(t.string) });

const good = '{"id":1,"name":"Zoë 😀","status":"open"}';
const pageWith = (...rows: string[]) => `{"rows":[${[good, good, ...rows, good]}]}`;

describe("only the value that does not fit goes to the plain path", () => {
  it.each([
    ["a wrong type", '{"id":"1","name":null,"status":"open"}'],
    ["a wrong type under nullable", '{"id":1,"name":2,"status":"open"}'],
    ["a rounded integer", '{"id":1.00000000000000000001,"name":null,"status":"open"}'],
    ["a missing key", '{"id":1,"nmae":null,"status":"open"}'],
    ["a repeated key", '{"id":1,"id":2,"name":null,"status":"open"}'],
    ["a row that is no object", "[1]"],
    ["an unknown enum value", '{"id":1,"name":null,"status":"new"}'],
    ["mistakes out of declared order", '{"status":1,"name":2,"id":null}'],
  ])("for %s", (_, row) => {
    handsOver(Page, pageWith(row));
    handsOver(Page, pageWith(row, good, row));
  });

  it.each(["\n", "\r\n", "\r", "\t "])("where lines end in %j, after a byte-order mark", (end) => {
    const text = pageWith('{"id":1,"name":"é","status":7}').replaceAll(",", `,${end}`);
    handsOver(Page, text);
    handsOver(Page, `\ufeff${text}`);
  });

  it("in records, tuples, sets, unions, tagged objects and strings of JSON", () => {
    const bad = '{"id":true,"name":null,"status":"new"}';
    handsOver(t.record(Row), `{"é":${good},"b\\u0063":${bad},"a":${bad}}`);
    handsOver(t.object({ pair: t.tuple([t.int], Row) }), `{"pair":[1,${good},${bad}]}`);
    handsOver(t.set(Row).with(t.minLength(5)), `[${good},${bad}]`);
    handsOver(t.array(t.union([t.string, Row])), `["a",${bad}]`);
    handsOver(t.array(t.tagged("t", { a: Row })), `[{"t":"a",${bad.slice(1)}]`);
    handsOver(t.array(t.jsonString(Row)), JSON.stringify([good, bad]));
  });

  it("under an alias, and in an inline object", () => {
    const codec = t.object({ a: t.rename("A", t.int, { aliases: ["old"] }), row: t.inline(Row) });
    handsOver(codec, '{"status":1,"name":null,"old":"","id":""}');
  });

  it("for a fallback, whose issues become warnings", () => {
    handsOver(t.array(t.fallback(t.array(t.int), [])), '[[1],[2,"x"],3]');
  });

  it("for a secret, whose input stays out of the issue", () => {
    const codec = t.array(t.secret(t.object({ pins: t.array(t.int), status: Status })));
    handsOver(codec, '[{"pins":["1234"],"status":"open"}]');
    handsOver(codec, '[{"pins":[],"status":"hidden"}]');
  });

  it("for a rule that runs although another field is wrong", () => {
    const rule = t.refine(({ id }) => id > 5, { fields: ["id"], message: "too small" });
    handsOver(t.array(Row.with(rule)), '[{"id":1,"name":2,"status":"open"}]');
  });

  it.each(FAST_TIERS)("so that on %s no other row is read twice", (tier) => {
    const decode = vi.fn((id) => id);
    const Counted = t.object({ id: t.custom(t.int, { decode, encode: decode }), status: Status });
    const rows = Array.from({ length: 50 }, (_, id) => ({
      id,
      status: id === 40 ? "new" : "open",
    }));
    expect(t.parse(on(tier, t.array(Counted)), JSON.stringify(rows))).toMatchObject({
      warnings: [{ path: [40, "status"] }],
    });
    expect(decode).toHaveBeenCalledTimes(50);
  });
});

describe("the plain path reads the whole text", () => {
  it("where the syntax is wrong, even after a mistake", () => {
    startsAgain(Page, pageWith('{"id":"1"}', "{,}"));
    startsAgain(Page, `${pageWith('{"id":"1"}')}x`);
  });

  it("where there are more issues or warnings than maxIssues", () => {
    handsOver(t.array(t.int), '["a","b"]', { maxIssues: 2 });
    startsAgain(t.array(t.int), '["a","b","c"]', { maxIssues: 2 });
    startsAgain(t.array(Status), '["a","b","c"]', { maxIssues: 2 });
  });

  it("where a limit is passed", () => {
    startsAgain(t.array(t.bigint), `["x",1${"0".repeat(30)}]`, { maxDigits: 20 });
  });

  it("where a record's keys would be visited in another order", () => {
    startsAgain(t.record(t.int), '{"2":"x","1":"y"}');
  });

  it("where a callback asks for its path", () => {
    const codec = t.array(t.int.with(t.refine((_, ctx) => ctx.path.length > 5)));
    startsAgain(codec, "[1]");
  });

  it("where a callback has delegated to a secret", () => {
    const decode = (text, ctx) => ctx.decode(t.secret(t.string), text);
    givesUp(t.tuple([t.custom(t.string, { decode, encode: String }), t.int]), '["a","b"]');
  });

  it("where every level of a deep text would be read again", () => {
    const Chain: t.Codec = t.object({ next: t.array(t.lazy(() => Chain)), id: t.int });
    const text = `${'{"next":['.repeat(100)}{"pad":"${"x".repeat(5000)}"}${"]}".repeat(100)}`;
    startsAgain(Chain, text, { maxIssues: 1000 });
  });
});

describe.each(FAST_TIERS)("on %s", (tier) => {
  it("a stream's issues have their place in the whole stream", async () => {
    const text = pageWith('\n{"id":"1","name":"é","status":2}', '{"id":1,"name":"é","status":"x"}');
    const read = (codec) => collect(t.parseStream(codec, text, { at: ["rows"] }));
    expect(await read(on(tier, Row))).toStrictEqual(await read(Row));
  });

  it("messages is called once for each issue, and may read another text", () => {
    const codec = on(tier, Page);
    const messages = vi.fn(({ path }) => `${path} ${t.parse(codec, pageWith()).ok}`);
    const result = t.parse(codec, pageWith('{"id":"1","name":2,"status":"open"}'), { messages });
    expect(result.issues.map(({ message }) => message)).toEqual([
      "rows,2,id true",
      "rows,2,name true",
    ]);
    expect(messages).toHaveBeenCalledTimes(2);
  });
});

it.each([t.nullable(t.int), t.fallback(t.int, 7), t.string])(
  "a default for null that fails is reported, whatever the field's codec makes of null",
  (inner) => {
    const fail = () => {
      throw new Error("no default");
    };
    for (const filler of [fail, () => [] as never]) {
      const Item = t.object({ a: t.withDefault(inner, filler, { onNull: true }), b: t.int });
      handsOver(t.array(Item), '[{"a":null,"b":1}]');
      handsOver(t.array(Item), '[{"b":1,"a":null},{"b":1,"a":null}]');
    }
  },
);

it("sorting deep findings asks each union for its members once for each level", () => {
  const [depth, mistakes] = [50, 100];
  const Tree = t.tagged("kind", {
    node: t.object({ child: t.optional(t.lazy(() => counted)), ids: t.optional(t.record(t.int)) }),
  });
  const children = vi.fn(Tree.children);
  const counted = { ...Tree, children };
  const ids = Array.from({ length: mistakes }, (_, at) => `"key${at}":"${"x".repeat(200)}"`);
  const text = `${'{"kind":"node","child":'.repeat(depth)}{"kind":"node","ids":{${ids}}}${"}".repeat(depth)}`;
  handsOver(Tree, text);
  children.mockClear();
  expect(t.parse(on("tables", Tree), text).issues).toHaveLength(mistakes);
  expect(children.mock.calls.length).toBeLessThan(2 * depth);
});
