// What the `locale` option takes. The code that picks a sentence is in the package `locales`.
import type { Issue } from "./issue.js";

/** A sentence about a count: one text, or one for each plural category. `other` serves those left out. */
export type PluralForms =
  string | ({ readonly other: string } & { readonly [Category in Intl.LDMLPluralRule]?: string });

/**
 * All that a language says to a person who fills in a form. In a sentence, `{0}` and `{1}` stand for a
 * number, a date, a list or a name, formatted for `language`.
 */
export interface LocaleWords {
  /** A BCP 47 tag, for `Intl`: `"en"`, `"de-CH"`. */
  readonly language: string;
  /** `{0}` in quotation marks. */
  readonly quoted: string;

  /** A text input is empty. */
  readonly fill: string;
  /** Nothing is chosen in a select, or among radio buttons. */
  readonly choose: string;
  /** Nothing is chosen in a group of checkboxes. */
  readonly chooseSome: string;
  /** A checkbox must be ticked. */
  readonly tick: string;
  /** No file is chosen. */
  readonly file: string;
  /** As `fill`, with the field's title, quoted. */
  readonly fillNamed: string;
  /** As `choose`, with the field's title, quoted. */
  readonly chooseNamed: string;
  /** As `tick`, with the field's title, quoted. */
  readonly tickNamed: string;
  /** As `file`, with the field's title, quoted. */
  readonly fileNamed: string;

  /** Asks for a string. */
  readonly text: string;
  /** Asks for a boolean. */
  readonly yesOrNo: string;
  /** Asks for one of a few values, listed with "or". */
  readonly oneOf: string;
  /** Asks for one of many values, which are not listed. */
  readonly unlisted: string;
  /** Asks for the one value that is right. */
  readonly exactly: string;
  /** The warning of `enumWithDefault`. */
  readonly replaced: string;

  /** Asks for a number. */
  readonly number: string;
  /** Asks for a whole number. */
  readonly integer: string;
  /** A number has a decimal comma, or its digits are grouped. */
  readonly decimalPoint: string;
  /** The same, where a whole number is needed. */
  readonly digitsOnly: string;
  /** A number cannot be held exactly. */
  readonly tooManyDigits: string;
  /** At least `{0}`. */
  readonly min: string;
  /** At most `{0}`. */
  readonly max: string;
  /** More than `{0}`. */
  readonly gt: string;
  /** Less than `{0}`. */
  readonly lt: string;
  /** A whole number from `{0}` to `{1}`. */
  readonly between: string;
  /** A multiple of `{0}`. */
  readonly multipleOf: string;
  /** A value is past a bound that cannot be shown. */
  readonly outOfRange: string;

  /** Asks for a valid date. */
  readonly date: string;
  /** February 31st. */
  readonly noSuchDay: string;
  /** 25:00. */
  readonly noSuchTime: string;
  /** Asks for a date, with an example. */
  readonly dateLike: string;
  /** Asks for a time, with an example. */
  readonly timeLike: string;
  /** Asks for a date and a time, with an example. */
  readonly dateTimeLike: string;
  /** No earlier than `{0}`. */
  readonly minDate: string;
  /** No later than `{0}`. */
  readonly maxDate: string;
  /** After `{0}`. */
  readonly gtDate: string;
  /** Before `{0}`. */
  readonly ltDate: string;

  /** At least `{0}` characters. */
  readonly minCharacters: PluralForms;
  /** At most `{0}` characters. */
  readonly maxCharacters: PluralForms;
  /** Exactly `{0}` characters. */
  readonly characters: PluralForms;
  /** At least `{0}` items. */
  readonly minItems: PluralForms;
  /** At most `{0}` items. */
  readonly maxItems: PluralForms;
  /** Exactly `{0}` items. */
  readonly items: PluralForms;
  /** The least size of a file or of bytes, with its unit. */
  readonly minSize: string;
  /** The greatest size, with its unit. */
  readonly maxSize: string;
  /** The exact size, with its unit. */
  readonly size: string;

  /** Asks for an email address. */
  readonly email: string;
  /** Asks for a web address. */
  readonly url: string;
  /** Asks for an address with one of some beginnings, such as `https://`. */
  readonly urlProtocol: string;
  /** Asks for a phone number in E.164. */
  readonly phone: string;
  /** Asks for a host name. */
  readonly hostname: string;
  /** Says what a slug may hold. */
  readonly slug: string;
  /** Says which digits are hexadecimal. */
  readonly hex: string;
  /** A `pattern` does not match. */
  readonly pattern: string;
  /** Asks for a format by an example, such as `1.4.0`. */
  readonly like: string;
  /** Asks for a format by its name, such as UUID. */
  readonly format: string;
  /** The text must start with `{0}`. */
  readonly startsWith: string;
  /** The text must end with `{0}`. */
  readonly endsWith: string;
  /** The text must contain `{0}`. */
  readonly includes: string;
  /** Asks for a file of one of some types, listed with "or". */
  readonly fileType: string;
  /** `image/*` in that list. */
  readonly images: string;
  /** `audio/*` in that list. */
  readonly audio: string;
  /** `video/*` in that list. */
  readonly video: string;

  /** No more can be said, as for a `refine` with no message, or a callback that threw. */
  readonly invalid: string;
  /** The value is one that is ruled out. */
  readonly forbidden: string;
  /** The field is not declared. */
  readonly unexpected: string;
  /** The field came twice. */
  readonly repeatedField: string;
  /** An item equals an earlier one. */
  readonly repeatedItem: string;
  /** The input is malformed. */
  readonly unreadable: string;
  /** The input is past a limit. */
  readonly tooLarge: string;
}

/** The default export of `twoway/locales/NAME`. Spread it into an object to change some of its words. */
export interface Locale extends LocaleWords {
  /** Picks a sentence and fills it in. Only the library calls it. */
  readonly "~word": (issue: Issue, draft: unknown, root: unknown) => string;
}
