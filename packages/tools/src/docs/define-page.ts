import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { it } from "vitest";

/** The test of one page. It runs in an empty folder, where examples may write files. */
export function definePage(load: (() => Promise<unknown>) | undefined): void {
  if (load === undefined) return it.skip("has no examples", () => {});
  it("does what its examples say", async () => {
    const before = process.cwd();
    const folder = mkdtempSync(join(tmpdir(), "twoway-page-"));
    process.chdir(folder);
    try {
      await load();
    } finally {
      process.chdir(before);
      rmSync(folder, { recursive: true, force: true });
    }
  });
}
