import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { chromium, type Browser } from "playwright-core";
import type { TestContext } from "vitest";
import { programPath } from "./runtimes.js";

export const QUIET: string[] = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Skips the test where the browser is missing, except under .ci/run, where that is a failure. */
export function findBrowser(name: string, context: TestContext): string {
  const found = programPath(name);
  if (found === undefined && process.env.TWOWAY_RUNTIMES)
    throw new Error(`${name} is not on the PATH`);
  return found ?? context.skip(`${name} is not on the PATH`);
}

export const findChromium = (context: TestContext): string => findBrowser("chromium", context);

export function launchChromium(executablePath: string): Promise<Browser> {
  return chromium.launch({ executablePath, args: QUIET });
}

/** Runs a module in a page served from this machine, and gives the first text that it logs. */
export async function runInChromium(
  executablePath: string,
  script: string,
  policy?: string,
): Promise<string> {
  const server = createServer((request, response) => {
    const isScript = request.url === "/main.js";
    response.setHeader("content-type", isScript ? "text/javascript" : "text/html");
    if (policy) response.setHeader("content-security-policy", policy);
    response.end(
      isScript ? script : '<meta charset="utf-8"><script type="module" src="/main.js"></script>',
    );
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    const browser = await launchChromium(executablePath);
    try {
      const page = await browser.newPage();
      const logged = new Promise<string>((resolve, reject) => {
        page.on("console", (message) => message.type() === "log" && resolve(message.text()));
        page.on("pageerror", reject).on("crash", () => reject(new Error("The page crashed")));
      });
      const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
      return (await Promise.all([logged, page.goto(url, { waitUntil: "commit" })]))[0];
    } finally {
      await browser.close();
    }
  } finally {
    server.close();
  }
}
