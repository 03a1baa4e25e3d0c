import type { Reply } from "./types.js";

/**
 * What `orThrow` throws for a reply that the contract declares, but whose status is not 2xx. In a
 * `catch`, the call's `isError` gives it the route's types, so that `status` narrows `body`.
 */
export class StatusError<Status = number, Body = unknown, TypedHeaders = unknown> extends Error {
  override readonly name = "StatusError";
  /** The route's keys in the contract, joined with dots. */
  readonly route: string;
  readonly status: Status;
  /** The decoded body. */
  readonly body: Body;
  readonly headers: Headers;
  /** The decoded headers, where the reply is declared `withHeaders`. */
  readonly typedHeaders: TypedHeaders;

  constructor(
    route: string,
    reply: Pick<Reply<Status, Body>, "status" | "body" | "headers"> & {
      readonly typedHeaders?: TypedHeaders;
    },
  ) {
    super(`${route} answered ${reply.status}`);
    this.route = route;
    this.status = reply.status;
    this.body = reply.body;
    this.headers = reply.headers;
    this.typedHeaders = reply.typedHeaders as TypedHeaders;
  }
}
