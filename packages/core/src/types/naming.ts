// The type-level twin of `codecs/object/naming.ts`. The two must split words alike.

/** How an object's property names are spelled on the wire. */
export type Naming = "snake_case" | "kebab-case" | "PascalCase" | "SCREAMING_SNAKE_CASE";

type IsUpper<C extends string> = C extends Lowercase<C> ? false : true;
type IsLower<C extends string> = C extends Uppercase<C> ? false : true;
type StartsLower<S> = S extends `${infer C}${string}` ? IsLower<C> : false;

/** Whether a word starts at the capital that follows `Before` and precedes `After`. */
type StartsWord<Before extends string, After> = Before extends "" | "_" | "-" | "$"
  ? false
  : IsUpper<Before> extends true
    ? StartsLower<After>
    : true;

/** Whether an underscore stands alone between two words. */
type JoinsWords<Before, After> = Before extends "" | "_"
  ? false
  : After extends "" | `_${string}`
    ? false
    : true;

/** `S` with `Separator` between its words. With no separator, each word gets a capital. */
type Split<
  S,
  Separator extends string,
  Before extends string = "",
  Done extends string = "",
> = S extends `${infer C}${infer After}`
  ? [C, JoinsWords<Before, After>] extends ["_", true]
    ? Split<Separator extends "" ? Capitalize<After> : After, Separator, C, `${Done}${Separator}`>
    : [IsUpper<C>, StartsWord<Before, After>] extends [true, true]
      ? Split<After, Separator, C, `${Done}${Separator}${C}`>
      : Split<After, Separator, C, `${Done}${C}`>
  : Done;

/** The wire name of the property `K` under a naming. */
export type Named<K, N> = K extends string
  ? string extends K
    ? K
    : N extends "snake_case"
      ? Lowercase<Split<K, "_">>
      : N extends "kebab-case"
        ? Lowercase<Split<K, "-">>
        : N extends "SCREAMING_SNAKE_CASE"
          ? Uppercase<Split<K, "_">>
          : N extends "PascalCase"
            ? Capitalize<Split<K, "">>
            : K
  : K;
