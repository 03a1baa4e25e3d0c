// Loading the source takes longer than most test files do, so files share their modules where they can.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { listFiles, readText } from "./files.js";
import { root } from "./workspace.js";

/**
 * - `plain`: it imports no entry that sets the default tiers.
 * - `tiers`: it imports `twoway`, which moves every codec of the process up the tiers.
 * - `alone`: it changes what other files would see, so it gets a process of its own.
 */
export type TestGroup = "plain" | "tiers" | "alone";

const SETS_TIERS = /"twoway"|umbrella\/src\/index\.js"/;
const CHANGES_PROCESS =
  /\bvi\.(?:mock|doMock|resetModules|stubGlobal|stubEnv)|Object\.prototype|\bprocess\.|globalThis|no-eval|worker|setDefaultFastCode/;

/** The text of a test file, and of the helpers in `testing/` folders that it imports. */
function textWithHelpers(file: string, seen = new Set<string>()): string {
  if (seen.has(file) || !existsSync(file)) return "";
  seen.add(file);
  const text = readText(file);
  const helpers = Array.from(text.matchAll(/from "(\.[^"]+)\.js"/g), ([, path]) =>
    join(dirname(file), `${path}.ts`),
  ).filter((path) => /[\\/](?:testing|bench|examples|umbrella)[\\/]/.test(path));
  return text + helpers.map((path) => textWithHelpers(path, seen)).join("");
}

function groupOf(path: string): TestGroup {
  const file = join(root, path);
  if (path.startsWith("packages/umbrella/") || CHANGES_PROCESS.test(readText(file))) return "alone";
  const text = textWithHelpers(file);
  if (/twoway\/no-eval/.test(text)) return "alone";
  return SETS_TIERS.test(text) ? "tiers" : "plain";
}

/** The paths of the tests of the source, from the root, by group. */
export function testGroups(): Record<TestGroup, string[]> {
  const groups: Record<TestGroup, string[]> = { plain: [], tiers: [], alone: [] };
  for (const name of readdirSync(join(root, "packages"))) {
    for (const file of listFiles(join(root, "packages", name, "src"))) {
      const path = `packages/${name}/src/${file}`;
      if (/(?<!\.built)\.test\.ts$/.test(file)) groups[groupOf(path)].push(path);
    }
  }
  return groups;
}
