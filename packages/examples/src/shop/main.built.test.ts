import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";

it("starts, and serves the page under a policy that forbids eval", async () => {
  const loader = new URL("../../../tools/src/loader/register.js", import.meta.url).href;
  const main = fileURLToPath(new URL("main.ts", import.meta.url));
  const shop = spawn(process.execPath, ["--import", loader, main], {
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void shop.kill());
  const [line] = await Promise.race([once(shop.stdout, "data"), once(shop, "exit")]);
  const url = /http:\S+/.exec(String(line))?.[0] ?? expect.fail("The shop did not start");

  const page = await fetch(url);
  expect(await page.text()).toContain("<title>Corner Shop</title>");
  expect(page.headers.get("content-security-policy")).toContain("default-src 'self'");
  expect(page.headers.get("content-security-policy")).not.toContain("unsafe");
});
