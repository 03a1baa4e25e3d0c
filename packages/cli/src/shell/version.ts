import { readFileSync } from "node:fs";

/** The version of `twoway`. Once built, this code is in its packages/umbrella/dist/packages/cli. */
export function ownVersion(): string {
  const manifest = readFileSync(new URL("../../../../../package.json", import.meta.url), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}
