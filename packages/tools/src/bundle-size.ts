import { gzipSync } from "node:zlib";
import { build, type BuildOptions } from "esbuild";

const FIVE_FIELDS = `import * as t from "twoway";
const User = t.object({ id: t.number, name: t.string, role: t.enumOf(["admin", "user"]), tags: t.array(t.string), email: t.optional(t.string) });`;

const SIGN_UP_FORM = `import * as t from "twoway";
const SignUp = t.object({
  name: t.string.with(t.minLength(2)),
  email: t.string.with(t.email()),
  age: t.int.with(t.min(18)),
  plan: t.withDefault(t.enumOf(["free", "pro"]), "free"),
  payment: t.union([
    t.object({ kind: t.literal("card"), number: t.string }),
    t.object({ kind: t.literal("invoice"), address: t.string }),
  ]),
});`;

export type SizeProgram = "form" | "decode" | "parse";

/** The programs whose size has a budget. The benchmark measures peers on the same fields. */
export const SIZE_PROGRAMS: Record<SizeProgram, string> = {
  form: `${SIGN_UP_FORM}\nexport const read = (value) => t.decode(SignUp, value);`,
  decode: `${FIVE_FIELDS}\nexport const read = (value) => t.decode(User, value);`,
  parse: `${FIVE_FIELDS}\nexport const read = (text) => t.parse(User, text);`,
};

/** A client of one route. It has a budget too, but no peers in the benchmark. */
export const CLIENT_PROGRAM: string = `${FIVE_FIELDS}
import { contract, createClient, route } from "twoway/http";
const get = route({ method: "GET", path: "/users/:id", params: t.object({ id: t.number }), responses: { 200: User } });
export const client = createClient(contract({ get }));`;

/** A program as a browser would get it. Its imports are resolved from `folder`. */
export async function browserBundle(
  program: string,
  folder: string,
  options?: BuildOptions,
): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: program, resolveDir: folder },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    // With a tsconfig.json in sight, its `paths` would lead to the source.
    tsconfigRaw: "{}",
    // A name that does not exist would make the bundle small.
    logOverride: { "import-is-undefined": "error" },
    logLevel: "silent",
    ...options,
    write: false,
  });
  return outputFiles[0]!.text;
}

/** The bytes of a program's browser bundle, minified and gzipped. */
export async function gzippedSize(program: string, folder: string): Promise<number> {
  return gzipSync(await browserBundle(program, folder), { level: 9 }).length;
}
