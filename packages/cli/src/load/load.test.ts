import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import * as t from "twoway";
import { afterAll, expect, test } from "vitest";
import { loadModule } from "./module.js";
import { loadSchemaCodec } from "./schema-file.js";

const folder = mkdtempSync(join(tmpdir(), "twoway-load-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: unknown): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
  return path;
}

test("a module may import JSX, by the paths of the tsconfig that includes it", async () => {
  const config = (include: string, target: string) => ({
    include: [include],
    compilerOptions: { paths: { "@/*": [target] } },
  });
  file("tsconfig.json", {
    files: [],
    references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.app.json" }],
  });
  file("tsconfig.node.json", config("vite.config.ts", "./tools/*"));
  file("tsconfig.app.json", `// comment\n${JSON.stringify(config("src/**/*", "./src/*"))}`);
  file("src/badge.tsx", "export const size: number = 2; export const Badge = () => <b>{size}</b>;");
  const path = file(
    "src/order.ts",
    'import { size } from "@/badge"; export const twice = <number>size * 2;',
  );
  expect((await loadModule(path)).get("twice")).toBe(4);
});

const absent = { $ref: "absent.json" };
const UNKNOWN = "unresolved_reference";

test.each([
  [{ properties: { a: absent, b: { type: "string" } } }, { b: "" }, []],
  [{ properties: { a: absent, b: { type: "string" } } }, { a: 1, b: 1 }, ["type", UNKNOWN]],
  [{ anyOf: [absent, { type: "string" }] }, "", []],
  [{ anyOf: [absent, { type: "string" }] }, 1, [UNKNOWN]],
  [{ oneOf: [absent, { type: "string" }] }, "", [UNKNOWN]],
  [{ not: absent }, 1, [UNKNOWN]],
  [{ if: absent, then: false }, 1, [UNKNOWN]],
  [{ if: { type: "string" }, then: absent }, 1, []],
  [{ contains: absent }, [1], [UNKNOWN]],
])(
  "an absent schema in %j matters for %j only if the verdict depends on it",
  (schema, value, codes) => {
    const warnings: string[] = [];
    const options = { guardsReferences: true, warn: (message: string) => warnings.push(message) };
    const result = t.decode(
      loadSchemaCodec(file("schema.json", schema), undefined, options),
      value,
    );
    expect(result.ok ? [] : result.issues.map(({ code }) => code)).toEqual(codes);
    expect(warnings).toEqual([expect.stringContaining('"absent.json"')]);
  },
);

test("a URL in the folder of the schema's own $id leads to the file beside it", () => {
  file("store/lint.json", { type: "string" });
  const schema = { $id: "https://example.com/s/app.json", $ref: "https://example.com/s/lint.json" };
  const codec = loadSchemaCodec(file("store/app.json", schema), undefined, {});
  expect(["", 1].map((value) => t.decode(codec, value).ok)).toEqual([true, false]);
});
