import type {
  FastifyInstance,
  FastifyPluginAsync,
  FastifyRequest,
  FastifyTypeProvider,
  RouteOptions,
} from "fastify";
import { DefinitionError, type AnyField } from "@twoway/core/internal";
import { checkAdapterOptions } from "@twoway/http/internal";
import type { AdapterOptions, FormBody, NoBody, Received, Sent } from "@twoway/http/internal";
import { markDocumented } from "./documented.js";
import { chooseSerializer } from "./reply.js";
import { decodeRequest } from "./request.js";
import { CODECS, codecsIn, splitSchema, type RouteCodecs } from "./route-codecs.js";

/** Options for the `codecs` plugin. The size of a body is limited by Fastify's `bodyLimit`. */
export type CodecsOptions = AdapterOptions<FastifyRequest>;

/** Gives routes the types of their codecs: `app.withTypeProvider<CodecTypeProvider>()`. */
export interface CodecTypeProvider extends FastifyTypeProvider {
  readonly validator: this["schema"] extends AnyField | FormBody
    ? Received<this["schema"]>
    : unknown;
  readonly serializer: this["schema"] extends AnyField
    ? Sent<this["schema"]>
    : this["schema"] extends NoBody
      ? undefined
      : unknown;
}

/** Marks a scope that has the plugin's JSON parser. Inner scopes inherit both. */
const HAS_PARSER = /*#__PURE__*/ Symbol.for("twoway.fastify.parser");

/** Leaves a JSON body as bytes for a route with a codec. Other routes get Fastify's own parser. */
function addJsonParser(app: FastifyInstance): void {
  if (app.hasDecorator(HAS_PARSER)) return;
  const { onProtoPoisoning = "error", onConstructorPoisoning = "error" } = app.initialConfig;
  const parseJson = app.getDefaultJsonParser(onProtoPoisoning, onConstructorPoisoning);
  try {
    app.addContentTypeParser("application/json", { parseAs: "buffer" }, (request, body, done) => {
      if (codecsIn(request.routeOptions.config)?.parts.body) done(null, body);
      else void parseJson(request, body.toString(), done);
    });
  } catch (error) {
    if ((error as { code?: string }).code !== "FST_ERR_CTP_ALREADY_PRESENT") throw error;
    throw new DefinitionError(
      "codecs: this scope has a JSON parser of its own. Register the plugin in an inner scope, " +
        'after calling removeContentTypeParser("application/json") there',
    );
  }
  app.decorate(HAS_PARSER, true);
}

function adoptRoute(app: FastifyInstance, route: RouteOptions, options: CodecsOptions): void {
  const adopted = codecsIn(route.config);
  if (adopted) return void (adopted.options = options);
  const split = splitSchema(route);
  if (!split) return;
  const { parts, replies, rest } = split;
  const found: RouteCodecs = { parts, replies, options, formatter: route.schemaErrorFormatter };
  route.schema = rest;
  route.config = Object.assign(
    {},
    route.config,
    { [CODECS]: found },
    markDocumented(app, found, rest),
  );
  if (Object.values(parts).some(Boolean)) {
    route.preValidation = [route.preValidation ?? []].flat();
    route.preValidation.push((request, reply) => decodeRequest(request, reply, found));
  }
  if (replies.size) {
    route.preSerialization = [route.preSerialization ?? []].flat();
    route.preSerialization.push((_request, reply, payload, done) => {
      chooseSerializer(reply, found);
      done(null, payload);
    });
  }
}

async function register(app: FastifyInstance, options: CodecsOptions): Promise<void> {
  checkAdapterOptions(options, [], "codecs");
  if ("maxBytes" in options) throw new DefinitionError("codecs: for maxBytes, set bodyLimit");
  addJsonParser(app);
  app.addHook("onRoute", (route) => adoptRoute(app, route, options));
}

function asPlugin(): FastifyPluginAsync<CodecsOptions> {
  return Object.assign(register, {
    // As fastify-plugin does: apply to the scope that registers the plugin, and make no new one.
    [Symbol.for("skip-override")]: true,
    [Symbol.for("plugin-meta")]: { name: "twoway", fastify: "5.x" },
  });
}

/**
 * A plugin that lets routes have codecs in their `schema`, beside or in place of JSON Schemas.
 * Await it before you add routes.
 *
 * @example
 * const app = Fastify().withTypeProvider<CodecTypeProvider>();
 * await app.register(codecs);
 * app.post("/orders", { schema: { body: Order, response: { 200: Order } } }, ({ body }) => save(body));
 */
export const codecs: FastifyPluginAsync<CodecsOptions> = /*#__PURE__*/ asPlugin();
