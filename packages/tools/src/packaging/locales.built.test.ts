import { beforeAll, expect, it } from "vitest";
import { installTwoway, type Project } from "../installed.js";
import { LANGUAGES } from "../workspace.js";

const use = `import { decode, int, type Locale } from "twoway";
${LANGUAGES.map((name) => `import ${name} from "twoway/locales/${name}";`).join("\n")}
export const all: Locale[] = [${LANGUAGES.join(", ")}];
export const adjusted = { ...de, fill: "Pflichtfeld" };
export const result = decode(int, "", { locale: adjusted });
// @ts-expect-error: a locale is not \`any\`.
export const wrong: number = de.fill;`;

let project: Project;
beforeAll(async () => {
  project = await installTwoway();
  project.write({ "use.ts": use, "use.cts": use });
});

it.each([
  ["import", "module", "(await import(name)).default", "await import('twoway')"],
  ["require", "commonjs", "require(name)", "require('twoway')"],
  ["require and default", "commonjs", "require(name).default", "require('twoway')"],
])("every language loads with %s", async (_, type, load, library) => {
  const program = `const t = ${library};
    for (const language of ${JSON.stringify(LANGUAGES)}) {
      const name = "twoway/locales/" + language;
      const locale = ${load};
      if (t.decode(t.int, "x", { locale }).issues[0].message === locale.integer) console.log(locale.language);
    }`;
  const { stdout, stderr } = await project.node([`--input-type=${type}`, "-e", program]);
  expect(stdout.trim().split("\n"), stderr).toEqual(LANGUAGES);
});

it.each(["5.9", "7"] as const)(
  "they have types in both formats, under TypeScript %s",
  async (typescript) => {
    const compilerOptions = { skipLibCheck: false, declaration: true };
    expect(await project.typeCheck(["use.ts", "use.cts"], { typescript, compilerOptions })).toBe(
      "",
    );
  },
);
