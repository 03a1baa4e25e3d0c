// Keeps the list of routes that `swaggerTransform` describes, and finds it again from a route.
import type { FastifyInstance } from "fastify";
import type { Endpoint } from "@twoway/http/internal";
import type { RouteCodecs } from "./route-codecs.js";

/** What a route's documentation is made from. */
export type Source = RouteCodecs | Endpoint;

export interface Documented {
  readonly source: Source;
  /** Those of all routes of the same server, in every scope. */
  readonly all: readonly Source[];
}

const DOCUMENTED = /*#__PURE__*/ Symbol.for("twoway.fastify.documented");

const byServer = /*#__PURE__*/ new WeakMap<object, Source[]>();

/** Lists a route, unless its schema hides it. Gives what to add to the route's `config`. */
export function markDocumented(app: FastifyInstance, source: Source, schema?: object): object {
  if ((schema as { hide?: boolean } | undefined)?.hide) return {};
  const all = byServer.get(app.server) ?? [];
  byServer.set(app.server, all);
  all.push(source);
  return { [DOCUMENTED]: { source, all } satisfies Documented };
}

export function documentedIn(config: object | undefined): Documented | undefined {
  return (config as { [DOCUMENTED]?: Documented } | undefined)?.[DOCUMENTED];
}
