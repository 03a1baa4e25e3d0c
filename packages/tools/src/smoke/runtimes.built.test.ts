import { transformSync } from "esbuild";
import { createClient } from "twoway/http";
import { beforeAll, describe, expect, it, type TestContext } from "vitest";
import { browserBundle } from "../bundle-size.js";
import { findChromium, runInChromium } from "../chromium.js";
import { mapFiles, readFiles } from "../files.js";
import { installTwoway, type Project } from "../installed.js";
import { runOrThrow } from "../process.js";
import { QUIET_RUNTIMES, runtimeCommand } from "../runtimes.js";
import { packagePath } from "../workspace.js";
import { serveWorker } from "./serve-worker.js";
import { SERVE, startServer } from "./start-server.js";
import { api, bodyChecks } from "./testing/bodies.js";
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
        // Without `import()`, CommonJS gets the CommonJS copy of what it loads late.
        transformSync(text, {
          loader: "ts",
          format,
          supported: { "dynamic-import": format === "esm" },
        }).code,
      ]),
    });
  }
  project.write({ "esm/serve.js": SERVE });
});

async function smoke(program: string, ...args: string[]): Promise<Report> {
  return JSON.parse(await runOrThrow(program, args, { cwd: project.folder, env: QUIET_RUNTIMES }));
}

function expectAllTiers({ failures, evaluatedIn }: Report) {
  expect(failures).toEqual([]);
  expect(evaluatedIn).toEqual(["heavy use", "compile"]);
}

const ONLY_COMPILE = { failures: [], evaluatedIn: ["compile"] };

describe.each(["esm/main.js", "cjs/main.js"])("%s passes", (file) => {
  it("on the Node that runs the tests", async () => {
    expectAllTiers(await smoke(process.execPath, file));
  });

  it("where code generation is forbidden, which is tried only once", async () => {
    expect(await smoke(process.execPath, NO_EVAL, file)).toMatchObject({
      failures: [],
      evaluations: 1,
    });
  });

  it.each(["browser", "worker"])(
    "under the %s condition, where only compile evaluates code",
    async (name) => {
      expect(await smoke(process.execPath, `--conditions=${name}`, file)).toMatchObject(
        ONLY_COMPILE,
      );
    },
  );

  it.for(["node22", "node24", "bun", "deno"] as const)("on %s", async (runtime, context) => {
    const command = runtimeCommand(runtime) ?? context.skip("TWOWAY_RUNTIMES is not set");
    expectAllTiers(await smoke(...command, file));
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

it("in workerd the suite passes, with one attempt to evaluate code", async () => {
  const worker = `import { runSuite } from "./esm/suite.js";
    export default { fetch: async () => Response.json(await runSuite()) };`;
  const response = await fetch(await serveWorker(worker, project.folder));
  expect(await response.json()).toMatchObject({ ...ONLY_COMPILE, evaluations: 1 });
});

describe("over a connection", () => {
  function serve(runtime: "node22" | "node24" | "bun" | "deno" | "workerd", context: TestContext) {
    if (runtime === "workerd") {
      const worker = `import { createBodiesHandler } from "./esm/bodies.js";
        export default { fetch: createBodiesHandler() };`;
      return serveWorker(worker, project.folder);
    }
    const command = runtimeCommand(runtime) ?? context.skip("TWOWAY_RUNTIMES is not set");
    const flags = runtime === "deno" ? ["--allow-net=127.0.0.1"] : [];
    return startServer([...command, ...flags, "esm/serve.js"], project.folder);
  }

  it.for(["node22", "node24", "bun", "deno", "workerd"] as const)(
    "%s serves uploads, forms and events",
    async (runtime, context) => {
      const checks = bodyChecks(await serve(runtime, context), (request) => fetch(request), {
        dropsRequests: runtime === "workerd",
      });
      for (const [name, check] of Object.entries(checks)) {
        await expect.soft(check(), name).resolves.toBeUndefined();
      }
    },
  );

  it.for(["node24", "bun", "deno"] as const)(
    "%s serves others beside events that never wait",
    async (runtime, context) => {
      const baseUrl = await serve(runtime, context);
      const controller = new AbortController();
      const { body } = await fetch(`${baseUrl}/count?to=1000000000`, { signal: controller.signal });
      const draining = body!.pipeTo(new WritableStream()).catch(() => {});
      expect((await createClient(api, { baseUrl }).counting()).body.open).toBe(1);
      controller.abort();
      await draining;
    },
  );

  it("a quiet event stream outlives Bun's idle timeout", async (context) => {
    const response = await fetch(`${await serve("bun", context)}/count?to=1&pause=13000`);
    expect(await response.text()).toMatch(/data: 1\n\ndata: \[DONE]\n\n$/);
  });
});
