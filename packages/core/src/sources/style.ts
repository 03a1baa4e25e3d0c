/** What a source holds under a key: text, or in a form a file. */
export type Entry = string | File;

/** How a source of strings spells what JSON has syntax for. */
export interface Style {
  /** The source, for messages: "a query". */
  readonly name?: string;
  /** A list is a key that repeats, or one value with commas in it. */
  readonly lists: "repeated" | "comma";
  /** Stands between the key of an object and the key inside it. Default: ".". */
  readonly separator?: string;
  /** Declared keys match in any letter case. */
  readonly foldCase?: boolean;
  /** Files may be written. */
  readonly files?: boolean;
  /** "on" is `true`, and a required boolean that is absent is `false`. */
  readonly checkboxes?: boolean;
  /** The source holds others' keys too, so `unknownKeys` does not see the undeclared ones. */
  readonly ambient?: boolean;
}

export const QUERY_STYLE: Style = { name: "a query", lists: "repeated" };
export const FORM_STYLE: Style = {
  name: "a form",
  lists: "repeated",
  files: true,
  checkboxes: true,
};
export const ENV_STYLE: Style = { name: "an environment", lists: "comma", separator: "__" };
