import { CodecError, type Issue } from "@twoway/core/internal";
import type { RequestPart } from "../contract/problem.js";

/** What a `ResponseError` is made from. */
export interface ResponseErrorDetails {
  readonly status: number;
  readonly headers: Headers;
  readonly body: string;
  readonly issues?: readonly Issue[];
}

/** A reply that the contract does not allow: an undeclared status, or a body that does not fit. */
export class ResponseError extends Error {
  override readonly name = "ResponseError";
  readonly status: number;
  readonly headers: Headers;
  /** The start of the body, as text. Empty where the reply's codec holds a `secret`. */
  readonly body: string;
  /** How the body does not fit. For undeclared problem details, the issues that they list. */
  readonly issues: readonly (Issue & { readonly in?: RequestPart })[];

  constructor(message: string, { status, headers, body, issues = [] }: ResponseErrorDetails) {
    super(issues.length ? `${message}\n${new CodecError([...issues]).message}` : message);
    this.status = status;
    this.headers = headers;
    this.body = body;
    this.issues = issues;
  }
}
