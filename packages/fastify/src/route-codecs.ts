// Takes the codecs out of a route's `schema`. Fastify compiles what is left, as it always does.
import type { FastifyRequest, FastifySchema, RouteOptions } from "fastify";
import { checkEarly, childOf, DefinitionError, writerOf, type Node } from "@twoway/core/internal";
import { partsOf, type AdapterOptions, type PartCodecs } from "@twoway/http/internal";

/** The codecs of one route. */
export interface RouteCodecs {
  readonly parts: PartCodecs;
  /**
   * Every key of `schema.response`, in lower case: `"200"`, `"4xx"` or `"default"`. The value is
   * `"none"` for `noBody`, and `"fastify"` for a JSON Schema.
   */
  readonly replies: ReadonlyMap<string, Node | "none" | "fastify">;
  /** The route's own `schemaErrorFormatter`. */
  readonly formatter?: RouteOptions["schemaErrorFormatter"];
  /** Those of the innermost scope that has registered the plugin. */
  options: AdapterOptions<FastifyRequest>;
}

/** The key of `RouteCodecs` in a route's `config`. Both module formats share it. */
export const CODECS: unique symbol = /*#__PURE__*/ Symbol.for("twoway.fastify.codecs");

export function codecsIn(config: object | undefined): RouteCodecs | undefined {
  return (config as { [CODECS]?: RouteCodecs } | undefined)?.[CODECS];
}

const NAMES = {
  params: "params",
  querystring: "query",
  query: "query",
  headers: "headers",
  body: "body",
} as const;

const isCodec = (value: unknown): boolean =>
  typeof (value as Partial<Node> | undefined)?.children === "function";

/** Whether a schema is a codec, or a body such as `form(codec)`. JSON Schema has a `format` too. */
function isOurs(schema: unknown, where: string): boolean {
  if (isCodec(schema)) return true;
  const { format, codec, content } = (schema ?? {}) as Record<string, unknown>;
  if (Object.values(content ?? {}).some((media) => isCodec(media?.schema))) {
    throw new DefinitionError(`${where}: give the codec itself, with no "content" around it`);
  }
  return format === "none" || format === "raw" || isCodec(codec);
}

/** A route's codecs and the rest of its schema, or `undefined` if it has no codec. */
export function splitSchema(
  route: RouteOptions,
): (Pick<RouteCodecs, "parts" | "replies"> & { rest: FastifySchema }) | undefined {
  const where = `${route.method} ${route.url}`;
  // Routes may share a schema, so it is copied.
  const rest: Record<string, unknown> = { ...route.schema };
  const given: Record<string, unknown> = {};
  for (const name of Object.keys(NAMES)) {
    if (!isOurs(rest[name], `${where}, ${name}`)) continue;
    given[name] = rest[name];
    delete rest[name];
  }

  if (isCodec(rest.response)) {
    throw new DefinitionError(`${where}: response has a codec for each status: { 200: codec }`);
  }
  const replies = new Map<string, Node | "none" | "fastify">();
  const otherReplies: Record<string, unknown> = {};
  for (const [status, schema] of Object.entries(route.schema?.response ?? {})) {
    const at = `${where}, the reply ${status}`;
    if (!isOurs(schema, at)) {
      otherReplies[status] = schema;
      replies.set(status.toLowerCase(), "fastify");
    } else if (/^([1-5](\d\d|xx)|default)$/i.test(status)) {
      if (isCodec(schema)) checkEarly(() => writerOf(schema, at));
      replies.set(status.toLowerCase(), schema.format === "none" ? "none" : childOf(schema, at));
    } else {
      throw new DefinitionError(`${at}: expected a status such as 200, "4xx" or "default"`);
    }
  }
  const otherCount = Object.keys(otherReplies).length;
  if (!Object.keys(given).length && otherCount === replies.size) return undefined;
  if (otherCount) rest.response = otherReplies;
  else delete rest.response;
  return { parts: partsOf(given, NAMES, where), replies, rest };
}
