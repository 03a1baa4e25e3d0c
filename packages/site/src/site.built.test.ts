// Builds the site as `npm run docs` does, and uses it in Chromium. With TWOWAY_SCREENSHOTS=FOLDER,
// it also saves pictures there.
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findChromium, launchChromium } from "@twoway/tools/chromium";
import { readContents } from "@twoway/tools/docs/contents";
import { llmsText } from "@twoway/tools/docs/llms";
import { readFiles, readText } from "@twoway/tools/files";
import { runOrThrow } from "@twoway/tools/process";
import { packagePath } from "@twoway/tools/workspace";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, type TestContext } from "vitest";
import { serveSite, type ServedSite } from "./serve.js";

const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
const PATIENT = { timeout: 90_000 };

const folder = mkdtempSync(join(tmpdir(), "twoway-site-"));
let site: ServedSite;
let browser: Browser | undefined;

beforeAll(async () => {
  const main = [packagePath("tools", "run.js"), packagePath("site", "src/main.ts")];
  await runOrThrow(process.execPath, [...main, "--out", folder]);
  site = await serveSite(folder, 0);
});

afterAll(async () => {
  await browser?.close();
  await site?.close();
  rmSync(folder, { recursive: true, force: true });
});

/** Opens a page of the site. The test fails if it throws, misses a file or asks for another host. */
async function visit(test: TestContext, path: string, options?: BrowserContextOptions) {
  browser ??= await launchChromium(findChromium(test));
  const context = await browser.newContext({ viewport: { width: 1280, height: 860 }, ...options });
  context.setDefaultTimeout(PATIENT.timeout);
  const faults: string[] = [];
  await context.route(
    ({ hostname }) => hostname !== "127.0.0.1",
    (route) => (faults.push(route.request().url()), route.abort()),
  );
  const page = await context.newPage();
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("response", (response) => response.status() >= 400 && faults.push(response.url()));
  test.onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(new URL(path, site.url).href);
  return page;
}

async function screenshot(page: Page, name: string): Promise<void> {
  const target = process.env.TWOWAY_SCREENSHOTS;
  if (target) await page.screenshot({ path: join(target, `${name}.png`), fullPage: true });
}

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole("tab", { name, exact: true });
const isTooWide = (page: Page) =>
  page.evaluate((width) => document.documentElement.scrollWidth > width, PHONE.viewport.width);

async function shows(page: Page, selector: string, text: string): Promise<void> {
  await expect.poll(() => page.locator(selector).first().innerText(), PATIENT).toContain(text);
}

async function write(page: Page, editor: string, text: string): Promise<void> {
  await page.getByRole("textbox", { name: editor, exact: true }).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

describe("the manual", () => {
  it("has no broken link or anchor, and loads nothing from another host", () => {
    const files = readFiles(folder);
    const broken: string[] = [];
    for (const [path, html] of Object.entries(files).filter(([path]) => path.endsWith(".html"))) {
      for (const [, tag, target] of html.matchAll(/<(\w+)[^<>]*? (?:href|src)="([^"]+)"/g)) {
        const { protocol, host, pathname, hash } = new URL(target!, `http://site/${path}`);
        if (protocol === "data:" || (host !== "site" && tag === "a")) continue;
        const file = host === "site" && files[pathname.slice(1).replace(/(^|\/)$/, "$1index.html")];
        const id = decodeURIComponent(hash.slice(1));
        if (typeof file !== "string" || (id && !file.includes(` id="${id}"`)))
          broken.push(`${path}: ${target}`);
      }
    }
    expect(broken).toEqual([]);
    expect(files["performance.html"]).toContain("<code>packages/bench/README.md</code>");
    expect(readText(folder, "llms.txt")).toBe(llmsText());
  });

  it("leads from the chart on its first page to the sidebar, a search and the playground", async (test) => {
    const page = await visit(test, "");
    await shows(page, ".chart", "Zod");
    await screenshot(page, "home");
    await page.getByRole("link", { name: "Ten-minute guide" }).click();
    await shows(page, "h1", "Twoway in ten minutes");
    const sidebar = await page.locator(".VPSidebar .text").allInnerTexts();
    expect(sidebar).toEqual(
      readContents().flatMap(({ task, pages }) => [task, ...pages.map(({ title }) => title)]),
    );
    await screenshot(page, "guide");

    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("searchbox").fill("decodeEnv");
    await page.locator('.VPLocalSearchBox a[href^="/forms.html"]').first().click();
    await page.waitForURL(/forms\.html/);
    await page.getByRole("link", { name: "Playground" }).first().click();
    await shows(page, "#status", "The JSON fits Order.");
  });
});

describe("the playground", () => {
  it("shows the typed value and each tab, by keyboard", async (test) => {
    const page = await visit(test, "playground/");
    await shows(page, "#output", "id: 9007199254740993n");
    await page.getByRole("textbox", { name: "JSON", exact: true }).focus();
    await page.keyboard.press("Tab");
    for (const text of ['"price": 19.90', '"$schema"', '"placed_at": "', "breaks backward"]) {
      await page.keyboard.press("ArrowRight");
      await shows(page, "#output", text);
    }
    await screenshot(page, "diff");
    await button(page, "Copy the first codec").press("Enter");
    await shows(page, "#output", "No changes");

    await tab(page, "Sample").click();
    await shows(page, "#output", '"placed_at"');
    const first = await page.locator("#output").innerText();
    await button(page, "Another sample").click();
    await expect.poll(() => page.locator("#output").innerText(), PATIENT).not.toBe(first);
  });

  it("underlines each issue, and an error in the code", async (test) => {
    const page = await visit(test, "playground/");
    await page.getByLabel("Examples").selectOption("Three mistakes");
    await shows(page, "#status", "3 issues");
    const underlined = await page.locator("#json .cm-lintRange-error").allInnerTexts();
    expect(underlined).toEqual(['"2031-02-31T08:15:30Z"', '"payd"', '"2"']);
    await screenshot(page, "issues");
    await page.getByRole("button", { name: "JSON 4:13" }).press("Enter");
    expect(await page.evaluate(() => String(getSelection()))).toBe('"payd"');

    await write(page, "Codec", "// A typo\nexport const A = t.strin.with();");
    await shows(page, "#problems", "Codec 2 — TypeError");
    expect(await page.locator("#code .cm-lintRange-error").count()).toBeGreaterThan(0);
  });

  it("infers a codec, takes a Zod schema, and replays a stream", async (test) => {
    const page = await visit(test, "playground/", { colorScheme: "dark" });
    await write(page, "JSON", '{"seen":"2031-03-09T08:15:30Z"}');
    await button(page, "Infer a codec").click();
    await shows(page, "#code", "seen: t.date");
    await shows(page, "#output", "seen: new Date(");

    await page.getByLabel("Examples").selectOption("A Zod schema");
    await shows(page, "#problems", "JSON 3:10 — $.age: Adults only");

    await page.getByLabel("Examples").selectOption("A language model's stream");
    await shows(page, "#output", "Complete and valid");
    await page.getByRole("slider").fill("4");
    await shows(page, "#output", '{ title: "Tomato');
    expect(await page.locator("#output").innerText()).not.toContain("basil");
    await shows(page, "#json .unread >> nth=-1", "}");
    await screenshot(page, "stream");
    await button(page, "Replay").click();
    await shows(page, "#output", "Complete and valid");
  });

  it("runs a link's code only after a click, and shows its text as text", async (test) => {
    const markup = "<img src=x id=injected>";
    const author = await visit(test, "playground/");
    await write(author, "Codec", `export const A = t.string.with(t.minLength(99, "${markup}"));`);
    await write(author, "JSON", `"${markup}"`);
    await button(author, "Share").click();
    await shows(author, "#notice", "link");

    const page = await visit(test, await author.getByLabel("Link").inputValue());
    await shows(page, "#held", "came from a link");
    await screenshot(page, "link");
    await tab(page, "Encoded").click();
    await write(page, "JSON", `"${markup}!"`);
    await expect.poll(() => page.url(), PATIENT).not.toContain("#");
    await page.reload();
    await shows(page, "#json", `${markup}!`);
    await shows(page, "#status", "Press Run");
    // The frame that starts workers is made for the first job.
    expect(page.frames()).toHaveLength(1);

    await button(page, "Run this code").click();
    await shows(page, "#problems", markup);
    expect(page.frames()).toHaveLength(2);
    await page.locator("#json .cm-lintRange-error").first().hover();
    await shows(page, ".cm-tooltip-lint", markup);
    expect(await page.locator("#injected").count()).toBe(0);

    await page.goto(`${site.url}playground/#damaged`);
    await shows(page, "#notice", "cannot be opened");
  });

  it("gives the code no network and no storage", async (test) => {
    const seen: string[] = [];
    const server = createServer((request, response) => {
      seen.push(request.url!);
      response.writeHead(200, { "access-control-allow-origin": "*" }).end();
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    test.onTestFinished(() => server.close().closeAllConnections());
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

    const page = await visit(test, "playground/");
    await write(page, "JSON", "0");
    await write(
      page,
      "Codec",
      `const tries = {
        fetch: () => fetch("${url}/fetch", { mode: "no-cors" }),
        xhr: () => { const x = new XMLHttpRequest(); x.open("GET", "${url}/xhr", false); x.send(); },
        script: () => importScripts("${url}/script"),
        module: () => (0, eval)('import("${url}/module")'),
        socket: () => new Promise((open, error) =>
          Object.assign(new WebSocket("${url.replace("http", "ws")}/ws"), { onopen: open, onerror: error })),
        storage: () => indexedDB.open("x"),
      };
      export default t.transformAsync(t.int, async () => {
        const ends = await Promise.allSettled(Object.values(tries).map(async (attempt) => attempt()));
        return [typeof fetch, ...ends.map(({ status }) => status)].join(" ");
      });`,
    );
    await shows(page, "#output", `"function${" rejected".repeat(6)}"`);
    expect(seen).toEqual([]);

    // The same browser does reach that server from outside the sandbox.
    await page.goto(site.url);
    await page.evaluate((url) => fetch(`${url}/control`).then(() => {}), url);
    expect(seen).toEqual(["/control"]);
  });

  it("stops code that hangs, and then runs the next", async (test) => {
    const page = await visit(test, "playground/");
    await shows(page, "#status", "fits");
    await write(page, "Codec", "while (true) {}");
    await shows(page, "#status", "Stopped after 5 seconds");
    await expect.poll(() => page.workers(), PATIENT).toEqual([]);
    await write(page, "Codec", "export const Anything = t.json;");
    await shows(page, "#status", "The JSON fits Anything.");
  });
});

it("the first page and the playground fit a phone", async (test) => {
  const page = await visit(test, "", PHONE);
  expect(await isTooWide(page)).toBe(false);
  await screenshot(page, "phone-home");
  await page.locator(".VPHero").getByRole("link", { name: "Playground" }).tap();
  await tab(page, "Diff").tap();
  await shows(page, "#output", "breaks forward");
  expect(await isTooWide(page)).toBe(false);
  await screenshot(page, "phone-playground");
});
