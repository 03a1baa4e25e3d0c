// Runs the files of docs/nest-next-workers.md in the real frameworks. NestJS and Next.js are large, so they are
// installed here and are not dependencies of the workspace.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { build } from "esbuild";
import { Miniflare } from "miniflare";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { readText } from "../files.js";
import { installTwoway, type Project } from "../installed.js";
import { runOrThrow } from "../process.js";
import { root } from "../workspace.js";

const FRAMEWORKS = [
  "@nestjs/common@12.7.2",
  "@nestjs/core@12.7.0",
  "@nestjs/platform-express@12.6.3",
  "reflect-metadata@0.2.2",
  "rxjs@7.8.2",
  "next@16.5.3",
  "react@19.3.1",
  "react-dom@19.3.1",
];
const ENV = { NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1" };
const PAID = '{"id":9007199254740994,"amount":9.5}';

let project: Project;
beforeAll(async () => {
  project = await installTwoway();
  const flags = ["--prefer-offline", "--no-audit", "--no-fund", "--ignore-scripts"];
  await runOrThrow("npm", ["install", ...flags, ...FRAMEWORKS], { cwd: project.folder });
  // npm has removed this link, which package.json does not list.
  project.link("@types/node");
  const blocks = readText(root, "docs/nest-next-workers.md").matchAll(
    /^```ts.*\n\/\/ (\S+)\n([^]*?)^```/gm,
  );
  project.write(Object.fromEntries([...blocks].map(([, path, text]) => [path, text])));
});

/** Starts a Node program, and gives the address that it prints. */
async function serve(...args: string[]): Promise<string> {
  const child = spawn(process.execPath, args, {
    cwd: project.folder,
    env: { ...process.env, ...ENV, NODE_ENV: "production" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  onTestFinished(async () => void (child.kill("SIGKILL") && (await exited)));
  for await (const line of createInterface(child.stdout)) {
    const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
    if (!origin) continue;
    child.stdout.resume();
    return origin;
  }
  throw new Error(`${args[0]} ended before it listened`);
}

async function checkPayments(origin: string): Promise<void> {
  const headers = { "content-type": "application/json" };
  const post = (body: string) => fetch(`${origin}/payments`, { method: "POST", headers, body });
  const good = await post('{"id":9007199254740993,"amount":9.5}');
  expect([good.status, await good.text()]).toEqual([201, PAID]);
  expect(good.headers.get("content-type")).toMatch("application/json");
  const bad = await post('{"id":1,"amount":-1}');
  expect([bad.status, await bad.text()]).toEqual([400, expect.stringContaining("amount")]);
}

it("NestJS", async () => {
  const compilerOptions = {
    noEmit: false,
    outDir: "out",
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  expect(await project.typeCheck(["nest/app.ts", "worker.ts"], { compilerOptions })).toBe("");
  project.write({
    "nest.js": `import { createApp } from "./out/nest/app.js";
const app = await createApp();
await app.listen(0, "127.0.0.1");
console.log(await app.getUrl());`,
  });
  await checkPayments(await serve("nest.js"));
});

it("Next.js, with a route handler and a server action", async () => {
  // As JavaScript, the app needs neither TypeScript nor React's types installed.
  const files = ["payment.ts", "app/payments/route.ts", "app/actions.ts", "app/page.tsx"];
  await build({
    absWorkingDir: project.folder,
    entryPoints: files,
    outdir: "site",
    jsx: "automatic",
  });
  project.write({
    "site/app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
  });
  const next = "node_modules/next/dist/bin/next";
  await runOrThrow(process.execPath, [next, "build", "site"], { cwd: project.folder, env: ENV });
  const origin = await serve(next, "start", "site", "--hostname", "127.0.0.1", "--port", "0");
  await checkPayments(origin);

  // Submits the form as a browser with no JavaScript does, with React's hidden fields.
  const page = await (await fetch(origin)).text();
  async function submit(amount: string): Promise<string> {
    const body = new FormData();
    for (const [, name, value = ""] of page.matchAll(
      /<input type="hidden" name="(.*?)"(?: value="(.*?)")?/g,
    )) {
      body.append(name!, value.replaceAll("&quot;", '"'));
    }
    body.append("id", "9007199254740993");
    body.append("amount", amount);
    return (await fetch(origin, { method: "POST", body, headers: { origin } })).text();
  }
  expect(await submit("9.5")).toContain("<output>Paid 9007199254740993</output>");
  expect(await submit("much")).toContain("<output>Check amount</output>");
});

it("Workers", async () => {
  const { outputFiles } = await build({
    entryPoints: [join(project.folder, "worker.ts")],
    bundle: true,
    format: "esm",
    conditions: ["workerd"],
    write: false,
  });
  const miniflare = new Miniflare({
    modules: [{ type: "ESModule", path: "worker.js", contents: outputFiles[0]!.text }],
    compatibilityDate: "2025-09-01",
    kvNamespaces: ["PAYMENTS"],
    host: "127.0.0.1",
    cf: false,
  });
  onTestFinished(() => miniflare.dispose());
  await checkPayments((await miniflare.ready).origin);
  const stored = (await miniflare.getKVNamespace("PAYMENTS")) as unknown as {
    get(key: string): Promise<string | null>;
  };
  expect(await stored.get("9007199254740994")).toBe(PAID);
});
