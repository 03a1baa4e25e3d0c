import type { SourceName } from "../issues/params.js";

/** What an input holds under a key: text, in a form a file, or `null` for a key with no `=`. */
export type Entry = string | File | null;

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
  /** A required boolean that is absent is `false`, and the fields that frameworks add are known. */
  readonly checkboxes?: boolean;
  /**
   * The input also holds keys meant for other readers, so `unknownKeys` ignores undeclared ones.
   */
  readonly ambient?: boolean;
  /** An empty list or object may be written as no key, even where that reads back as absent. */
  readonly omitsEmpty?: boolean;
}

export const QUERY_STYLE: Style = { name: "query", lists: "repeated", lenient: true };
export const FORM_STYLE: Style = {
  name: "form",
  lists: "repeated",
  lenient: true,
  files: true,
  checkboxes: true,
};
export const ENV_STYLE: Style = {
  name: "environment",
  lists: "comma",
  separator: "__",
  foldNested: true,
  lenient: true,
};

export const separatorOf = (style: Style): string => style.separator ?? ".";
