import type { Codec, Field } from "@twoway/core/internal";

/** A schema of Zod 4 or Zod Mini. */
export interface ZodSchema {
  readonly _zod: { readonly output: unknown; readonly input: unknown };
}

/** Options for `fromZod`. */
export interface FromZodOptions {
  /**
   * The schema has to wait. Say so where that cannot be seen from outside: for `superRefine` and
   * `check`, and for a callback that returns a promise without being declared `async`.
   */
  readonly async?: boolean;
}

type Output<S extends ZodSchema> = S["_zod"]["output"];
type Input<S extends ZodSchema> = S["_zod"]["input"];

/** Whether a schema says that its value may be absent, as `declaresAbsence` does at run time. */
type DeclaresAbsence<S> = S extends { readonly _zod: { readonly def: infer D } }
  ? D extends { readonly type: "optional" | "default" | "prefault" }
    ? true
    : D extends { readonly type: "nullable" | "readonly" | "catch"; readonly innerType: infer I }
      ? DeclaresAbsence<I>
      : D extends { readonly type: "pipe"; readonly in: infer I }
        ? DeclaresAbsence<I>
        : false
  : false;

/** The codec that `fromZod` gives. An optional schema, or one with a default, gives a field. */
export type FromZod<S extends ZodSchema> =
  DeclaresAbsence<S> extends true
    ? S["_zod"] extends { readonly optout: "optional" }
      ? Field<Exclude<Output<S>, undefined>, Exclude<Input<S>, undefined>, "optional">
      : Field<Output<S>, Exclude<Input<S>, undefined>, "default">
    : Codec<Output<S>, Input<S>>;
