import {
  CALL_OPTIONS,
  checkOptions,
  checkUnknownKeys,
  DefinitionError,
  describeValue,
  isObject,
} from "@twoway/core/internal";
import { endpointsOf, isContract } from "../contract/contract.js";
import type { Contract } from "../contract/definition.js";
import { namesIn, prefixOf } from "../contract/path.js";
import { checkLimit } from "../contract/route.js";
import { withCors } from "./cors.js";
import { EXCHANGE, type Exchange, type Incoming, type Outgoing } from "./exchange.js";
import { fromRequest, toResponse } from "./fetch.js";
import { boundTo, type RouteFunction } from "./middleware.js";
import { refuse } from "./refusal.js";
import { ROUTES, type RouteTable } from "./route-table.js";
import { createRouter } from "./router.js";
import { serveRoute } from "./serve-route.js";
import type {
  ContractWithOptions,
  Handler,
  HandlerOptions,
  Handlers,
  OptionsArgument,
  OrUnknown,
} from "./types.js";
import { withoutBody } from "./write-reply.js";

/** A route's function, bound to the object that holds it, so that class methods work. */
function functionAt(handlers: unknown, keys: readonly string[]): RouteFunction {
  let owner: unknown;
  let found = handlers;
  for (const key of keys) {
    owner = found;
    found = (owner as Record<string, unknown> | undefined)?.[key];
    if (found === ({} as Record<string, unknown>)[key]) found = undefined;
  }
  if (typeof found === "function") return boundTo(owner, found as RouteFunction);
  throw new DefinitionError(
    `createHandler: expected a function for "${keys.join(".")}", got ${describeValue(found)}`,
  );
}

/** The contract and the options, from either form of a call. */
function settingsOf(first: unknown, last: object | undefined): [unknown, HandlerOptions] {
  if (!isObject(first) || isContract(first) || !("contract" in first))
    return [first, last === undefined ? {} : last];
  if (last !== undefined) {
    throw new DefinitionError(
      "createHandler: put the options beside `contract`, or last, not both",
    );
  }
  // A copy without `contract` would lose what is inherited, such as a class's `context` method.
  return [first.contract, first];
}

// One signature takes both forms. With an overload for each, TypeScript would report a mistake in a
// route at the call, as "No overload matches". `Beside` is inferred only for the second form.
/**
 * Serves a contract as a plain Fetch function. A route's function gets only valid requests, and
 * only valid replies are sent. Anything else is answered with problem details.
 *
 * The options go last. With a `context`, put them first, beside the contract, so that TypeScript
 * knows the context by the time it reads the routes.
 *
 * @example
 * const handler = createHandler(api, {
 *   orders: { add: async ({ body }) => ({ status: 201, body: await save(body) }) },
 * });
 *
 * @example
 * const handler = createHandler(
 *   { contract: api, context: ({ request }) => ({ shop: new URL(request.url).hostname }) },
 *   { orders: { add: async ({ body, context }) => ({ status: 201, body: await save(body, context.shop) }) } },
 * );
 */
export function createHandler<A extends Contract, Context = unknown, Beside = unknown>(
  api: A | (ContractWithOptions<A, Context> & { readonly contract: Beside }),
  handlers: Handlers<NoInfer<A>, OrUnknown<Context>>,
  ...[options]: unknown extends Beside ? OptionsArgument<Context, NoInfer<A>["routes"]> : []
): Handler;
/** The same, for a call inside a function that is generic in the context. */
export function createHandler<A extends Contract, Context = unknown>(
  api: A,
  handlers: Handlers<NoInfer<A>, Context>,
  options: HandlerOptions<Context> & { readonly context: unknown },
): Handler;
export function createHandler(first: unknown, handlers: unknown, last?: object): Handler {
  const [api, options] = settingsOf(first, last);
  checkOptions(options, [...CALL_OPTIONS, "onError", "onIssues", "basePath", "keepAlive", "cors"]);
  checkUnknownKeys(options);
  checkLimit(options.maxBytes, "createHandler");
  const base = prefixOf(options.basePath, [], "createHandler, basePath");
  if (namesIn(base).length) {
    throw new DefinitionError(
      "createHandler, basePath: a parameter belongs in a contract's prefix",
    );
  }
  const routes = endpointsOf(api, "createHandler").map((endpoint) => ({
    method: endpoint.method,
    segments: [...base, ...endpoint.segments],
    endpoint,
    serve: serveRoute(endpoint, functionAt(handlers, endpoint.keys), options),
  }));
  const find = createRouter(
    routes.flatMap((target) => {
      if (target.endpoint.segments.length || !base.length) return target;
      // For the path "/", a client appends a slash to its base URL, so that form must match too.
      return [target, { ...target, segments: [...base, { text: "", isParameter: false }] }];
    }),
  );

  function answer(incoming: Incoming): Promise<Outgoing | Response> {
    const match = find(incoming.method, incoming);
    if (match.target) return match.target.serve(incoming, match.segments.slice(base.length));
    const allow = match.allowed.join(", ");
    return Promise.resolve(
      allow
        ? refuse(405, `This path takes ${allow}.`, [], [["allow", allow]])
        : refuse(404, "No route has this path."),
    );
  }

  const routed: Exchange = (incoming) =>
    incoming.method === "HEAD" ? answer(incoming).then(withoutBody) : answer(incoming);
  const exchange =
    options.cors === undefined
      ? routed
      : withCors(
          routed,
          options.cors,
          (method, incoming) => find(method, incoming).target?.endpoint,
        );
  const handler: Handler = async (request, ...host) =>
    toResponse(await exchange(fromRequest(request, host)));
  const table: RouteTable = { routes, maxBytes: options.maxBytes, hasCors: !!options.cors };
  return Object.assign(handler, { [EXCHANGE]: exchange, [ROUTES]: table });
}
