import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { registerSchema, validate } from "@hyperjump/json-schema/draft-2020-12";
import { dataPath, describeWithData } from "@twoway/tools/data";
import openapiTypescript, { astToString } from "openapi-typescript";
import { toOpenApi } from "twoway/http";
import { toNodeListener } from "twoway/node";
import ts from "typescript";
import { beforeAll, expect, it, onTestFinished, vi } from "vitest";
import { api as shop } from "../shop/shared/api.js";
import { api, listen, serveApi } from "./testing/api.js";

const info = { title: "Test", version: "1", description: "About", servers: [{ url: "/" }] };

describeWithData("the OpenAPI Initiative's schema", () => {
  let check: (document: any) => { valid: boolean };
  beforeAll(async () => {
    // The validator would fetch a schema that it has not been given.
    const { removeUriSchemePlugin } = await import("@hyperjump/browser");
    for (const scheme of ["http", "https"]) removeUriSchemePlugin(scheme);
    const { defineVocabulary } = await import("@hyperjump/json-schema/experimental");
    defineVocabulary("https://spec.openapis.org/oas/3.1/vocab/base", {});
    const schemas = ["meta", "dialect", "schema", "schema-base"].map((name) =>
      JSON.parse(readFileSync(dataPath("openapi", "schema", `${name}.json`), "utf8")),
    );
    for (const schema of schemas) registerSchema(schema);
    check = await validate(schemas.at(-1).$id);
  });

  it.each([
    ["every kind of body", api],
    ["the shop", shop],
  ])("accepts the document of %s, and refuses it with a broken schema", (_, contract) => {
    const document = toOpenApi(contract, info);
    expect(check(document).valid).toBe(true);
    document.components.schemas.Broken = { type: "text" };
    expect(check(document).valid).toBe(false);
  });
});

const PROGRAM = `
import createClient from "openapi-fetch";
import type { paths } from "./paths.js";

export async function run(baseUrl: string) {
  const client = createClient<paths>({ baseUrl });
  const placed_at = "2026-03-01T09:30:00.000Z";
  const added = await client.POST("/api/orders", { body: { id: 7, placed_at } });
  const size: number = added.data!.size;
  const refused = await client.POST("/api/orders", { body: { id: 7, size: 0, placed_at } });
  const part = refused.error && "issues" in refused.error ? refused.error.issues[0]?.in : undefined;
  const found = await client.GET("/api/names/{name}", {
    params: { path: { name: "a/b" }, query: { tags: ["x y", "z"] }, header: { "x-trace": "t" } },
  });
  const removed = await client.DELETE("/api/names/{name}", { params: { path: { name: "a" } } });
  // @ts-expect-error The date is required.
  const incomplete = await client.POST("/api/orders", { body: { id: 7 } });
  return [size, part, found.data, removed.response.status, incomplete.response.status];
}`;

it("a client made from the document type-checks, and calls the server", async () => {
  const cache = fileURLToPath(new URL("../../.cache", import.meta.url));
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "client-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // By default the generator takes a field with a default for a required one, in requests too.
  const types = await openapiTypescript(toOpenApi(api, info) as any, { defaultNonNullable: false });
  writeFileSync(join(folder, "paths.ts"), astToString(types));
  const file = join(folder, "program.ts");
  writeFileSync(file, PROGRAM);

  const options = { strict: true, skipLibCheck: true, types: [], module: ts.ModuleKind.NodeNext };
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([file], options));
  expect(diagnostics.map((one) => ts.flattenDiagnosticMessageText(one.messageText, "\n"))).toEqual(
    [],
  );

  const { baseUrl, close } = await listen(createServer(toNodeListener(serveApi().handler)));
  onTestFinished(close);
  const { run } = await vi.importActual<any>(file);
  expect(await run(baseUrl)).toEqual([20, "body", ["a/b", "x y", "z", "1", "t"], 204, 400]);
});
