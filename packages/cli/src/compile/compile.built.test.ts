import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Project } from "@twoway/tools/installed";
import { build } from "esbuild";
import { beforeAll, expect, it } from "vitest";
import { expectWrongCall, projectWith } from "../testing/project.js";

const codecs = (total: string) => `import * as t from "twoway/no-eval";
export const Order = t.object({
  id: t.int64,
  at: t.rename("placed \\"at\\" */", t.date),
  total: ${total}.with(t.refine((n) => n > 0, { message: "too small" })),
  get parts() { return t.optional(t.array(Order)); },
});
export const Symbol = t.string;
export const limit = 5;
export default t.array(Order);
`;

/** Prints what comes of an order, and whether the generated reader and writer took it. */
const program = (from: string) => `import * as t from "twoway/no-eval";
import Orders, { Order, limit } from "${from}";
const text = '{"id":9007199254740993,"placed \\\\"at\\\\" */":"2031-03-09T08:15:30.000Z","total":2}';
const order = t.parseOrThrow(Order, text);
const { tiers } = t.explain(Order);
const isFast = tiers.parse === "generated" && tiers.stringify === "generated";
console.log(isFast, t.stringify(Orders, [order]) === "[" + text + "]", limit, t.parse(Order, text.replace(":2}", ":0}")).issues[0].message);
`;

const NO_EVAL = "--disallow-code-generation-from-strings";
const FAST = { status: 0, stdout: "true true 5 too small\n", stderr: "" };

let project: Project;
const compile = async (args: string) =>
  expect(await project.twoway(["compile", ...args.split(" ")])).toMatchObject({ status: 0 });

beforeAll(async () => {
  project = await projectWith({
    "src/codecs.ts": `${codecs("t.int")}export type Order = t.Infer<typeof Order>;`,
    "plain.js": codecs("t.int"),
    "plain-main.js": program("./plain.fast.js"),
    "bundled-main.js": program("./fast/codecs.js"),
    "empty.ts": "export const a = 1;",
  });
  await Promise.all([
    compile("src/codecs.ts --out fast/codecs.ts"),
    compile("plain.js --out plain.fast.js"),
  ]);
});

it.concurrent("the fast code runs where eval is forbidden", async () => {
  expect(await project.node([NO_EVAL, "plain-main.js"])).toEqual(FAST);
});

it.concurrent("it survives bundling and minifying, and brings no generator", async () => {
  const options = {
    absWorkingDir: project.folder,
    entryPoints: ["bundled-main.js"],
    bundle: true,
    minify: true,
    format: "esm" as const,
  };
  await build({ ...options, outfile: join(project.folder, "bundle.js") });
  expect(await project.node([NO_EVAL, "bundle.js"])).toEqual(FAST);
  expect(project.read("bundle.js")).not.toMatch(/\bFunction\(|\beval\(/);
});

it.concurrent("the module has the types of its source", async () => {
  project.write({
    "typed.ts": `import * as t from "twoway/no-eval";
      import Orders, { Order, limit } from "./fast/codecs.js";
      import { Order as FromJavaScript } from "./typed-js.js";
      export const order: Order = t.parseOrThrow(Order, "");
      export const ids: bigint[] = [order.id, t.parseOrThrow(Orders, "")[0]!.id, t.parseOrThrow(FromJavaScript, "").id];
      // @ts-expect-error
      export const wrong: [string, string, string] = [order.id, limit, t.parseOrThrow(FromJavaScript, "").id];
      // @ts-expect-error
      export const notAny: Order = { id: "1" };`,
  });
  await compile("src/codecs.ts --out typed-js.js");
  expect(
    await project.typeCheck(["typed.ts"], {
      compilerOptions: { verbatimModuleSyntax: true, declaration: true },
    }),
  ).toBe("");
});

it.concurrent("a changed source is noticed, at run time and by --check", async () => {
  project.write({ "moving.js": codecs("t.string"), "moving-main.js": program("./moving.fast.js") });
  await compile("moving.js --out moving.fast.js --only parse,stringify");
  await compile("moving.js --out moving.fast.js --only parse,stringify --check");
  project.write({ "moving.js": codecs("t.int") });
  expect(await project.node([NO_EVAL, "moving-main.js"])).toEqual({
    status: 0,
    stdout: "false true 5 too small\n",
    stderr: expect.stringContaining("twoway: Order has changed since it was compiled"),
  });
  expect(
    await project.twoway(
      "compile moving.js --out moving.fast.js --only parse,stringify --check".split(" "),
    ),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("moving.fast.js is out of date"),
  });
});

it.concurrent("the code of another edition does not run", async () => {
  const edition = /(?<=edition: ")\d+\.\d+\.\d+[^"]*\+[\da-f]{10}/g;
  project.write({
    "old.js": project.read("plain.fast.js").replace(edition, "0.0.1+0"),
    "old-main.js": program("./old.js"),
  });
  expect(await project.node([NO_EVAL, "old-main.js"])).toMatchObject({
    stdout: "false true 5 too small\n",
    stderr: expect.stringContaining("was compiled by twoway 0.0.1+0"),
  });
});

it.concurrent(
  "a module that the first release wrote still loads, and gives right results",
  async () => {
    // Users have committed files like this one. It is never made anew.
    const stored = readFileSync(new URL("testing/first-edition.txt", import.meta.url), "utf8");
    project.write({
      "first.js": `import * as t from "twoway/no-eval";\nexport const Point = t.object({ x: t.int });`,
      "first.fast.js": stored,
      "first-main.js": `import * as t from "twoway/no-eval";
      import { Point } from "./first.fast.js";
      const point = t.parseOrThrow(Point, '{"x":1}');
      console.log(t.stringify(Point, point), t.decode(Point, { x: "1" }).ok, t.is(Point, t.encode(Point, point)));`,
    });
    expect(await project.node([NO_EVAL, "first-main.js"])).toEqual({
      status: 0,
      stdout: '{"x":1} false true\n',
      stderr: expect.stringMatching(
        /^(twoway: Point was compiled by twoway .*Run "twoway compile" again.\n)?$/,
      ),
    });
  },
);

it.concurrent.each([
  ["compile plain.js", "required option '-o, --out <file>'"],
  ["compile plain.js --out plain.js", "would overwrite the input"],
  ["compile plain.js --out plain.ts", "would be imported by the same name"],
  ["compile plain.js --out order.ts", "order.ts was not written by twoway compile"],
  ["compile plain.js --out a.cjs", "--out must end in"],
  ["compile plain.js --out a.js --only prase", 'got "prase"'],
  ["compile plain.js#Order,Ordr --out a.js", "no export named Ordr"],
  ["compile empty.ts --out a.ts", "empty.ts exports no codec"],
])("%s gets one clear message", (args, message) => expectWrongCall(project, args, message));
