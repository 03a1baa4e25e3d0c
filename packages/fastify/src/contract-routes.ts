import type { IncomingMessage } from "node:http";
import type {
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
  RouteShorthandOptions,
} from "fastify";
import { checkOptions, DefinitionError } from "@twoway/core/internal";
import {
  DEFAULT_BODY_LIMIT,
  refuse,
  routeInfoOf,
  ROUTES,
  withoutBody,
} from "@twoway/http/internal";
import type { Handler, Outgoing, RouteInfo, RouteTable, ServedRoute } from "@twoway/http/internal";
import {
  DisconnectWatcher,
  dropUnread,
  NodeIncoming,
  readMessage,
  sendableHeaders,
  urlOf,
} from "@twoway/node/internal";
import { markDocumented } from "./documented.js";
import { fastifyPath, pathFrom } from "./path.js";

/** Options for `contractRoutes`. */
export interface ContractRoutesOptions {
  /** Gives a route its Fastify options, such as hooks or the `config` that a plugin reads. */
  readonly routeOptions?: ((route: RouteInfo) => RouteShorthandOptions | undefined) | undefined;
}

/**
 * The content type parser. It leaves the body for the handler to read, unless a `preParsing` hook
 * has replaced the stream, as one that decompresses does. Then it stores that stream's bytes.
 */
async function leaveBody(request: FastifyRequest, payload: IncomingMessage): Promise<undefined> {
  const { raw } = request;
  if (payload === raw) return;
  // Past the limit this stops reading, and the handler refuses what was stored.
  const { bytes } = await readMessage(payload, request.routeOptions.bodyLimit);
  Object.assign(raw, { rawBody: bytes });
  delete raw.headers["content-encoding"];
}

function send(reply: FastifyReply, outgoing: Outgoing | Response): FastifyReply {
  // A header from a hook is replaced, except for `vary`, and `set-cookie`, which Fastify adds to.
  const seen = new Set(["vary"]);
  for (const [name, value] of sendableHeaders(outgoing, reply.request.raw)) {
    const earlier = seen.has(name) && name !== "set-cookie" ? reply.getHeader(name) : undefined;
    reply.header(name, earlier === undefined ? value : `${earlier}, ${value}`);
    seen.add(name);
  }
  return reply.code(outgoing.status).send(outgoing.body ?? undefined);
}

async function serve(
  route: ServedRoute,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<unknown> {
  const { raw } = request;
  const path = pathFrom(route.endpoint.segments, request.params);
  if (!path) {
    reply.callNotFound();
    return reply;
  }
  const url = urlOf(raw);
  const client = new DisconnectWatcher(raw, reply.raw);
  const outgoing = url
    ? await route.serve(new NodeIncoming(raw, client, url, [request, reply]), path)
    : refuse(400, "The request's target and host make no URL.");
  // A streamed reply may still be reading the request.
  if (outgoing.body && "getReader" in outgoing.body)
    reply.raw.once("finish", () => dropUnread(raw, reply.raw));
  else dropUnread(raw, reply.raw);
  return send(reply, request.method === "HEAD" ? withoutBody(outgoing) : outgoing);
}

/**
 * A plugin that adds each route of a handler as a Fastify route, so that hooks and other plugins
 * work. The handler's `host` is Fastify's `[request, reply]`.
 *
 * @example
 * await app.register(contractRoutes(createHandler(api, handlers)), { prefix: "/v1" });
 */
export function contractRoutes(
  handler: Handler,
  options: ContractRoutesOptions = {},
): FastifyPluginAsync {
  checkOptions(options, ["routeOptions"]);
  const table = (handler as { [ROUTES]?: RouteTable } | undefined)?.[ROUTES];
  if (!table) throw new DefinitionError("contractRoutes: expected what createHandler returns");
  if (table.hasCors) {
    throw new DefinitionError(
      "contractRoutes: Fastify routes the preflights, so use @fastify/cors in place of the cors option",
    );
  }
  const { routes, maxBytes = DEFAULT_BODY_LIMIT } = table;
  const addresses = new Set<string>();
  for (const { endpoint, segments } of routes) {
    const address = `${endpoint.method} ${fastifyPath(segments)}`;
    if (endpoint.search || addresses.has(address)) {
      throw new DefinitionError(
        `contractRoutes: Fastify tells routes apart by method and path alone, which is not enough for "${endpoint.name}"`,
      );
    }
    addresses.add(address);
  }
  const headPaths = new Set(
    routes
      .filter(({ endpoint }) => endpoint.method === "HEAD")
      .map(({ segments }) => fastifyPath(segments)),
  );
  return async (app) => {
    app.removeAllContentTypeParsers();
    app.addContentTypeParser("*", leaveBody);
    for (const route of routes) {
      const { endpoint } = route;
      const url = fastifyPath(route.segments);
      const own = options.routeOptions?.(routeInfoOf(endpoint));
      const limit = Math.min(Math.floor(endpoint.maxBytes ?? maxBytes), Number.MAX_SAFE_INTEGER);
      const shared = {
        ...own,
        exposeHeadRoute: false,
        url,
        bodyLimit: Math.max(1, limit),
        config: { ...own?.config, ...markDocumented(app, endpoint, own?.schema) },
        handler: (request: FastifyRequest, reply: FastifyReply) => serve(route, request, reply),
      };
      app.route({ ...shared, method: endpoint.method });
      // Fastify's own HEAD route would replace the length that the handler gives with 0.
      if (endpoint.method === "GET" && !headPaths.has(url))
        app.route({ ...shared, method: "HEAD" });
    }
  };
}
