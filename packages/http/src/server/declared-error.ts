import { DefinitionError, describeValue, type Flat } from "@twoway/core/internal";
import type { ReplyBody } from "../contract/body.js";
import { responsesOf } from "../contract/endpoint.js";
import type { ReplyToSend } from "./types.js";

/** A registered symbol, so that an error from the package's other module format is known too. */
const DECLARED = /*#__PURE__*/ Symbol.for("twoway.declaredError");

/** An error that a handler sends as a reply. Make its class with `declaredError`. */
export interface DeclaredError<Status = number, Body = unknown> extends Error {
  readonly status: Status;
  readonly body: Body;
}

type Extras<B> = Flat<
  Omit<ReplyToSend<number, B>, "status" | "body"> & { readonly cause?: unknown }
>;

/** What `declaredError` gives. */
export interface DeclaredErrorClass<Status extends number, B> {
  /** Takes the reply's body, and then its `headers` and `cookies` and the error's `cause`. */
  new (
    ...args: {} extends Extras<B>
      ? undefined extends ReplyToSend<Status, B>["body"]
        ? [body?: ReplyToSend<Status, B>["body"], extras?: Extras<B>]
        : [body: ReplyToSend<Status, B>["body"], extras?: Extras<B>]
      : [body: ReplyToSend<Status, B>["body"], extras: Extras<B>]
  ): DeclaredError<Status, ReplyToSend<Status, B>["body"]>;
  /** To spread into the `responses` of a route or a contract. */
  readonly responses: { readonly [K in Status]: B };
}

export const isDeclaredError = (error: unknown): error is DeclaredError =>
  !!(error as { [DECLARED]?: true } | undefined)?.[DECLARED];

/**
 * An error class for code at any depth to throw. A route that declares the status sends the error as
 * that reply. For any other route it is a 500.
 *
 * @example
 * const NotFound = declaredError(404, problem);
 * route({ method: "GET", path: "/", responses: { 200: Order, ...NotFound.responses } });
 * throw new NotFound({ title: "No such order", status: 404 });
 */
export function declaredError<Status extends number, B extends ReplyBody>(
  status: Status,
  body: B,
): DeclaredErrorClass<Status, B> {
  if (typeof status !== "number" || !(status >= 300)) {
    throw new DefinitionError(
      `declaredError: expected a status from 300 to 599, got ${describeValue(status)}`,
    );
  }
  const responses = Object.freeze({ [status]: body });
  responsesOf(responses, "declaredError");
  class Declared extends Error {
    constructor(
      value: unknown,
      extras: { cause?: unknown; headers?: unknown; cookies?: unknown } = {},
    ) {
      // The body is left out of the message, since it may hold a secret.
      super(`the reply ${status} was thrown`, extras);
      const { headers, cookies } = extras;
      Object.assign(this, { name: "DeclaredError", status, body: value, [DECLARED]: true });
      Object.assign(this, headers && { headers }, cookies && { cookies });
    }
  }
  // A static field here would become a static block, which the build cannot read.
  return Object.assign(Declared, { responses }) as never;
}
