import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { findChromium, launchChromium } from "@twoway/tools/chromium";
import { streamText } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { build } from "esbuild";
import * as t from "twoway";
import { contract, createHandler, events, route } from "twoway/http";
import { toNodeListener } from "twoway/node";
import { expect, it, onTestFinished } from "vitest";

const api = contract({
  plan: route({ method: "GET", path: "/plan", responses: { 200: events(t.string) } }),
});

const PAGE = `
  import * as t from "twoway";
  import { contract, createClient, events, route } from "twoway/http";

  const api = contract({
    plan: route({ method: "GET", path: "/plan", responses: { 200: events(t.string) } }),
  });
  const Plan = t.object({ stops: t.array(t.object({ name: t.string, at: t.date })) });

  const { body } = await createClient(api).plan();
  let first;
  for await (const step of t.parsePartial(Plan, body, { extract: true })) {
    const { stops = [] } = step.value;
    const lines = stops.map(({ name = "", at }) => name + (at ? " at " + at.getUTCHours() : ""));
    if (stops.length > 1) first ??= stops[0];
    document.title = lines.join(", ") + (step.done ? ". Same stop: " + (first === stops[0]) : "…");
  }`;

it("a model's reply grows on a page in Chromium, through an events route", async (context) => {
  const browser = await launchChromium(findChromium(context));
  onTestFinished(() => browser.close());
  const { outputFiles } = await build({
    stdin: { contents: PAGE, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    tsconfigRaw: {},
    bundle: true,
    format: "esm",
    write: false,
  });

  const { readable, writable } = new TransformStream();
  const writer = writable.getWriter();
  const say = (delta: string) => void writer.write({ type: "text-delta", id: "1", delta });
  void writer.write({ type: "text-start", id: "1" });
  const model = new MockLanguageModelV3({ doStream: async () => ({ stream: readable }) });
  const handler = createHandler(api, {
    plan: () => ({ status: 200, body: streamText({ model, prompt: "Plan a day." }).textStream }),
  });
  const serveApi = toNodeListener(handler);
  const server = createServer((request, response) => {
    if (request.url === "/plan") return void serveApi(request, response);
    const isScript = request.url === "/main.js";
    response.setHeader("content-type", isScript ? "text/javascript" : "text/html");
    response.end(
      isScript
        ? outputFiles[0]!.text
        : '<meta charset="utf-8"><script type="module" src="/main.js"></script>',
    );
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");

  const page = await browser.newPage();
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  await page.goto(url, { waitUntil: "commit" });
  const shows = (title: string) => expect.poll(() => page.title(), { timeout: 60_000 }).toBe(title);

  // The model says more only once the page has shown what came before.
  say("Here is a plan [1]:\n``");
  say('`json\n{"stops":[{"name":"Caf\\u00');
  await shows("Caf…");
  say('e9","at":"2031-03-09T09:00:00Z"},{"name":"Pier \ud83c');
  await shows("Café at 9, Pier …");
  say('\udf0a","at":"2031-03-09T11:00:00Z"}]}\n```\nEnjoy!');
  await shows("Café at 9, Pier 🌊 at 11…");
  void writer.write({ type: "text-end", id: "1" });
  void writer.close();
  await shows("Café at 9, Pier 🌊 at 11. Same stop: true");
});
