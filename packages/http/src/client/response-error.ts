import { CodecError, type Issue } from "@twoway/core/internal";
import type { RequestPart } from "../contract/problem.js";

/** What a `ResponseError` is made from. */
export interface ResponseErrorDetails {
  readonly status: number;
  readonly headers: Headers;
  readonly body: string;
  readonly issues?: readonly Issue[];
}

const MAX_MESSAGE_LENGTH = 200;

/** The messages may come from the server. `CodecError` escapes them, and lists only a few. */
function summaryOf(issues: readonly Issue[]): string {
  const shorten = (issue: Issue): Issue =>
    issue.message.length > MAX_MESSAGE_LENGTH
      ? { ...issue, message: `${issue.message.slice(0, MAX_MESSAGE_LENGTH)}…` }
      : issue;
  return new CodecError(issues.map(shorten)).message;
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
    super(issues.length ? `${message}\n${summaryOf(issues)}` : message);
    this.status = status;
    this.headers = headers;
    this.body = body;
    this.issues = issues;
  }
}
