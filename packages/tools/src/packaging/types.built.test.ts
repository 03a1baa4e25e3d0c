import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { readText } from "../files.js";
import { installTwoway, type Project } from "../installed.js";
import { packagePath, root, SPECIFIERS } from "../workspace.js";

const library = readText(packagePath("tools", "src/packaging/testing/library.ts"));
const generic = readText(packagePath("tools", "src/packaging/testing/generic-helpers.ts"));
const genericUser = `import { date } from "twoway";
import { readPage, writer } from "./out/generic.js";
export const page: { item: Date; next?: string } = readPage(date, "");
// @ts-expect-error: the declarations have kept the item's type.
export const wrong: number = readPage(date, "").item;
export const wire: { item: string; size?: number } = writer(date).write({ item: new Date() });
// @ts-expect-error: and so they have in what is written.
export const unwritten: Date = writer(date).write({ item: new Date() }).item;`;
const everyEntry = SPECIFIERS.map(
  (specifier, index) => `export * as entry${index} from "${specifier}";`,
).join("\n");
const schemaAlone = `import { fromJsonSchema } from "twoway/schema";
export const Imported = fromJsonSchema({ type: "string" });`;

let project: Project;
beforeAll(async () => {
  project = await installTwoway();
  // The types of twoway/query import this optional peer.
  const peer = "node_modules/@tanstack/query-core";
  cpSync(join(root, peer), join(project.folder, peer), { recursive: true, dereference: true });
  project.link("fastify", "hono", "@types/express");
  project.write({
    "library.ts": library,
    "library.cts": library,
    "generic.ts": generic,
    "generic-user.ts": genericUser,
    "no-eval.ts": library.replace('"twoway"', '"twoway/no-eval"'),
    "schema-alone.ts": schemaAlone,
    "entries.ts": everyEntry,
    "entries.cts": everyEntry,
  });
});

describe.each(["5.9", "7"] as const)("under TypeScript %s", (typescript) => {
  const check = (files: string[], compilerOptions: object) =>
    project.typeCheck(files, { typescript, compilerOptions });
  const declaring = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: "out" };

  it("the published declarations have no error of their own", async () => {
    expect(await check(["entries.ts", "entries.cts"], { skipLibCheck: false })).toBe("");
  });

  it("a library can export codecs and results with declarations", async () => {
    expect(await check(["library.ts", "library.cts"], declaring)).toBe("");
    for (const file of ["out/library.d.ts", "out/library.d.cts"]) {
      expect(project.read(file)).not.toMatch(/node_modules|umbrella/);
    }
  });

  it("a library can export generic helpers that have no return types", async () => {
    expect(await check(["generic.ts"], declaring)).toBe("");
    expect(project.read("out/generic.d.ts")).not.toMatch(/node_modules|umbrella/);
    expect(await check(["generic-user.ts"], { skipLibCheck: false })).toBe("");
  });

  it.each(["no-eval.ts", "schema-alone.ts"])(
    "so can %s, which never imports the main entry",
    async (file) => {
      expect(await check([file], declaring)).toBe("");
    },
  );

  it("a browser project with the strictest options needs no Node types", async () => {
    const options = {
      module: "preserve",
      customConditions: ["browser"],
      types: [],
      skipLibCheck: false,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
    };
    expect(await check(["library.ts"], { ...declaring, ...options })).toBe("");
  });
});
