import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { launchChromium } from "../../chromium.js";

/** Runs a module in a page served from this machine, and gives the first text that it logs. */
export async function runInChromium(executablePath: string, script: string, policy?: string) {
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
