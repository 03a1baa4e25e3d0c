// Generates a client from each vendor's document with the installed command, and calls every route
// against a server on the loopback interface.
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { browserBundle } from "@twoway/tools/bundle-size";
import { dataPath, describeWithData } from "@twoway/tools/data";
import { installTwoway, type Project } from "@twoway/tools/installed";
import * as t from "twoway";
import { createClient } from "twoway/http";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Documents } from "../load/schema-documents.js";
import { pascalCase } from "../print/names.js";
import { losses } from "../testing/same-data.js";
import { runModule } from "./testing/clients.js";
import { ajvOn, replyExamples, schemaExamples } from "./testing/examples.js";
import { formPairs, resolved, styledPairs, wire, type Pair } from "./testing/expected-requests.js";
import { inputFor } from "./testing/inputs.js";

let project: Project;
let server: Server;
let received: { request: IncomingMessage; bytes: Buffer };
let answer: { status: number; type?: string; text?: string };

beforeAll(async () => {
  project = await installTwoway();
  server = createServer(async (request, response) => {
    received = { request, bytes: await buffer(request) };
    response
      .writeHead(answer.status, answer.type ? { "content-type": answer.type } : {})
      .end(answer.text);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
}, 120_000);

afterAll(() => {
  server.closeAllConnections();
  server.close();
});

function routesOf(contract: any, calls: any): { name: string; definition: any; call: any }[] {
  return Object.entries<any>(contract.routes).flatMap(([name, entry]) =>
    entry.kind === "route"
      ? { name, definition: entry.definition, call: calls[name] }
      : routesOf(entry, calls[name]),
  );
}

const pathOf = (definition: any): string => definition.path.replace(/:(\w+)/g, "{$1}");
const sorted = (pairs: Iterable<Pair>): string[] => [...pairs].map((pair) => pair.join("=")).sort();

/** Compares the last request with what the document says of an operation that was called with `input`. */
async function expectRequest(
  document: any,
  path: string,
  method: string,
  input: any,
): Promise<void> {
  const { request, bytes } = received;
  const item = document.paths[path];
  const parameters = [...(item.parameters ?? []), ...(item[method].parameters ?? [])].map((one) =>
    resolved(document, one),
  );
  const inPart = (part: string): any[] => parameters.filter((one) => one.in === part);
  const { params = {}, query = {}, headers = {} } = wire({ ...input, body: undefined });
  const url = new URL(request.url!, "http://loopback");
  const expected = new URL(
    path.replace(/\{(.*?)\}/g, (_, name) => encodeURIComponent(params[name])),
    "http://loopback",
  );
  expect([request.method, url.pathname]).toEqual([method.toUpperCase(), expected.pathname]);
  expect(Object.keys(query)).toEqual(inPart("query").map(({ name }) => name));
  expect(sorted(url.searchParams)).toEqual(
    sorted([
      ...expected.searchParams,
      ...inPart("query").flatMap((one) =>
        styledPairs(
          one.name,
          query[one.name],
          one.description?.includes(`${one.name}[`) ? { style: "deepObject" } : one,
        ),
      ),
    ]),
  );
  for (const { name } of inPart("header"))
    expect(request.headers[name.toLowerCase()]).toBe(String(headers[name]));

  const { content = {} } = resolved(document, item[method].requestBody) ?? {};
  const contentType = request.headers["content-type"];
  if (contentType === undefined) {
    const fields = Object.values<any>(content).flatMap(({ schema }) =>
      Object.keys(resolved(document, schema).properties),
    );
    return expect(fields).toEqual([]);
  }
  const [type = ""] = contentType.split(";");
  expect(Object.keys(content)).toContain(type);
  if (type === "application/json")
    return expect(JSON.parse(String(bytes))).toEqual(wire(input.body));
  const form = await new Response(new Uint8Array(bytes), {
    headers: { "content-type": contentType },
  }).formData();
  const pairs = [...form].map(([name, value]): Pair => [
    name,
    typeof value === "string" ? value : `file ${value.name}`,
  ]);
  const body = type === "multipart/form-data" ? input.body : wire(input.body);
  expect(sorted(pairs)).toEqual(sorted(formPairs(body, content[type].encoding)));
}

describeWithData("apis", () => {
  describe.each([
    ["twilio", "twilio_api_v2010.json", 197, "ApiV2010AccountBalance"],
    ["stripe", "spec3.yaml", 468, "Address"],
    ["openai", "openapi.yaml", 288, "Model"],
  ])("the client for %s", (vendor, name, operations, small) => {
    const file = dataPath("apis", vendor, name);
    let exports: Record<string, any>;
    let document: any;

    beforeAll(async () => {
      const outcome = await project.twoway([
        "generate",
        file,
        "--contract",
        "--out",
        `${vendor}.ts`,
      ]);
      expect(outcome).toMatchObject({
        status: 0,
        stderr: expect.not.stringContaining("operation is left out"),
      });
      exports = runModule(project.read(`${vendor}.ts`));
      document = wire(new Documents().read(file));
      project.write({ [`${vendor}.json`]: JSON.stringify(document) });
      await project.twoway(["generate", file, "--out", `${vendor}-schemas.ts`]);
    }, 120_000);

    test("passes strict tsc with declarations, as does the module of its schemas alone", async () => {
      const compilerOptions = {
        noEmit: false,
        declaration: true,
        emitDeclarationOnly: true,
        outDir: "out",
      };
      expect(
        await project.typeCheck([`${vendor}.ts`, `${vendor}-schemas.ts`], {
          typescript: "7",
          compilerOptions,
        }),
      ).toBe("");
    }, 180_000);

    test.each([`${vendor}.ts`, `${vendor}-schemas.ts`])(
      "bundles one small codec of %s under 60 kB",
      async (module) => {
        const program = `import { parse } from "twoway"; import { ${small} } from "./${module}"; export const read = (text) => parse(${small}, text);`;
        expect((await browserBundle(program, project.folder)).length).toBeLessThan(60_000);
      },
      60_000,
    );

    test("sends what the document says for every operation, and reads a reply", async () => {
      const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
      const called = new Set<string>();
      for (const { name, definition, call } of routesOf(
        exports["api"],
        createClient(exports["api"], { baseUrl }),
      )) {
        const path = pathOf(definition);
        const method = definition.method.toLowerCase();
        const [status, reply] = Object.entries<any>(definition.responses)[0]!;
        const isJson = !("format" in reply);
        const codec = isJson ? reply : reply.codec;
        const text = codec && t.stringify(codec, inputFor(codec, 0));
        const [type] = Object.keys(
          resolved(document, document.paths[path][method].responses[status]).content ?? {},
        );
        answer =
          reply.format === "events"
            ? {
                status: +status,
                type: "text/event-stream",
                text: `data: ${text}\n\ndata: [DONE]\n\n`,
              }
            : {
                status: +status,
                ...(type && { type: isJson ? "application/json" : type, text: text ?? "bytes" }),
              };

        const parts = ["params", "query", "headers", "body"].filter((part) => definition[part]);
        const input = Object.fromEntries(
          parts.map((part) => [part, inputFor(definition[part].codec ?? definition[part], 4)]),
        );
        try {
          const { body } = await call(input);
          await expectRequest(document, path, method, input);
          const values = [];
          for await (const value of reply.format === "events" ? body : [body]) values.push(value);
          if (codec) expect(values.map((value) => t.stringify(codec, value))).toEqual([text]);
        } catch (error) {
          expect.soft(error, name).toBeUndefined();
        }
        called.add(`${method} ${path}`);
      }
      expect(called.size).toBe(operations);
    }, 180_000);

    test.runIf(vendor !== "stripe")(
      "reads every example that Ajv takes",
      () => {
        const inReplies = routesOf(exports["api"], createClient(exports["api"])).flatMap(
          ({ definition }) =>
            Object.entries<any>(definition.responses).flatMap(([status, codec]) =>
              replyExamples(
                document,
                pathOf(definition),
                definition.method.toLowerCase(),
                status,
              ).map((example) => ({ codec, example })),
            ),
        );
        const inSchemas = Object.keys(document.components.schemas).flatMap((key) =>
          schemaExamples(document, key).map((example) => ({
            codec: exports[pascalCase(key, Infinity)],
            example,
          })),
        );
        const all = [...inReplies, ...inSchemas].filter(
          ({ codec }) => codec && !("format" in codec),
        );
        const refused = all.filter(({ codec, example }) => !t.parse(codec, example.text).ok);
        expect(all.length - refused.length).toBeGreaterThan(250);
        expect(refused.map(({ example }) => example).filter(ajvOn(document))).toEqual([]);
      },
      120_000,
    );

    test.runIf(vendor === "stripe")(
      "is compared with a changed document, and a shared schema is reported once",
      async () => {
        const changed = structuredClone(document);
        changed.components.schemas.address.properties.city.type = "integer";
        project.write({ "changed.json": JSON.stringify(changed) });
        const { status, stdout } = await project.twoway([
          "diff",
          "stripe.json",
          "changed.json",
          "--format",
          "json",
        ]);
        expect([status, JSON.parse(stdout).changes]).toMatchObject([
          1,
          [
            {
              schemas: ["address"],
              path: ["city"],
              routes: expect.arrayContaining(["GET /v1/customers"]),
            },
          ],
        ]);
      },
      180_000,
    );

    test.runIf(vendor === "stripe")(
      "reads the fixtures, and writes them back",
      () => {
        const { resources } = JSON.parse(
          readFileSync(dataPath("apis", "stripe", "fixtures3.json"), "utf8"),
        );
        const byName = new Map(
          Object.entries(exports).map(([key, codec]) => [key.toLowerCase(), codec]),
        );
        const failing = Object.entries(resources).filter(([key, fixture]) => {
          const [codec, text] = [byName.get(key.replace(/[._]/g, "")), JSON.stringify(fixture)];
          const result = codec && t.parse(codec, text);
          return !result?.ok || losses(text, t.stringify(codec, result.value)).length > 0;
        });
        expect(
          Object.keys(resources).length - failing.length,
          failing.map(([key]) => key).join(),
        ).toBeGreaterThanOrEqual(130);
      },
      60_000,
    );
  });
});
