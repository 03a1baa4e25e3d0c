// Runs unchanged on every runtime, so it uses no test framework and nothing of Node's.
import { evaluations } from "./evaluations.js";
import * as t from "twoway";
import { contract, createClient, createHandler, route } from "twoway/http";
import { JsonSyntaxError, parseDocument, parseJson, stringifyJson } from "twoway/parser";
import { diff, fromJsonSchema, sample, toJsonSchema } from "twoway/schema";
import { bodyChecks, createBodiesHandler } from "./bodies.js";
import { same } from "./same.js";

const atImport = evaluations.count;

/** Far more calls than it takes for a process to start on tables. */
const MANY = 2000;

/** More uses than it takes for a part of a codec to get generated code. */
const HEAVY_USE = 120_000;

const defineOrder = () =>
  t.object({
    id: t.int64,
    placedAt: t.rename("placed_at", t.date),
    items: t.array(t.object({ sku: t.string.with(t.minLength(1)), price: t.number })),
    note: t.optional(t.string),
  });
const text = `{"id":9007199254740993,"placed_at":"2024-02-29T12:00:00.123Z","items":[{"sku":"é😀\\n","price":9.5}]}`;
const bytes = new TextEncoder().encode(text);
const order = {
  id: 9007199254740993n,
  placedAt: new Date(Date.UTC(2024, 1, 29, 12, 0, 0, 123)),
  items: [{ sku: "é😀\n", price: 9.5 }],
};

function thrownBy(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

function codesOf(result: t.Result<unknown>): string[] {
  return result.ok ? [] : result.issues.map((issue) => issue.code);
}

function roundTrips(library: typeof t, Order: ReturnType<typeof defineOrder>, times: number): void {
  for (let round = 0; round < times; round++) {
    same(library.parseOrThrow(Order, round % 2 ? text : bytes), order);
    same(library.stringify(Order, order), text);
    same(new TextDecoder().decode(library.stringifyBytes(Order, order)), text);
    same(library.decodeOrThrow(Order, library.encode(Order, order)), order);
  }
}

function readMany(library: typeof t): void {
  const Points = library.array(library.object({ x: library.int }));
  const points = library.parseOrThrow(Points, `[${Array(HEAVY_USE).fill('{"x":1}')}]`);
  same([points.length, points.at(-1)], [HEAVY_USE, { x: 1 }]);
}

const bodiesHandler = createBodiesHandler();

const checks: Record<string, () => void | Promise<void>> = {
  "repeated use": () => roundTrips(t, defineOrder(), MANY),
  "heavy use": () => readMany(t),
  compile: () => roundTrips(t, t.compile(defineOrder()), 2),

  "a mistake is located"() {
    const result = t.parse(defineOrder(), `\n${text.replace("9.5", '"9.5"')}`);
    const [issue] = result.ok ? [] : result.issues;
    same([issue?.code, issue?.path, issue?.location?.line], ["type", ["items", 0, "price"], 2]);
  },

  "broken UTF-8, a lone surrogate and a repeated key are not bent"() {
    same(codesOf(t.parse(t.string, new Uint8Array([0x22, 0xff, 0x22]))), ["syntax"]);
    same(t.parseOrThrow(t.string, t.stringifyBytes(t.string, "\ud800")), "\ud800");
    same(codesOf(t.parse(t.record(t.int), '{"a":1,"a":2}')), ["duplicate_key"]);
  },

  "a stack overflow becomes an issue"() {
    const Nested: t.Codec<unknown, unknown> = t.lazy(() => t.array(Nested)) as never;
    const deep = "[".repeat(200_000) + "]".repeat(200_000);
    same(codesOf(t.parse(Nested, deep, { maxDepth: 1_000_000 })), ["limit"]);
  },

  "each class exists once"() {
    same(thrownBy(() => parseJson("{")) instanceof JsonSyntaxError, true);
  },

  "sets, big integers and __proto__ survive the build"() {
    same(t.stringify(t.set(t.int), new Set([1, 2])), "[1,2]");
    same(t.parseOrThrow(t.uint64, "18446744073709551615"), 2n ** 64n - 1n);
    same(t.parse(t.uint64, "18446744073709551616").ok, false);
    const hostile = '{"__proto__":{"admin":true}}';
    const Kept = t.object({}, { unknownKeys: "keep" });
    same(t.stringify(Kept, t.parseOrThrow(Kept, hostile)), hostile);
    same(t.stringify(t.json, t.parseOrThrow(t.json, hostile)), hostile);
    same(stringifyJson(parseJson(hostile)), hostile);
  },

  "bytes and URLs convert"() {
    same([...t.decodeOrThrow(t.bytes, "AP8=")], [0, 255]);
    same(t.decodeOrThrow(t.url, "https://example.com/a").pathname, "/a");
  },

  async "a stream is written and read"() {
    const Order = defineOrder();
    const items = Array.from({ length: MANY }, () => order);
    const read = [];
    for await (const result of t.parseStream(Order, t.stringifyStream(Order, items))) {
      read.push(result.ok && result.value);
    }
    same(read, items);
  },

  "an edit keeps comments"() {
    const document = parseDocument('{ /* kept */ "a": 1 }', { syntax: "jsonc" });
    document.set(["a"], 2);
    same(document.toString(), '{ /* kept */ "a": 2 }');
  },

  "a codec goes to JSON Schema and back"() {
    const User = t.object({ name: t.string, age: t.int.with(t.min(0)) });
    const Imported = fromJsonSchema(toJsonSchema(User));
    same(t.decode(Imported, sample(User, { seed: 1 })).ok, true);
    same(t.decode(Imported, { name: "", age: -1 }).ok, false);
    same(diff(User, t.extend(User, { email: t.string })).backward, "breaking");
  },

  async "a client calls a handler"() {
    const Order = defineOrder();
    const api = contract({
      echo: route({ method: "POST", path: "/echo", body: Order, responses: { 200: Order } }),
    });
    const handler = createHandler(api, { echo: async ({ body }) => ({ status: 200, body }) });
    const client = createClient(api, {
      baseUrl: "http://localhost",
      fetch: (input: RequestInfo | URL, init?: RequestInit) => handler(new Request(input, init)),
    });
    for (let round = 0; round < MANY / 10; round++) {
      const reply = await client.echo({ body: order });
      same([reply.status, reply.body], [200, order]);
    }
  },

  ...bodyChecks("http://localhost", (request) => bodiesHandler(request)),

  // This comes last, since from then on only `compile` generates code.
  async "no-eval"() {
    const noEval = await import("twoway/no-eval");
    const Order = noEval.compile(defineOrder());
    roundTrips(noEval, Order, MANY);
    readMany(noEval);
    same(noEval.explain(Order).tiers.parse, "tables");
    same(thrownBy(() => t.parseOrThrow(t.int, "true")) instanceof noEval.CodecError, true);
    same(thrownBy(() => noEval.decodeOrThrow(t.int, true)) instanceof t.CodecError, true);
  },
};

export interface Report {
  failures: string[];
  /** The checks, or "import", during which code was evaluated or that was tried. */
  evaluatedIn: string[];
  evaluations: number;
}

export async function runSuite(): Promise<Report> {
  const failures: string[] = [];
  const evaluatedIn = atImport > 0 ? ["import"] : [];
  for (const [name, check] of Object.entries(checks)) {
    const before = evaluations.count;
    try {
      await check();
    } catch (error) {
      failures.push(`${name}: ${String(error).slice(0, 500)}`);
    }
    if (evaluations.count > before) evaluatedIn.push(name);
  }
  return { failures, evaluatedIn, evaluations: evaluations.count };
}
