import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { type Files, filterFiles } from "../files.js";
import { ENTRIES, LANGUAGES, LIBRARIES, packagePath } from "../workspace.js";
import { cached } from "./cache.js";
import type { Declarations } from "./emit-declarations.js";
import type { Modules } from "./modules.js";
import { PUBLISHED, readSources } from "./sources.js";
import { withCommonJsDeclarations } from "./specifiers.js";

/** Type-checks what is published, and gives its declarations. */
export function declare(): Promise<Declarations> {
  const roots = [
    ...LIBRARIES.map((name) => packagePath(name, "src", "internal.ts")),
    ...ENTRIES.map((entry) => packagePath("umbrella", "src", `${entry}.ts`)),
    ...LANGUAGES.map((name) => packagePath("umbrella", "src/locales", `${name}.ts`)),
    packagePath("cli", "src", "main.ts"),
  ];
  return cached([ENTRIES, PUBLISHED.map(readSources)], async () => {
    const loader = new URL("../loader/register.js", import.meta.url).href;
    const script = fileURLToPath(new URL("emit-declarations.ts", import.meta.url));
    const command = ["--import", loader, script, ...roots];
    const { stdout } = await promisify(execFile)(process.execPath, command, { maxBuffer: 2 ** 28 });
    return JSON.parse(stdout) as Declarations;
  });
}

/** The declarations of one package, for both formats. */
export function declarationsOf(name: string, all: Files): Modules {
  const prefix = `${name}/src/`;
  const own = filterFiles(withEntriesInSight(all), (path) => path.startsWith(prefix));
  const both = Object.entries(withCommonJsDeclarations(own));
  return Object.fromEntries(both.map(([path, code]) => [path.slice(prefix.length), { code }]));
}

/**
 * To write a name into a user's declarations, TypeScript needs an entry that exports it, and looks
 * only at files that are already loaded. A user of `twoway/schema` alone would have none for `Codec`.
 */
function withEntriesInSight(declarations: Files): Files {
  const needs = {
    locales: "index",
    temporal: "index",
    schema: "index",
    http: "index",
    query: "http",
    node: "index",
    zod: "index",
    fastify: "http",
    express: "http",
    hono: "http",
  };
  const result = { ...declarations };
  for (const [entry, needed] of Object.entries(needs)) {
    const path = `umbrella/src/${entry}.d.ts`;
    if (path in result) {
      result[path] = `import "./${needed}.js";\n${result[path]}`;
    }
  }
  return result;
}
