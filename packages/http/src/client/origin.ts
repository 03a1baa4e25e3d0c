// What a client, its groups and its functions reveal to `twoway/query`.
import type { Options } from "@twoway/core/internal";
import type { Signature } from "../contract/endpoint.js";
import type { Parts } from "./write-request.js";

/** The key of an `Origin`. It is a registered symbol, so both module formats share it. */
export const ORIGIN: unique symbol = /*#__PURE__*/ Symbol.for("twoway.origin");

/** Where a part of a client stands in its contract. */
export interface Origin {
  /** The client's `keyPrefix`, and then the keys that lead to this part. */
  readonly keys: readonly string[];
}

/** The `Origin` of a function. */
export interface RouteOrigin extends Origin {
  readonly signature: Signature;
  readonly options: Options;
  /** Writes the path and the query, without the client's `baseUrl`. */
  readonly writeTarget: (parts: Parts, options: Options) => string;
}

export function withOrigin<T extends object>(part: T, origin: Origin | RouteOrigin): T {
  return Object.defineProperty(part, ORIGIN, { value: origin });
}
