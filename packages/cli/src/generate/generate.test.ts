import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync, mkdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { dataPath, describeWithData } from "@twoway/tools/data";
import * as t from "twoway";
import * as schemas from "twoway/schema";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { generateModule, type GenerateOptions } from "./generate.js";
import { loadSchemaCodec } from "../load/schema-file.js";
import { AWKWARD, webhookSamples } from "./testing/schemas.js";

const folder = mkdtempSync(join(tmpdir(), "twoway-generate-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: unknown): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
  return path;
}

const sourceOf = (argument: string, options: GenerateOptions = {}) =>
  generateModule(argument, options).source;

function codecsOf(argument: string, options?: GenerateOptions): Record<string, t.Codec> {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(sourceOf(argument, options), { compilerOptions });
  const exports = {};
  new Function("exports", "require", outputText)(exports, (name: string) =>
    name === "twoway" ? t : schemas,
  );
  return exports;
}

const rootOf = (path: string) => codecsOf(path, { name: "Root" }).Root;

test("prints each definition once, before its use, with its description", () => {
  const path = file("order.schema.json", {
    type: "object",
    required: ["id", "lines"],
    additionalProperties: false,
    properties: {
      id: { type: "integer", format: "int64", description: "Never reused." },
      lines: { type: "array", items: { $ref: "#/$defs/sku" }, minItems: 1 },
      gift: { oneOf: [{ $ref: "#/$defs/sku" }, { type: "null" }], deprecated: true },
      parent: { $ref: "#" },
    },
    $defs: { sku: { type: "string", pattern: "^[A-Z]+$", description: "An article." } },
  });
  expect(sourceOf(path)).toMatchInlineSnapshot(`
    "import * as t from "twoway";

    /** An article. */
    export const Sku = t.string.with(t.pattern(/^[A-Z]+$/u));
    export type Sku = t.Infer<typeof Sku>;

    export const Order = t.object(
      {
        /** Never reused. */
        id: t.int64,
        lines: t.array(Sku).with(t.minLength(1)),
        /** @deprecated */
        gift: t.nullish(Sku),
        get parent() {
          return t.optional(Order);
        },
      },
      { unknownKeys: "reject" },
    );
    export type Order = t.Infer<typeof Order>;
    "
  `);
});

test.each(Object.entries(AWKWARD))(
  "the module for %s takes just what the schema does",
  (name, [schema, valid, invalid]) => {
    const codec = rootOf(file(`${name}.json`, schema));
    for (const value of valid)
      expect(t.encode(codec, t.decodeOrThrow(codec, value))).toEqual(value);
    expect(invalid.filter((value) => t.decode(codec, value).ok)).toEqual([]);
  },
);

test("an int64 is one when it is named, bounded, nullable or the whole schema", () => {
  const id = { type: "integer", format: "int64" };
  const source = sourceOf(
    file("ids.json", {
      $defs: {
        Id: id,
        Parent: { ...id, type: ["integer", "null"], minimum: 1 },
        Contested: id,
        Either: { oneOf: [{ $ref: "#/$defs/Contested" }, { type: "string" }] },
        Tree: {
          type: "object",
          properties: {
            size: { ...id, minimum: 0 },
            parts: { type: "object", additionalProperties: { $ref: "#/$defs/Tree" } },
          },
        },
      },
    }),
  );
  expect(source).toContain("const Id = t.int64;");
  expect(source).toContain("const Parent = t.nullable(t.int64.with(t.min(1)));");
  expect(source).toContain("const Contested = t.int64;");
  expect(source).toContain("size?: bigint;");
  expect(sourceOf(file("id.json", id))).toContain("const Id = t.int64;");
});

test("a schema that is no JSON gets no advice that the command cannot follow", () => {
  expect(() => sourceOf(file("bare.json", "{ type: string }"))).toThrow(/^cannot read [^;]*$/);
});

test("an int64 does not take the strings of another alternative", () => {
  const codec = rootOf(
    file("id.json", { oneOf: [{ type: "integer", format: "int64" }, { type: "string" }] }),
  );
  expect(t.decodeOrThrow(codec, "12")).toBe("12");
});

test("reads OpenAPI 3.0 in YAML, with nullable and exclusive bounds", () => {
  const path = file(
    "api.yaml",
    `openapi: 3.0.3
components:
  schemas:
    Price: { type: number, nullable: true, minimum: 0, exclusiveMinimum: true }
    Code: { $ref: "parts/code.yml" }
    MaybeCode: { nullable: true, allOf: [$ref: "#/components/schemas/Code"] }`,
  );
  file("parts/code.yml", "enum: [9007199254740993]");
  const { Price, MaybeCode } = codecsOf(path);
  expect([null, 1, 0].map((value) => t.is(Price, value))).toEqual([true, true, false]);
  expect(
    [null, 9007199254740993n, 9007199254740992].map((value) => t.is(MaybeCode, value)),
  ).toEqual([true, true, false]);
  expect(Object.keys(codecsOf(`${path}#Price`))).toEqual(["Price"]);
});

test("finds a file by its path, or beside the schema by its $id", () => {
  file("set/flag.json", { type: "boolean" });
  file("set/inner/flag.json", { type: "null" });
  file("set/inner/broken.json", "{");
  file("set/inner/named.json", { $id: "https://example.com/word", type: "string" });
  const items = ["../flag.json", "flag.json", "https://example.com/word"].map(($ref) => ({ $ref }));
  const codec = loadSchemaCodec(file("set/inner/all.json", { prefixItems: items }), undefined, {});
  expect(
    [[true, null, ""], [null], [true, true], [true, null, 1]].map((value) => t.is(codec, value)),
  ).toEqual([true, false, false, false]);
});

test.each([
  [
    { $ref: "https://example.com/absent" },
    '"https://example.com/absent" was not found, and nothing is ever fetched',
  ],
  [{ swagger: "1.2" }, "only 2.0, 3.0, 3.1 and 3.2 can be read"],
  [{ openapi: "3.1.0" }, "has no schemas under components"],
  ['{"type":', "cannot read"],
])("refuses %j", (content, message) => {
  expect(() => sourceOf(file("wrong.json", content))).toThrow(message);
});

test("lists the schemas there are for a name that is not one", () => {
  expect(() => loadSchemaCodec(file("names.json", { $defs: { A: {}, B: {} } }), "C", {})).toThrow(
    "no schema named C; it has A, B",
  );
});

describeWithData("json-schema", () => {
  test("a module gives the official suite's verdicts", () => {
    const tests = dataPath("json-schema", "tests", "draft2020-12");
    const groups = readdirSync(tests)
      .filter((name) => name.endsWith(".json"))
      .flatMap((name) => JSON.parse(readFileSync(join(tests, name), "utf8")))
      .filter(
        ({ schema }) =>
          !/localhost:1234|"\$ref":"https:\/\/json-schema/.test(JSON.stringify(schema)),
      );
    const wrong = groups.flatMap(({ description, schema, tests: cases }) => {
      const codec = rootOf(file("case.json", schema));
      return cases
        .filter(({ data, valid }) => t.decode(codec, data).ok !== valid)
        .map((one) => `${description}: ${one.description}`);
    });
    expect(groups.length).toBeGreaterThan(300);
    expect(wrong).toEqual([]);
  });
});

describeWithData("webhooks", () => {
  test("the module for each event takes its payloads, and loses nothing", () => {
    for (const [schema, payloads] of webhookSamples()) {
      const codec = rootOf(schema);
      for (const payload of payloads)
        expect(t.decodeOrThrow(codec, JSON.parse(payload))).toEqual(JSON.parse(payload));
    }
  });
});

describeWithData("openapi", () => {
  test("the components of the examples take their samples", () => {
    const { Pet } = codecsOf(dataPath("openapi", "examples", "v3.0-petstore-expanded.json"));
    expect(t.parseOrThrow(Pet, '{"name":"Rex","id":9007199254740993}')).toEqual({
      name: "Rex",
      id: 9007199254740993n,
    });
    expect(t.parse(Pet, '{"id":1}')).toMatchObject({
      issues: [{ code: "missing", path: ["name"] }],
    });
    const { Status } = codecsOf(dataPath("openapi", "examples", "v3.1-tictactoe.json"));
    const row = [".", "X", "O"];
    expect([[row, row, row], [row]].map((board) => t.is(Status, { winner: ".", board }))).toEqual([
      true,
      false,
    ]);
  });
});
