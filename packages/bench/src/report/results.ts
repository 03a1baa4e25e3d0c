import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { dirname } from "node:path";
import { peers } from "../contenders/index.js";
import { versionOf } from "../harness/places.js";
import type { SuiteResults } from "../harness/run.js";

export interface Results {
  readonly date: string;
  readonly node: string;
  readonly processor: string;
  readonly versions: Record<string, string>;
  readonly suites: SuiteResults[];
}

export function emptyResults(): Results {
  const libraries = peers.flatMap(({ library }) => library ?? []);
  return {
    date: new Date().toISOString(),
    node: process.versions.node,
    processor: `${cpus()[0]?.model.trim() ?? process.arch}, ${cpus().length} cores`,
    versions: Object.fromEntries(libraries.map((library) => [library, versionOf(library)])),
    suites: [],
  };
}

export const readResults = (path: string): Results => JSON.parse(readFileSync(path, "utf8"));

export function writeOutput(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
