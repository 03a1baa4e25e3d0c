// Which browsers support what, from MDN's compatibility data.
import { createRequire } from "node:module";
import type { BrowserName, CompatData, Identifier } from "@mdn/browser-compat-data";

/** The lowest version of each browser. */
export type Browsers = Readonly<Partial<Record<BrowserName, string>>>;

const data: CompatData = createRequire(import.meta.url)("@mdn/browser-compat-data");

const NAMES: Record<string, BrowserName[]> = {
  Chrome: ["chrome"],
  Edge: ["edge"],
  Firefox: ["firefox"],
  Safari: ["safari", "safari_ios"],
};

/** The versions that a page states in the sentence that starts with "The lowest browsers". */
export function statedBrowsers(page: string): Browsers {
  const sentence = /The lowest browsers.*?\.\s/s.exec(page)?.[0] ?? "";
  return Object.fromEntries(
    Object.entries(NAMES).flatMap(([title, names]) => {
      const version = new RegExp(`${title}\\s(\\d+(?:\\.\\d+)?)`).exec(sentence)?.[1];
      if (version === undefined) throw new Error(`The page states no lowest version of ${title}`);
      return names.map((name) => [name, version]);
    }),
  );
}

/** The entry for a global, or for one of its members. */
function entryOf([owner = "", member]: readonly string[]): Identifier | undefined {
  const entry = data.javascript.builtins?.[owner] ?? data.api[owner];
  if (member === undefined) return entry;
  return entry?.[member] ?? entry?.[`${member}_static`];
}

const isAtMost = (version: string, limit: string): boolean =>
  /^≤?\d/.test(version) &&
  version.replace("≤", "").localeCompare(limit, "en", { numeric: true }) <= 0;

/** The browsers that lack a built-in such as `Array.at`. A name that MDN does not list has none. */
export function lacking(name: string, browsers: Browsers): string[] {
  const support = entryOf(name.split("."))?.__compat?.support;
  if (!support) return [];
  const has = (browser: BrowserName, lowest: string) =>
    [support[browser] ?? []]
      .flat()
      .some(
        ({
          version_added: added,
          version_removed: removed,
          flags,
          prefix,
          alternative_name: other,
        }) =>
          !(flags ?? prefix ?? other) &&
          added !== false &&
          isAtMost(added, lowest) &&
          !(removed && isAtMost(removed, lowest)),
      );
  return Object.entries(browsers)
    .filter(([browser, lowest]) => !has(browser as BrowserName, lowest))
    .map(([browser]) => browser);
}
