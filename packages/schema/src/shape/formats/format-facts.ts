/** A format's name, with the options that its rule was given. */
export interface FormatUse {
  readonly name: string;
  readonly params?: object;
}

/** What is known about a format with given options, beside its test. */
export interface FormatFacts<Params = never> {
  /** In a message: "an email address". */
  readonly phrase: string;
  /** JSON Schema's name for the format, if that is no stricter than ours. */
  readonly keyword?: string | undefined;
  /** Every string of the format matches this. */
  readonly within: RegExp;
  /** JSON Schema gets `within` as a `pattern`, since no keyword says as much. */
  readonly patterned?: boolean;
  readonly max?: number;
  /** Strings that match these have the format, up to `max`. Samples use the first. */
  readonly safe: readonly [RegExp, ...RegExp[]];
  /** Strings of the format that a similar format refuses. */
  readonly edgeCases?: readonly string[];
  /** Other formats that all its strings have. */
  readonly implies?: readonly FormatUse[];
  /** Whether it takes all that the same format takes with these options. */
  readonly covers?: (narrower: Params) => boolean;
}

/** Facts by name. Where they depend on the rule's options, they are a function of those. */
export type FormatTable<Name extends string> = Readonly<
  Record<Name, FormatFacts | ((params: never) => FormatFacts)>
>;

/** The source of an expression that matches the text, with or without the flag `u`. */
export const literally = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** As `literally`, for ASCII in lower case that may come in either case. */
export const inEitherCase = (text: string): string =>
  literally(text).replace(/[a-z]/g, (letter) => `[${letter.toUpperCase()}${letter}]`);
