import { applyFrameworkFields } from "./frameworks.js";
import type { KeyMatcher } from "./key-matcher.js";
import type { Slot } from "./slot.js";
import type { SourceName } from "../issues/params.js";

/** What an input holds under a key: text, in a form a file, or `null` for a key with no `=`. */
export type Entry = string | File | null;

/**
 * How a parameter that holds a list or an object is written in a query or a form.
 *
 * | Style        | A list            | An object          |
 * | ------------ | ----------------- | ------------------ |
 * | `"repeated"` | `id=1&id=2`       | `at.x=1&at.y=2`    |
 * | `"brackets"` | `id[]=1&id[]=2`   | `at[x]=1&at[y]=2`  |
 * | `"comma"`    | `id=1,2`          | `at=x,1,y,2`       |
 *
 * `"space"` and `"pipe"` are like `"comma"`, with another character between the items.
 */
export type ParameterStyle = "repeated" | "brackets" | "comma" | "space" | "pipe";

/** The character between the items, for the styles that write them all in one value. */
export const DELIMITERS: Partial<Record<ParameterStyle, string>> = {
  comma: ",",
  space: " ",
  pipe: "|",
};

/**
 * How an input of flat strings expresses lists, nesting and other things that JSON has syntax for.
 */
export interface Style {
  /** The kind of input, for messages. */
  readonly name?: SourceName;
  /** A list is a key that repeats, or one value with commas in it. */
  readonly lists: "repeated" | "comma";
  /** Stands between the key of an object and the key inside it. Default: ".". */
  readonly separator?: string;
  /** Declared keys match in any letter case. */
  readonly foldCase?: boolean;
  /** Nested keys match in any letter case and with any word separator: `DB__MAX_POOL` is `maxPool`. */
  readonly foldNested?: boolean;
  /** People and browsers write it, so `08`, `.5`, `yes` and JSON inside a value are read. */
  readonly lenient?: boolean;
  /** Files may be written. */
  readonly files?: boolean;
  /** A required boolean that is absent is `false`. */
  readonly checkboxes?: boolean;
  /** Removes the fields that frameworks add. The style brings it, since only forms have them. */
  readonly applyFrameworkFields?: (slots: Map<string, Slot>, matcher: KeyMatcher) => void;
  /**
   * The input also holds keys meant for other readers, so `unknownKeys` ignores undeclared ones.
   */
  readonly ambient?: boolean;
  /** An empty list or object may be written as no key, even where that reads back as absent. */
  readonly omitsEmpty?: boolean;
  /** The style of each top-level key. `"*"` stands for the keys that are not listed. */
  readonly parameters?: ReadonlyMap<string, ParameterStyle>;
}

export const QUERY_STYLE: Style = { name: "query", lists: "repeated", lenient: true };
export const FORM_STYLE: Style = {
  name: "form",
  lists: "repeated",
  lenient: true,
  files: true,
  checkboxes: true,
  applyFrameworkFields,
};
export const ENV_STYLE: Style = {
  name: "environment",
  lists: "comma",
  separator: "__",
  foldNested: true,
  lenient: true,
};

export function parameterStyleOf({ parameters }: Style, key: string): ParameterStyle {
  return parameters?.get(key) ?? parameters?.get("*") ?? "repeated";
}

export const separatorOf = (style: Style): string => style.separator ?? ".";
