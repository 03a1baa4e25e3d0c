import type { LocaleWords } from "@twoway/core/internal";

/** The name of one of a language's sentences. */
export type Entry = Exclude<keyof LocaleWords, "language" | "quoted" | FileKind>;

/** The words that stand for `image/*` and its like. */
export type FileKind = "images" | "audio" | "video";

/** What fills a placeholder. A string stands as it is, and the rest is formatted for the language. */
export type Argument =
  | string
  /** It also selects the plural form. */
  | number
  /** A bigint or a decimal. */
  | { readonly digits: string }
  /** In ISO 8601. */
  | { readonly date: string }
  | { readonly bytes: number }
  | { readonly quoted: string }
  | { readonly fileKind: FileKind }
  | { readonly anyOf: readonly Argument[] };

/** What to say about an issue, in no language yet. It holds nothing from the input. */
export type Sentence = readonly [entry: Entry, ...fillings: Argument[]];
