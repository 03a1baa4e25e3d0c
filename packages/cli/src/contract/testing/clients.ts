// Generates a contract from a document in memory, and runs the module.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import * as t from "twoway";
import * as http from "twoway/http";
import { afterAll } from "vitest";
import { evaluate } from "../../testing/modules.js";
import { generateContract, type ContractOptions } from "../generate-contract.js";

const folder = mkdtempSync(join(tmpdir(), "twoway-contract-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Writes a file of JSON, or of text as it is, and gives its path. */
export function writeFile(name: string, content: unknown): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
  return path;
}

export const openApi = (paths: object, schemas: object = {}, more: object = {}): object => ({
  openapi: "3.1.0",
  paths,
  components: { schemas },
  ...more,
});

export const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
export const json = (schema: object): object => ({ content: { "application/json": { schema } } });
export const objectOf = (properties: object, ...required: string[]): object => ({
  type: "object",
  properties,
  required,
});

export const runModule = (source: string): Record<string, any> =>
  evaluate(source, { twoway: t, "twoway/http": http });

export function generated(document: object, options: ContractOptions = {}) {
  const warnings: string[] = [];
  const path = writeFile("api.json", document);
  const warn = (message: string) => void warnings.push(message.replace(`${path}: `, ""));
  const { source } = generateContract(path, { ...options, warn });
  const exports = runModule(source);
  const requests: Request[] = [];
  let reply = (): Response => new Response(null, { status: 204 });
  const client: any = http.createClient(exports["api"], {
    baseUrl: "http://api.test",
    fetch: (request: Request) => (requests.push(request), reply()),
  });
  return {
    source,
    warnings,
    exports,
    client,
    /** The last request, with its path and query unescaped as `target`. */
    sent: () => {
      const request = requests.at(-1)!;
      return Object.assign(request, {
        target: decodeURIComponent(request.url.slice("http://api.test".length)),
      });
    },
    answerWith(body: string, type = "application/json", status = 200) {
      reply = () => new Response(body, { status, headers: { "content-type": type } });
    },
  };
}
