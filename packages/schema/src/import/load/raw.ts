// Schemas as they were written, before any keyword is checked.
import { isObject, type Fields } from "@twoway/core/internal";
import { subschemaLayout } from "../schema.js";
import { SINCE_2019, SINCE_2020, type Draft } from "./dialect.js";

/** Where a schema holds subschemas in any draft: a keyword, and a key where it holds several. */
export function subschemaKeys(raw: Fields): [keyword: string, key?: string][] {
  return Object.entries(raw).flatMap<[string, string?]>(([keyword, held]) => {
    const how = /^(\$defs|definitions|dependencies)$/.test(keyword)
      ? "map"
      : subschemaLayout(keyword);
    if (!how || typeof held !== "object" || !held) return [];
    if (how === "one" && !Array.isArray(held)) return [[keyword]];
    return Object.keys(held).map((key): [string, string] => [keyword, key]);
  });
}

/**
 * The draft that a document's keywords show, if they show one. `definitions` and `dependencies`
 * show none, since they are read in every draft.
 */
export function draftShownBy(document: unknown): Draft | undefined {
  const schemas = new Set([document]);
  let [since2019, before2020, since06, before06] = [false, false, false, false];
  for (const raw of schemas) {
    if (!isObject(raw)) continue;
    const keywords = Object.keys(raw);
    if (keywords.some((one) => SINCE_2020.test(one) || one === "$dynamicAnchor"))
      return "draft-2020-12";
    const { id, $id, items, exclusiveMinimum, exclusiveMaximum } = raw;
    since2019 ||= keywords.some(
      (one) => SINCE_2019.test(one) || /^\$(defs|anchor|recursiveAnchor)$/.test(one),
    );
    before2020 ||= Array.isArray(items) || "$recursiveRef" in raw;
    since06 ||= $id !== undefined;
    before06 ||=
      typeof exclusiveMinimum === "boolean" ||
      typeof exclusiveMaximum === "boolean" ||
      // Below the root, an `id` that is a plain word is more likely a note than a base URI.
      (typeof id === "string" && (raw === document || /^#|[:.]/.test(id)));
    for (const [keyword, key] of subschemaKeys(raw))
      schemas.add(key === undefined ? raw[keyword] : (raw[keyword] as Fields)[key]);
  }
  if (since2019) return before2020 ? "draft-2019-09" : "draft-2020-12";
  if (before06 && !since06) return "draft-04";
  return before2020 ? "draft-07" : undefined;
}
