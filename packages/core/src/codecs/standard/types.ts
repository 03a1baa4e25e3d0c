// The shape of Standard Schema, version 1 (standardschema.dev), as we take it from others.
import type { Ctx } from "../../types/ctx.js";

export interface ForeignIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type ForeignResult<Out> =
  | { readonly value: Out; readonly issues?: undefined }
  | { readonly issues: readonly ForeignIssue[] };

/** A Standard Schema of any vendor. */
export interface ForeignSchema<In = unknown, Out = In> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => ForeignResult<Out> | Promise<ForeignResult<Out>>;
    readonly types?: { readonly input: In; readonly output: Out } | undefined;
  };
}

/** Options for `fromStandard`. */
export interface FromStandardOptions<In, Out> {
  /** Turns the schema's output back into its input. A schema that changes values needs it. */
  readonly encode?: (value: Out, ctx: Ctx) => In;
  /** Says that the schema waits, so that `~standard` and `decoder` give a promise. */
  readonly async?: boolean;
}
