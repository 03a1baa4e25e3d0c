import * as t from "twoway";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";

describe.each([
  ["Zod", z.object({ city: z.string(), lines: z.array(z.string().min(1)) })],
  ["Valibot", v.object({ city: v.string(), lines: v.array(v.pipe(v.string(), v.minLength(1))) })],
])("a %s schema as a field", (_, schema) => {
  const Order = t.object({ id: t.int64, address: t.rename("ship_to", t.fromStandard(schema)) });

  it("reads and writes, and leaves undeclared keys behind", () => {
    const text = '{"id":9007199254740993,"ship_to":{"city":"Oslo","lines":["a"]}}';
    const order = t.parseOrThrow(Order, text);
    expect(order).toEqual({ id: 9007199254740993n, address: { city: "Oslo", lines: ["a"] } });
    expect(t.stringify(Order, { ...order, address: { ...order.address, gateCode: 1 } })).toBe(text);
  });

  it("keeps the path, and gains a location", () => {
    expect(t.parse(Order, '{"id":1,"ship_to":{"city":"Oslo","lines":[""]}}')).toMatchObject({
      issues: [{ path: ["ship_to", "lines", 0], location: { line: 1, column: 43 } }],
    });
  });

  it("checks what is written", () => {
    expect(() => t.stringify(Order, { id: 1n, address: { city: null, lines: [] } })).toThrow(
      "$.address.city",
    );
  });
});

describe("a Zod schema", () => {
  it("that transforms is written through encode", () => {
    const schema = z.string().transform((text) => text.split(","));
    const codec = t.fromStandard(schema, { encode: (list) => list.join(",") });
    expect(t.stringify(codec, t.parseOrThrow(codec, '"a,b"'))).toBe('"a,b"');
  });

  it("that waits works under parseAsync", async () => {
    const codec = t.array(
      t.fromStandard(
        z
          .string()
          .trim()
          .refine(async (name) => name !== "root"),
      ),
    );
    expect(await t.parseAsync(codec, '[" ada "]')).toEqual({ ok: true, value: ["ada"] });
    expect(await t.parseAsync(codec, '["a","root"]')).toMatchObject({
      issues: [{ path: [1], location: { column: 6 } }],
    });
  });
});

describe("a value that is not JSON", () => {
  const id = 2n ** 60n + 1n;

  it("reaches a foreign schema as it is", async () => {
    const Row = t.fromStandard(z.object({ at: z.date(), tags: z.set(z.string()) }));
    const row = { at: new Date(0), tags: new Set(["a"]) };
    expect(t.decodeOrThrow(Row, { ...row, passwordHash: "x" })).toEqual(row);
    expect(t.cleanOrThrow(Row, { ...row, passwordHash: "x" })).toEqual(row);
    expect(() => t.stringify(Row, row)).toThrow("$.at: expected a JSON value");

    for (const schema of [z.bigint(), z.any()]) {
      const Ids = t.fromStandard(z.array(schema));
      for (const codec of [Ids, t.compile(Ids)]) expect(t.decodeOrThrow(codec, [id])).toEqual([id]);
      expect(await t.decodeAsync(Ids, [id])).toEqual({ ok: true, value: [id] });
    }
  });

  it("is a double where it is a long number, from a text or for a schema that wants one", async () => {
    const Anything = t.array(t.fromStandard(z.any()));
    for (const codec of [Anything, t.compile(Anything)]) {
      expect(t.parseOrThrow(codec, `[${id}]`)).toEqual([Number(id)]);
    }
    const slow = z.number().refine(() => Promise.resolve(true));
    expect(t.decodeOrThrow(t.fromStandard(z.number()), id)).toBe(Number(id));
    expect(await t.decodeAsync(t.array(t.fromStandard(slow)), [id, 1])).toEqual({
      ok: true,
      value: [Number(id), 1],
    });
  });
});
