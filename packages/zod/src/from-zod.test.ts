import { readFileSync } from "node:fs";
import { Client } from "@modelcontextprotocol/client";
import { InMemoryTransport, McpServer } from "@modelcontextprotocol/server";
import * as t from "twoway/browser";
import { contract, createClient, createHandler, route, toOpenApi } from "twoway/http";
import de from "twoway/locales/de";
import en from "twoway/locales/en";
import { diff, sample, toJsonSchema, withJsonSchema } from "twoway/schema";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import * as z3 from "zod/v3";
import { FAST_TIERS, on } from "../../compiler/src/testing/tiers.js";
import { fromSnapshot } from "../../schema/src/snapshot/from-snapshot.js";
import { toSnapshot } from "../../schema/src/snapshot/to-snapshot.js";
import { fromZod } from "./index.js";
import { comparing } from "./testing/compare.js";

const messagesOf = (result: t.Result<unknown>): string[] =>
  result.ok ? [] : result.issues.map(({ message }) => message);

const Instant = z.codec(z.iso.datetime(), z.date(), {
  decode: (text) => new Date(text),
  encode: (date) => date.toISOString(),
});

const orderWith = (changes: z.ZodRawShape = {}) =>
  z.object({
    id: z.uuid(),
    count: z.int().min(1).default(3),
    tags: z.array(z.string().trim().min(1)).default([]),
    rank: z.number().catch(0),
    prices: z.record(z.string(), z.number()),
    kind: z.enum(["gift", "sale"]).describe("Why it was ordered").optional(),
    ...changes,
  });

describe("the argument", () => {
  test("must be a schema of Zod 4", () => {
    expect(() => fromZod(z3.string() as never)).toThrow("this is a Zod 3 schema");
    expect(() => fromZod(undefined as never)).toThrow("expected a schema of Zod 4 or Zod Mini");
  });

  test("gives the same codec each time", () => {
    const schema = mini.object({ a: mini.string() });
    expect(fromZod(schema)).toBe(fromZod(schema));
  });

  test("may be optional, and then serves as a field", () => {
    const codec = t.object({ a: fromZod(z.int().optional()), b: fromZod(z.int().default(2)) });
    expect(t.decodeOrThrow(codec, {})).toEqual({ b: 2 });
  });
});

test.each([
  ["a bad value under __proto__", z.record(z.string(), z.int()), JSON.parse('{"__proto__":"a"}')],
  ["a catch whose value does not fit", z.object({ a: z.int().min(1).catch(0) }), { a: "x" }],
  ["a catch of an absent key", z.object({ a: z.array(z.int()).catch([]) }), {}],
  ["a catch whose value would be trimmed", z.string().trim().catch(" a "), 1],
  ["a default that does not fit", z.object({ a: z.string().min(5).default("") }), {}],
  ["a key that objects inherit", z.object({ toString: z.string().optional() }), {}],
])("every tier agrees with Zod on %s", (_, schema, value) => {
  const tally = { taken: 0, refused: 0 };
  comparing(schema, tally)(value);
  expect(tally.taken + tally.refused).toBe(2);
});

test("a default's or a catch's function is called each time", () => {
  let count = 0;
  const codec = fromZod(
    z.object({ a: z.int().default(() => ++count), b: z.int().catch(() => count) }),
  );
  const values = [1, 2].map(() => t.decodeOrThrow(codec, { b: "x" }));
  expect(values).toEqual([
    { a: 1, b: 1 },
    { a: 2, b: 2 },
  ]);
});

describe("messages", () => {
  const Form = z
    .object({
      name: z.string({ error: ({ input }) => (input === undefined ? "Required" : "Not text") }),
      age: z.int().min(18, "Too young"),
      id: z.union([z.object({ a: z.int() }), z.string()], "Not an id"),
    })
    .refine(({ name }) => name !== "root", { error: "Taken", path: ["name"] });

  test.each([
    [{ age: 3, id: { a: "x" } }, ["Required", "Too young", "Not an id"]],
    [{ name: 1, age: 20, id: "a" }, ["Not text"]],
    [{ name: "root", age: 3, id: "a" }, ["Too young", "Taken"]],
  ])("are the schema's own on every tier, for %j", (value, messages) => {
    expect(Form.safeParse(value).error!.issues.map(({ message }) => message)).toEqual(messages);
    for (const codec of [fromZod(Form), ...FAST_TIERS.map((tier) => on(tier, fromZod(Form)))])
      expect(messagesOf(t.parse(codec, JSON.stringify(value)))).toEqual(messages);
  });

  test("a locale replaces Zod's defaults, and keeps the schema's own", () => {
    const codec = fromZod(z.tuple([z.email(), z.email("Mine")]));
    expect(messagesOf(t.decode(codec, ["a", "b"]))).toEqual(["Invalid email address", "Mine"]);
    const [first, second] = messagesOf(t.decode(codec, ["a", "b"], { locale: de }));
    expect([/Invalid/.test(first!), second]).toEqual([false, "Mine"]);
  });

  test.each<[z.ZodType, unknown, string]>([
    [z.email(), "ada", "Enter an email address such as name@example.com"],
    [z.url(), "a", "Enter a web address such as https://example.com"],
    [z.uuid(), "a", "Enter a value in UUID format"],
    [z.uuid(), "", "Fill in this field"],
    [z.iso.datetime({ precision: -1 }), "a", "Enter a date and time such as 2031-03-09T08:15Z"],
    [z.iso.datetime(), "a", "Enter a date and time such as 2031-03-09T08:15:30Z"],
    [z.emoji(), "a", "Enter a value in the required format"],
    [z.coerce.string().startsWith("x"), "a", "Enter text that starts with “x”"],
    [z.coerce.string().length(3), "a", "Enter exactly 3 characters"],
    [z.coerce.number(), "12,50", "Use a point for decimals and no other separators, as in 1234.56"],
    [z.coerce.number().int(), "1.5", "Enter a whole number"],
    [z.coerce.number().min(18), "3", "Enter 18 or more"],
    [z.coerce.number().min(18), "", "Fill in this field"],
    [z.number().multipleOf(5), 3, "Enter a multiple of 5"],
    [z.bigint().lt(5n), 5n, "Enter a value less than 5"],
    [z.date(), "a", "Enter a valid date"],
    [
      z.date().min(new Date("2031-03-09")),
      new Date(0),
      "Enter a date no earlier than March 9, 2031",
    ],
    [z.set(z.int()).min(2), new Set(), "Include at least 2 items"],
    [z.file().max(1000), new File(["a".repeat(1001)], "a"), "The maximum size is 1 kB"],
    [z.file().mime("image/png"), new File(["a"], "a"), "Choose a file of an allowed type: PNG"],
  ])("a locale says what Zod's check wants: %#", (schema, value, message) => {
    const result = t.decode(fromZod(schema), value, { locale: en });
    expect(messagesOf(result)).toEqual([message]);
    expect(!result.ok && result.issues.every(t.isBuiltInIssue)).toBe(true);
    expect(JSON.stringify(result)).toContain("messageKey");
  });

  test("a bigint in a refinement's params is a string", () => {
    const schema = z.int().refine(() => false, { params: { most: [5n] } });
    expect(t.decode(fromZod(schema), 1)).toMatchObject({ issues: [{ params: { most: ["5"] } }] });
  });

  test("a secret is not quoted", () => {
    const schema = z.string().min(9, { error: ({ input }) => `${input} is short` });
    expect(JSON.stringify(t.decode(t.secret(fromZod(schema)), "hunter2"))).not.toContain("hunter2");
  });

  test("a union does not blame a delegated member for a value of another type", () => {
    const codec = fromZod(z.union([z.date(), z.number().max(3)]));
    expect(t.decode(codec, 4)).toMatchObject({ issues: [{ code: "range" }] });
  });
});

describe("async schemas", () => {
  test("are awaited by the async calls, and refused by the others", async () => {
    const codec = fromZod(
      z.object({
        a: z.string().refine(async (text) => text === "a", "Taken"),
        b: z.string().transform(async (text) => text.length),
      }),
    );
    expect(await t.decodeAsync(codec, { a: "a", b: "xy" })).toEqual({
      ok: true,
      value: { a: "a", b: 2 },
    });
    expect(messagesOf(await t.parseAsync(codec, '{"a":"b","b":""}'))).toEqual(["Taken"]);
    expect(() => t.decode(codec, { a: "a", b: "" })).toThrow("use decodeAsync");
  });

  test("need the option where waiting cannot be seen and a library makes the call", async () => {
    const schema = z.string().refine((text) => Promise.resolve(text === "a"));
    expect(() => t.decode(fromZod(schema), "a")).toThrow("pass { async: true }");
    expect((await t.decodeAsync(fromZod(schema), "b")).ok).toBe(false);
    const { validate } = fromZod(schema, { async: true })["~standard"];
    expect(await validate("a")).toEqual({ value: "a" });
  });
});

describe("writing", () => {
  const schema = z.object({ at: Instant, paid: z.stringbool(), all: z.array(Instant).optional() });
  const value = { at: new Date(0), paid: true, all: [new Date(5)] };

  test("z.codec goes both ways, on every tier", () => {
    for (const codec of [fromZod(schema), ...FAST_TIERS.map((tier) => on(tier, fromZod(schema)))]) {
      expect(t.encode(codec, value)).toEqual(z.encode(schema, value));
      expect(t.parseOrThrow(codec, t.stringify(codec, value))).toEqual(value);
      expect(() => t.stringify(codec, { ...value, at: "now" as never })).toThrow("$.at");
    }
  });

  test("a transform cannot be written", () => {
    const codec = fromZod(z.object({ size: z.string().transform(Number) }));
    expect(() => t.encode(codec, { size: 1 })).toThrow("the one-way step at $.size");
  });
});

describe("other operations", () => {
  test("explain lists the delegated parts", () => {
    const schema = z.object({ a: z.email(), b: z.array(z.coerce.date()), c: z.set(z.int()) });
    const { parts } = t.explain(on("tables", fromZod(schema)));
    expect(parts.map(({ path, reason }) => `${path}: ${reason}`).sort()).toEqual([
      "$.b[*]: this z.coerce.date has no counterpart, so Zod checks it",
      "$.c: this z.set has no counterpart, so Zod checks it",
    ]);
  });

  test("JSON Schema has formats, bounds, defaults and descriptions", () => {
    expect(toJsonSchema(fromZod(orderWith()))).toMatchObject({
      required: ["id", "prices"],
      properties: {
        id: { type: "string", format: "uuid" },
        count: { type: "integer", minimum: 1, default: 3 },
        tags: { type: "array", default: [] },
        prices: { additionalProperties: { type: "number" } },
        kind: { enum: ["gift", "sale"], description: "Why it was ordered" },
      },
    });
  });

  test("JSON Schema has no default that changes", () => {
    let count = 0;
    const schema = z.object({ a: z.int().default(() => count++), b: z.number().default(Date.now) });
    expect(JSON.stringify(toJsonSchema(fromZod(schema)))).not.toContain("default");
  });

  test("sample gives what Zod takes", () => {
    expect(orderWith().safeParse(sample(fromZod(orderWith()))).success).toBe(true);
  });

  test("sample takes the examples of a delegated part", () => {
    const schema = z.custom((value) => value === "rare").meta({ examples: ["rare"] });
    expect(sample(fromZod(schema))).toBe("rare");
  });

  test.each([
    ["nothing", {}, "compatible", "compatible"],
    ["a new required key", { note: z.string() }, "breaking", "compatible"],
    [
      "a wider enum",
      { kind: z.enum(["gift", "sale", "loan"]).optional() },
      "compatible",
      "breaking",
    ],
    ["a format that is dropped", { id: z.string() }, "compatible", "breaking"],
  ])("diff judges %s, from a snapshot too", (_, changes, backward, forward) => {
    const [before, after] = [fromZod(orderWith()), fromZod(orderWith(changes))];
    expect(diff(before, after)).toMatchObject({ backward, forward });
    const stored = fromSnapshot(JSON.parse(JSON.stringify(toSnapshot(before))));
    // A snapshot cannot run Zod's formats, so it may lack the value that would prove a break.
    expect(diff(stored, after).backward === "compatible").toBe(backward === "compatible");
  });

  test("a contract takes schemas for its parameters, query, body and reply", async () => {
    const api = contract({
      move: route({
        method: "PUT",
        path: "/:id",
        params: fromZod(z.object({ id: z.int() })),
        query: fromZod(z.object({ page: z.coerce.number().default(1) })),
        body: fromZod(z.object({ at: Instant, by: z.email("Not an address") })),
        responses: { 200: fromZod(z.object({ at: Instant, sum: z.int() })) },
      }),
    });
    const handler = createHandler(api, {
      move: ({ params, query, body }) => ({
        status: 200,
        body: { at: body.at, sum: params.id + query.page },
      }),
    });
    const client = createClient(api, { baseUrl: "http://shop.example", fetch: handler });
    const body = { at: new Date(0), by: "ada@example.com" };
    const reply = await client.move({ params: { id: 4 }, query: { page: 2 }, body });
    expect(reply).toMatchObject({ status: 200, body: { at: new Date(0), sum: 6 } });

    const headers = { "content-type": "application/json" };
    const init = { method: "PUT", headers, body: JSON.stringify({ ...body, by: "ada" }) };
    const refusal = await handler(new Request("http://shop.example/4", init));
    expect(await refusal.text()).toContain("Not an address");
    expect(JSON.stringify(toOpenApi(api, { title: "Shop", version: "1" }))).toContain(
      '"format":"email"',
    );
  });

  test("the MCP server of the version in the docs takes a codec", async () => {
    const read = (path: string): string => readFileSync(new URL(path, import.meta.url), "utf8");
    const { version } = JSON.parse(
      read("../node_modules/@modelcontextprotocol/server/package.json"),
    );
    const [major, minor] = version.split(".");
    expect(read("../../../docs/from-zod.md")).toContain(
      `\`@modelcontextprotocol/server\` ${major}.${minor}`,
    );

    const server = new McpServer({ name: "calendar", version: "1.0.0" });
    const inputSchema = withJsonSchema(fromZod(z.object({ at: Instant })));
    server.registerTool("year", { inputSchema }, ({ at }) => ({
      content: [{ type: "text", text: String(at.getUTCFullYear()) }],
    }));
    const client = new Client({ name: "test", version: "1.0.0" });
    const [near, far] = InMemoryTransport.createLinkedPair();
    await Promise.all([server.connect(far), client.connect(near)]);
    const call = (at: string) => client.callTool({ name: "year", arguments: { at } });
    expect((await client.listTools()).tools[0]!.inputSchema).toMatchObject({ required: ["at"] });
    expect(await call("2031-03-09T19:00:00Z")).toMatchObject({ content: [{ text: "2031" }] });
    expect(await call("tonight")).toMatchObject({ isError: true });
    await client.close();
  });
});
