import { join } from "node:path";
import { transformSync } from "esbuild";
import { beforeAll, describe, expect, it, type TestContext } from "vitest";
import { browserBundle } from "../bundle-size.js";
import { findChromium } from "../chromium.js";
import { mapFiles, readFiles } from "../files.js";
import { installTwoway, type Project } from "../installed.js";
import { runOrThrow } from "../process.js";
import { packagePath } from "../workspace.js";
import { runInChromium } from "./testing/chromium.js";
import type { Report } from "./testing/suite.js";

const NO_EVAL = "--disallow-code-generation-from-strings";

/** A folder with one folder for each runtime, as .ci/run makes it. With it, none may be missing. */
const runtimes = process.env.TWOWAY_RUNTIMES;

function findRuntime(context: TestContext, folder: string, program: string): string {
  if (runtimes) return join(runtimes, folder, "bin", program);
  return context.skip("TWOWAY_RUNTIMES is not set");
}

let project: Project;
beforeAll(async () => {
  project = await installTwoway();
  // Types are stripped and nothing is bundled, so each runtime resolves `twoway` by itself.
  const main = `import { runSuite } from "./suite.js";
    runSuite().then((report) => console.log(JSON.stringify(report)));`;
  const sources = { ...readFiles(packagePath("tools", "src/smoke/testing")), "main.ts": main };
  for (const [type, format] of [
    ["module", "esm"],
    ["commonjs", "cjs"],
  ] as const) {
    project.write({
      [`${format}/package.json`]: JSON.stringify({ type }),
      ...mapFiles(sources, (path, text) => [
        `${format}/${path.replace(/ts$/, "js")}`,
        transformSync(text, { loader: "ts", format }).code,
      ]),
    });
  }
});

async function smoke(program: string, ...args: string[]): Promise<Report> {
  const env = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", NO_COLOR: "1" };
  return JSON.parse(await runOrThrow(program, args, { cwd: project.folder, env }));
}

function expectSelfCompiling({ failures, evaluatedIn }: Report) {
  expect(failures).toEqual([]);
  expect(evaluatedIn).toEqual(
    expect.arrayContaining(["repeated use", "compile", "a client calls a handler"]),
  );
  expect(evaluatedIn).not.toContain("import");
  expect(evaluatedIn).not.toContain("no-eval");
}

const ONLY_COMPILE = { failures: [], evaluatedIn: ["compile"] };

describe.each(["esm/main.js", "cjs/main.js"])("%s passes", (file) => {
  it("on the Node that runs the tests", async () => {
    expectSelfCompiling(await smoke(process.execPath, file));
  });

  it("where code generation is forbidden, which is tried only once", async () => {
    expect(await smoke(process.execPath, NO_EVAL, file)).toMatchObject({
      failures: [],
      evaluations: 1,
    });
  });

  it("under the browser condition, where only compile evaluates code", async () => {
    expect(await smoke(process.execPath, "--conditions=browser", file)).toMatchObject(ONLY_COMPILE);
  });

  it.for([
    ["node22", "node"],
    ["node24", "node"],
    ["bun", "bun", "--no-install"],
    ["deno", "deno", "run", "--allow-read", "--cached-only"],
  ])("on %s", async ([folder, program, ...args], context) => {
    expectSelfCompiling(await smoke(findRuntime(context, folder!, program!), ...args, file));
  });
});

describe("in Chromium the suite passes", () => {
  const inChromium = async (context: TestContext, policy?: string) => {
    const script = await browserBundle('import "./esm/main.js";', project.folder);
    return JSON.parse(await runInChromium(findChromium(context), script, policy));
  };

  it("and only compile evaluates code", async (context) => {
    expect(await inChromium(context)).toMatchObject(ONLY_COMPILE);
  });

  it("under a policy that forbids eval, with one attempt", async (context) => {
    expect(await inChromium(context, "script-src 'self'")).toMatchObject({
      ...ONLY_COMPILE,
      evaluations: 1,
    });
  });
});
