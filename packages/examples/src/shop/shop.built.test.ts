import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findBrowser } from "@twoway/tools/chromium";
import type { Browser } from "puppeteer-core";
import { afterAll, afterEach, beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { reportSale } from "./provider.js";
import { BROWSERS, eventually, launchBrowser, Tab } from "./testing/browsers.js";
import { startShop } from "./testing/test-shop.js";

/** Tea is the first card. Its id is beyond 2^53. */
const TEA_ID = 7205759403792793608n;
const TEA_PATH = `/api/products/${TEA_ID}`;
const TEA = ".card:first-child";
const FIRST_PAGE = ["Tea", "Coffee", "Cocoa", "Honey", "Oil", "Jam"];
const UNREACHABLE = "The shop cannot be reached. Check your connection.";
const button = (label: string) => `[aria-label="${label}"]`;

describe.each(BROWSERS)("in %s", (name) => {
  let browser: Browser;
  let shop: Awaited<ReturnType<typeof startShop>>;
  let tabs: Tab[] = [];

  beforeEach(async (context) => {
    browser ??= await launchBrowser(name, findBrowser(name, context));
    shop = await startShop();
  });
  afterEach(async () => {
    const opened = tabs;
    tabs = [];
    const errors = opened.flatMap((tab) => tab.errors);
    for (const { page } of opened) if (!page.isClosed()) await page.close();
    shop?.stop();
    // Chromium logs each request that fails, which some tests bring about.
    expect(errors.filter((error) => !error.startsWith("Failed to load resource"))).toEqual([]);
  });
  afterAll(() => browser?.close());

  async function openTab() {
    const tab = await Tab.open(browser, shop.url);
    tabs.push(tab);
    return tab;
  }
  async function signIn(user = "Bo") {
    const tab = await openTab();
    await tab.submit("#sign-in", { name: user, password: "right" });
    await tab.shows("[role=status]", "Live");
    await tab.shows("h3", ...FIRST_PAGE);
    return tab;
  }
  const sellTea = () => reportSale(shop.url, "key", "TEA-001");
  const bySomeoneElse = (type: "changed" | "removed", change = {}) =>
    shop.store.record({
      type,
      at: new Date(),
      by: "Cy",
      product: { ...shop.store.get(TEA_ID), ...change },
    });

  it("loads signed out with no error, and a double click signs in once", async () => {
    const tab = await openTab();
    await tab.focuses("name");
    expect([shop.log, tab.errors]).toEqual([["GET /api/session 200"], []]);

    await tab.submit("#sign-in", { name: "Bo", password: "no" });
    await tab.shows("small", "That is not the password");
    await tab.fill("#sign-in", { password: "right" });
    const release = shop.hold("POST /api/session");
    await tab.click("#sign-in button", 2);
    release();
    await tab.shows("[role=status]", "Live");
    expect([shop.count("POST /api/session 201"), shop.count("GET /api/activity")]).toEqual([1, 1]);

    // The second half of a slower double click lands on whatever has appeared under the pointer.
    await tab.shows("h3", ...FIRST_PAGE);
    await tab.page.$eval(button("One more Tea"), (element) =>
      element.dispatchEvent(new MouseEvent("click", { bubbles: true, detail: 2 })),
    );
    await tab.click(button("One fewer Tea"));
    await tab.shows(`${TEA} .stock`, "19 in stock");
    expect(shop.count(`POST ${TEA_PATH}/stock`)).toBe(1);

    // The policy is in force, and these tests would hear of a breach.
    await tab.page.addScriptTag({ content: "1" }).catch(() => {});
    await eventually(() => tab.errors).toContain("policy: script-src-elem");
    tab.errors.length = 0;
  });

  it("counts each of ten quick clicks, and a sale that the page has not seen", async () => {
    const tab = await signIn();
    const release = shop.hold("GET /api/products");
    await sellTea();
    await tab.click(button("One more Tea"), 10);
    await eventually(() => shop.store.get(TEA_ID).stock).toBe(29);
    // The reply that was held back says 19, and must not be the last word.
    release();
    await tab.shows(`${TEA} .stock`, "29 in stock");
    await tab.focuses("One more Tea");
  });

  it("words a form's mistakes for people, and adds a product once", async () => {
    const tab = await signIn();
    await tab.submit("#add", { sku: "tea", price: "1,5", stock: "x" });
    await tab.shows(
      "small",
      "Fill in this field",
      "Use a code like TEA-001",
      "Use a point for decimals and no other separators, as in 1234.56",
      "Enter a whole number",
    );
    await tab.focuses("name");
    expect(shop.count("POST /api/products")).toBe(0);

    await tab.submit("#add", { name: "<b>Bun", sku: "TEA-001", price: "4.5", stock: "" });
    await tab.shows("small", "Another product has this code");
    await tab.focuses("sku");

    await tab.fill("#add", { sku: "BUN-001" });
    await tab.shows("small");
    const release = shop.hold("POST /api/products");
    await tab.click("#add button", 2);
    release();
    await tab.shows(".card:first-child :is(h3, .price, .stock)", "<b>Bun", "€4.50", "Sold out");
    await eventually(() => tab.page.$eval("#add input", (input) => input.value)).toBe("");
    // A second click may also come after the reply, when the form is empty again.
    await tab.click("#add button");
    await tab.click(button("One fewer <b>Bun"));
    await tab.shows("small, [role=alert]", "There is not enough in stock");
    expect(shop.count("POST /api/products ")).toBe(2);

    await tab.submit("#add", { name: "Egg", sku: "EGG-001", price: "1", stock: "3" });
    await tab.shows(".card:first-child :is(h3, .stock)", "Egg", "3 in stock");
  });

  it("keeps a good photo when a bad or a large file is chosen", async () => {
    const tab = await signIn();
    const folder = mkdtempSync(join(tmpdir(), "shop-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    async function choose(file: string, content: string | Uint8Array) {
      writeFileSync(join(folder, file), content);
      await (await tab.page.$(`${TEA} input`))!.uploadFile(join(folder, file));
    }
    const width = () => tab.page.$eval(`${TEA} img`, (image) => image.naturalWidth);
    const png = await tab.page.screenshot({ clip: { x: 0, y: 0, width: 220, height: 60 } });

    await choose("good.png", png);
    await eventually(width).toBe(220);
    await choose("text.png", "some text");
    await tab.shows("[role=alert]", "Choose a PNG, JPEG or WebP photo");
    await choose("large.png", Buffer.concat([png, Buffer.alloc(7_000_000)]));
    await tab.shows("[role=alert]", "Choose a photo of 5 MB or less");
    await choose("damaged.png", Buffer.concat([png.subarray(0, 12), Buffer.alloc(100)]));
    await tab.shows("[role=alert]", "Choose a PNG, JPEG or WebP photo");
    expect([shop.count("PUT"), await width()]).toEqual([1, 220]);

    await choose(
      "good.png",
      await tab.page.screenshot({ clip: { x: 0, y: 0, width: 90, height: 60 } }),
    );
    await eventually(width).toBe(90);
    await tab.shows("[role=alert]");
  });

  it("edits, pages and removes by keyboard, and never drops the focus", async () => {
    const tab = await signIn();
    const { keyboard } = tab.page;
    await tab.focuses("Products");
    await keyboard.press("Tab");
    await tab.focuses("Upload a photo of Tea");
    await keyboard.press("Tab");
    await keyboard.press("Enter");
    await tab.focuses("name");
    expect(shop.log).toContain(`GET ${TEA_PATH} 200`);

    // Someone else changes the price while the name is being typed.
    await tab.fill("dialog", { name: "Chai" });
    bySomeoneElse("changed", { price: "3.10" });
    await tab.shows(`${TEA} .price`, "€3.10");
    await keyboard.press("Enter");
    await tab.shows(`${TEA} :is(h3, .price)`, "Chai", "€3.10");
    await tab.focuses("Edit Chai");
    await keyboard.press("Enter");
    await tab.submit("dialog", { price: "7" });
    await tab.shows(`${TEA} .price`, "€7.00");

    await tab.page.focus("#more");
    await keyboard.press("Enter");
    await tab.shows("h3", "Chai", ...FIRST_PAGE.slice(1), "Rye", "Oats");
    expect(shop.log).toContain("GET /api/products?before=7205759403792793603 200");
    await tab.focuses("No more products");

    await tab.page.focus(button("Edit Chai"));
    await keyboard.press("Enter");
    await tab.focuses("name");
    for (let step = 0; step < 3; step++) await keyboard.press("Tab");
    tab.page.once("dialog", (question) => void question.accept());
    await keyboard.press("Enter");
    await tab.shows("h3", ...FIRST_PAGE.slice(1), "Rye", "Oats");
    await tab.focuses("Products");
  });

  it("says so when the product being edited is removed", async () => {
    const tab = await signIn();
    await tab.click(button("Edit Tea"));
    await tab.focuses("name");
    bySomeoneElse("removed");
    await tab.shows("dialog :is([role=alert], label)", "This product is no longer in the shop");
    expect(shop.log).toContain(`GET ${TEA_PATH} 404`);
    await tab.focuses("Edit TEA-001");
    await tab.page.keyboard.press("Escape");
    await tab.focuses("Products");
  });

  it("explains a failed call, keeps what was typed, and catches up afterwards", async () => {
    const tab = await signIn();
    shop.isBroken = true;
    await tab.click(button("One more Tea"));
    await tab.shows(
      `${TEA} [role=alert]`,
      "Something went wrong in the shop. Try again in a moment.",
    );
    shop.isBroken = false;
    shop.stop();
    await tab.shows("[role=status]", "Connecting");
    await tab.submit("#add", { name: "Egg", sku: "EGG-001", price: "1" });
    await tab.shows("#add [role=alert]", UNREACHABLE);
    await tab.click("#account button");
    await tab.shows("#account [role=alert]", UNREACHABLE);

    bySomeoneElse("changed", { stock: 2 });
    await shop.restart();
    await tab.shows("#activity li span", "Cy changed Tea");
    await tab.shows(`${TEA} .stock`, "2 in stock");
    await tab.click("#add button");
    await tab.shows(".card:first-child h3", "Egg");
    await tab.shows("#add [role=alert]");
  });

  it("keeps seven tabs live on one stream, and signs them all out", async () => {
    const first = await signIn();
    for (let count = 1; count < 7; count++) await (await openTab()).shows("[role=status]", "Live");
    await sellTea();
    for (const tab of tabs) await tab.shows(`${TEA} .stock`, "19 in stock");
    expect(shop.count("GET /api/activity")).toBe(1);

    await first.page.close();
    const others = tabs.slice(1);
    const last = others.at(-1)!;
    await last.page.bringToFront();
    await last.click(button("One more Tea"));
    for (const tab of others)
      await tab.shows("#activity li span", "Bo changed Tea", "Sold 1 × Tea");

    await last.click("#account button");
    for (const tab of others) await tab.shows("h2", "Sign in");
  });

  it("fits a phone, with long names too, and shows the upload without a hover", async () => {
    const tab = await signIn("W".repeat(40));
    await tab.page.setViewport({ width: 320, height: 640 });
    bySomeoneElse("changed", { name: "W".repeat(40), price: "10000", stock: 100_000 });
    await tab.shows(`${TEA} .stock`, "100000 in stock");
    const overflowing = await tab.page.$$eval("#root *", (all) =>
      all.filter((one) => one.getBoundingClientRect().right > 320).map((one) => one.outerHTML),
    );
    expect(overflowing).toEqual([]);
    expect(
      await tab.page.$eval(".upload", (label) => label.checkVisibility({ opacityProperty: true })),
    ).toBe(true);
  });
});
