import { expect, it } from "vitest";
import { ENTRIES, packagePath, specifierOf } from "../workspace.js";
import { apiReport } from "./report.js";

it("the public API is the one in packages/umbrella/api.txt (`npm run api` refreshes it)", async () => {
  // The other conditions give the same names, as entries.test.ts shows.
  const reported = ENTRIES.filter((entry) => entry !== "worker" && entry !== "no-eval-browser");
  const entries = reported.map((entry) => [
    entry === "browser" ? "twoway, in a browser" : specifierOf(entry),
    packagePath("umbrella", "dist", `${entry}.d.ts`),
  ]);
  await expect(apiReport(Object.fromEntries(entries))).toMatchFileSnapshot(
    packagePath("umbrella", "api.txt"),
  );
});
