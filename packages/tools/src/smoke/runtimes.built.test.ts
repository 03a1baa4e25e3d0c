import { transformSync } from "esbuild";
import { beforeAll, describe, expect, it, type TestContext } from "vitest";
import { browserBundle } from "../bundle-size.js";
import { findChromium, runInChromium } from "../chromium.js";
import { mapFiles, readFiles } from "../files.js";
import { installTwoway, type Project } from "../installed.js";
import { runOrThrow } from "../process.js";
import { QUIET_RUNTIMES, runtimeCommand } from "../runtimes.js";
import { packagePath } from "../workspace.js";
import type { Report } from "./testing/suite.js";

const NO_EVAL = "--disallow-code-generation-from-strings";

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
  return JSON.parse(await runOrThrow(program, args, { cwd: project.folder, env: QUIET_RUNTIMES }));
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

  it.for(["node22", "node24", "bun", "deno"] as const)("on %s", async (runtime, context) => {
    const command = runtimeCommand(runtime) ?? context.skip("TWOWAY_RUNTIMES is not set");
    expectSelfCompiling(await smoke(...command, file));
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
