// The shape of Standard Schema, version 1 (standardschema.dev), as we produce it.
import type { Issue } from "../issues/issue.js";

/** What a Standard Schema's `validate` gives. */
export type StandardResult<Out> =
  { readonly value: Out; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The `~standard` member of a codec. */
export interface StandardProps<In, Out> {
  readonly version: 1;
  readonly vendor: "twoway";
  readonly validate: (value: unknown) => StandardResult<Out> | Promise<StandardResult<Out>>;
  /** Types only: it is absent at run time. */
  readonly types?: { readonly input: In; readonly output: Out } | undefined;
}

/** A Standard Schema, as `decoder`, `encoder` and `validator` give. */
export interface StandardSchema<In, Out> {
  readonly "~standard": StandardProps<In, Out>;
}
