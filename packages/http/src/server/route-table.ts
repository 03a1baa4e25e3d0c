// A handler's routes one by one, for a framework that does the routing itself.
import type { Endpoint } from "../contract/endpoint.js";
import type { Segment } from "../contract/path.js";
import type { Incoming, Outgoing } from "./exchange.js";

export interface ServedRoute {
  readonly endpoint: Endpoint;
  /** The endpoint's segments, after those of the handler's `basePath`. */
  readonly segments: readonly Segment[];
  /** `path` has an escaped text for each of the endpoint's own segments. It never rejects. */
  serve(incoming: Incoming, path: readonly string[]): Promise<Outgoing | Response>;
}

export interface RouteTable {
  readonly routes: readonly ServedRoute[];
  readonly maxBytes: number | undefined;
  readonly hasCors: boolean;
}

/** The key of a handler's `RouteTable`. It is a registered symbol, so both module formats share it. */
export const ROUTES: unique symbol = /*#__PURE__*/ Symbol.for("twoway.routes");
