import { createRequire } from "node:module";

/** The version of the installed package, which can import itself by name. */
export function ownVersion(): string {
  return (createRequire(import.meta.url)("twoway/package.json") as { version: string }).version;
}
