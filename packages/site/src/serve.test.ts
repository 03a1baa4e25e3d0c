import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeFiles } from "@twoway/tools/files";
import { expect, it, onTestFinished } from "vitest";
import { serveSite } from "./serve.js";

it("serves a page with or without its ending, and a page for a wrong address", async () => {
  const folder = mkdtempSync(join(tmpdir(), "twoway-serve-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFiles(folder, {
    "index.html": "home",
    "guide.html": "guide",
    "playground/index.html": "playground",
    "404.html": "not found",
  });
  const site = await serveSite(folder, 0);
  onTestFinished(() => site.close());

  async function get(path: string): Promise<string> {
    const response = await fetch(site.url + path);
    return `${response.status} ${await response.text()}`;
  }
  expect(await get("")).toBe("200 home");
  expect(await get("guide")).toBe("200 guide");
  expect(await get("guide.html?a=1")).toBe("200 guide");
  expect(await get("playground")).toBe("200 playground");
  expect(await get("gide.html")).toBe("404 not found");
});
