// Puppeteer drives a stock Firefox, which Playwright cannot.
import { QUIET } from "@twoway/tools/chromium";
import { launch, type Browser, type LaunchOptions, type Page } from "puppeteer-core";
import { expect } from "vitest";

/** Neither browser can look up a host name, so both stay on this machine. */
const OPTIONS = {
  chromium: {
    args: [
      ...QUIET,
      "--no-sandbox",
      "--no-proxy-server",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  },
  "firefox-esr": {
    browser: "firefox",
    extraPrefsFirefox: {
      "network.dns.disabled": true,
      "network.proxy.type": 0,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
    },
  },
} satisfies Record<string, LaunchOptions>;

export const BROWSERS = Object.keys(OPTIONS) as (keyof typeof OPTIONS)[];

export const launchBrowser = (name: keyof typeof OPTIONS, executablePath: string) =>
  launch({
    ...OPTIONS[name],
    executablePath,
    timeout: 0,
    defaultViewport: { width: 1280, height: 900 },
  });

export const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 30_000 });

/** One tab, used as a person would use it. */
export class Tab {
  /** Uncaught errors, errors in the console, and breaches of the content security policy. */
  readonly errors: string[] = [];

  private constructor(readonly page: Page) {
    page.on("pageerror", (error) => this.errors.push(`uncaught: ${String(error)}`));
    page.on("console", (entry) => entry.type() === "error" && this.errors.push(entry.text()));
  }

  static async open(browser: Browser, url: string): Promise<Tab> {
    const tab = new Tab(await browser.newPage());
    await tab.page.evaluateOnNewDocument(() =>
      addEventListener("securitypolicyviolation", (event) =>
        console.error(`policy: ${event.violatedDirective}`),
      ),
    );
    await tab.page.goto(url);
    return tab;
  }

  /** Waits until the elements that match and are not empty have these texts. */
  shows(selector: string, ...texts: string[]) {
    const read = () =>
      this.page.$$eval(selector, (all) => all.map((one) => one.textContent).filter(Boolean));
    return eventually(read).toEqual(texts);
  }

  /** Waits until the focused element has this label, name or text. */
  focuses(label: string) {
    const read = () =>
      this.page.evaluate(() => {
        const element = document.activeElement!;
        return element.ariaLabel ?? element.getAttribute("name") ?? element.textContent;
      });
    return eventually(read).toBe(label);
  }

  async find(selector: string) {
    await eventually(() => this.page.$$eval(selector, (all) => all.length)).toBeGreaterThan(0);
    return (await this.page.$(selector))!;
  }

  async click(selector: string, count = 1) {
    await (await this.find(selector)).click({ count });
  }

  /** Types over the text of each field, and leaves the focus in the last. */
  async fill(form: string, fields: Record<string, string>) {
    for (const [name, text] of Object.entries(fields)) {
      const input = await this.find(`${form} [name=${name}]`);
      await input.evaluate((element: any) => (element.focus(), element.select()));
      await (text ? this.page.keyboard.type(text) : this.page.keyboard.press("Backspace"));
    }
  }

  async submit(form: string, fields: Record<string, string>) {
    await this.fill(form, fields);
    await this.page.keyboard.press("Enter");
  }
}
