import {
  childOf,
  DefinitionError,
  describeValue,
  type AnyCodec,
  type Input,
} from "@twoway/core/internal";
import type { RequestIssue } from "./problem.js";

/** What `validationError` gives. */
export interface ValidationError<Status extends number = number, C extends AnyCodec = AnyCodec> {
  readonly status: Status;
  readonly codec: C;
  readonly toBody: (issues: readonly RequestIssue[]) => unknown;
}

/**
 * Your own reply to a request that does not fit, for a contract's `validation` option. It replaces
 * the automatic 400 in the handler, in the client's types and in OpenAPI.
 *
 * @example
 * validationError(422, t.object({ errors: t.array(t.string) }), (issues) => ({
 *   errors: issues.map((issue) => issue.message),
 * }));
 */
export function validationError<Status extends number, C extends AnyCodec>(
  status: Status,
  codec: C,
  toBody: (issues: readonly RequestIssue[]) => Input<C>,
): ValidationError<Status, C> {
  if (typeof status !== "number" || !/^4\d\d$/.test(String(status))) {
    throw new DefinitionError(
      `validationError: expected a status from 400 to 499, got ${describeValue(status)}`,
    );
  }
  childOf(codec, "validationError");
  if (typeof toBody !== "function") {
    throw new DefinitionError("validationError: expected a function that makes the body");
  }
  return { status, codec, toBody };
}
