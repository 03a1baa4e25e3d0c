import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { findChromium, launchChromium } from "@twoway/tools/chromium";
import { expect, it, onTestFinished } from "vitest";
import { reportSale } from "./provider.js";

const pathOf = (file: string) => fileURLToPath(new URL(file, import.meta.url));

async function startShop(): Promise<string> {
  const loader = new URL("../../../tools/src/loader/register.js", import.meta.url).href;
  const env = {
    ...process.env,
    PORT: "0",
    SHOP_PASSWORD: "right",
    WEBHOOK_KEY: "key",
    SECONDS_BETWEEN_SALES: "0",
  };
  const shop = spawn(process.execPath, ["--import", loader, pathOf("main.ts")], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void shop.kill());
  const [line] = await Promise.race([once(shop.stdout, "data"), once(shop, "exit")]);
  return /http:\S+/.exec(String(line))?.[0] ?? expect.fail("The shop did not start");
}

it("a person can use the shop in Chromium, with no breach of a policy that forbids eval", async (context) => {
  const browser = await launchChromium(findChromium(context));
  onTestFinished(() => browser.close());
  const url = await startShop();
  const page = await browser.newPage({ viewport: { width: 1280, height: 860 } });
  const faults: string[] = [];
  const sent: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) =>
    sent.push(`${request.method()} ${new URL(request.url()).pathname}`),
  );
  await page.exposeFunction("violated", (directive: string) => faults.push(directive));
  await page.addInitScript(
    'addEventListener("securitypolicyviolation", (event) => violated(event.violatedDirective))',
  );
  const texts = (selector: string) =>
    expect.poll(() => page.locator(selector).allTextContents(), { timeout: 30_000 });
  async function submit(form: string, fields: Record<string, string>) {
    for (const [name, value] of Object.entries(fields))
      await page.fill(`${form} [name=${name}]`, value);
    await page.click(`${form} button`);
  }

  const policy = (await page.goto(url))!.headers()["content-security-policy"];
  expect(policy).toContain("default-src 'self'");
  expect(policy).not.toContain("unsafe");

  await submit("#sign-in", { name: "Tester", password: "wrong" });
  await texts("#sign-in small").toEqual(["", "That is not the password"]);
  await submit("#sign-in", { password: "right" });
  await texts("#live").toEqual(["live"]);

  await page.click("#next");
  await texts(".card h3").toEqual(["Rye loaf", "Rolled oats"]);
  await page.click("#previous");
  await texts("#page").toEqual(["Page 1 of 2"]);

  const bad = { name: " ", sku: "tea", price: "1.005", stock: "-1" };
  const errors = [
    "Give it a name",
    "Use a code like TEA-001",
    "Use whole cents",
    "Stock cannot be negative",
  ];
  await submit("#add", bad);
  await texts("#add small").toEqual(errors);
  expect(sent).not.toContain("POST /api/products");
  await submit("#add", { name: "Tea & <b>cake</b>", sku: "TEA-001", price: "4.50", stock: "" });
  await texts("#add small").toEqual(["", "Another product has this code", "", ""]);
  await submit("#add", { sku: "TEA-002" });
  await texts(".card:first-child :is(h3, .price, .stock)").toEqual([
    "Tea & <b>cake</b>",
    "€4.50",
    "Sold out",
  ]);
  await page.uncheck("#check-first");
  await submit("#add", bad);
  await texts("#add small").toEqual(errors);
  expect(sent.filter((line) => line === "POST /api/products")).toHaveLength(3);

  await page.click(".card:first-child [aria-label='One more']");
  await texts(".card:first-child .stock").toEqual(["1 in stock"]);
  expect(sent).toContain("PATCH /api/products/7205759403792793609");

  const picker = ".card:first-child input";
  await page.setInputFiles(picker, {
    name: "a.txt",
    mimeType: "text/plain",
    buffer: Buffer.from("a"),
  });
  await texts("#notice").toEqual(["Choose a PNG, JPEG or WebP picture"]);
  const buffer = await page.screenshot({ clip: { x: 40, y: 10, width: 220, height: 60 } });
  await page.setInputFiles(picker, { name: "a.png", mimeType: "image/png", buffer });
  await expect
    .poll(() => page.$eval(".card img", (image: HTMLImageElement) => image.naturalWidth), {
      timeout: 30_000,
    })
    .toBe(220);

  expect((await reportSale(url, "key", "TEA-001")).status).toBe(204);
  await texts("#activity li:first-child span").toEqual(["Sold 1 × Jasmine tea"]);
  await texts(".card:nth-child(2) .stock").toEqual(["20 in stock"]);
  if (process.env.SHOP_SCREENSHOT) await page.screenshot({ path: process.env.SHOP_SCREENSHOT });

  await page.click("#sign-out");
  await page.waitForSelector("#sign-in:visible");
  expect(faults).toEqual([]);

  // The watch itself works: what the policy forbids is reported.
  await page.addStyleTag({ content: "p {}" }).catch(() => {});
  await expect.poll(() => faults, { timeout: 30_000 }).toEqual(["style-src-elem"]);
});
