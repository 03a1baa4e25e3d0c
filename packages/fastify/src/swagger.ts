// Turns the codecs of routes into the JSON Schemas that @fastify/swagger reads.
import type { FastifySchema } from "fastify";
import { asCodec, DefinitionError, QUERY_STYLE, search, type Node } from "@twoway/core/internal";
import {
  describeParameters,
  descriptionOf,
  isProblem,
  MULTIPART,
  PROBLEM_TYPE,
  URL_ENCODED,
} from "@twoway/http/internal";
import { SchemaSet } from "@twoway/schema/internal";
import { describeEndpoint, type Described } from "./describe-endpoint.js";
import { documentedIn, type Source } from "./documented.js";
import type { RouteCodecs } from "./route-codecs.js";

interface Document {
  readonly openapi?: string;
  components?: { schemas?: Record<string, unknown>; securitySchemes?: object };
  definitions?: Record<string, unknown>;
}

/** What @fastify/swagger hands to a `transform`. */
interface TransformInput {
  readonly schema: FastifySchema;
  readonly url: string;
  readonly route: { readonly config?: object };
  readonly openapiObject?: object;
  readonly swaggerObject?: object;
}

interface Parameter {
  readonly name: string;
  readonly required?: boolean;
  readonly style?: string;
  readonly schema: object;
}

/** One object schema for the parameters of a part, which @fastify/swagger takes apart again. */
function describePart(
  codec: Node,
  part: "params" | "query" | "headers",
  schemas: SchemaSet,
): object {
  const only = {
    params: undefined,
    query: undefined,
    headers: undefined,
    cookies: undefined,
    [part]: codec,
  };
  const parameters = describeParameters(
    { ...only, queryStyle: QUERY_STYLE },
    schemas,
  ) as Parameter[];
  // A union or a record has no fixed keys, and is one parameter that stands for the whole query.
  const isWhole =
    parameters.some(({ style }) => style === "form") && parameters[0]?.name === "query";
  return {
    type: "object",
    properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
    ...(isWhole && { style: "form", explode: true }),
  };
}

function describeRoute(
  { parts, replies }: RouteCodecs,
  schemas: SchemaSet,
  isV2: boolean,
): Described {
  const { params, query, headers, body } = parts;
  const described: Described = { response: {} };
  if (params) described.params = describePart(params, "params", schemas);
  if (query) described.querystring = describePart(query, "query", schemas);
  if (headers) described.headers = describePart(headers, "headers", schemas);
  if (body) described.body = schemas.add(asCodec(body.codec), "decode", body.format === "form");
  if (body?.format === "form") {
    const hasFile = search(body.codec, (node) => node.kind === "file");
    described.consumes = hasFile ? [MULTIPART] : [URL_ENCODED, MULTIPART];
  }
  for (const [status, codec] of replies) {
    if (codec === "fastify") continue;
    if (codec === "none") {
      described.response[status] = { type: "null", description: "No content" };
      continue;
    }
    const schema = schemas.add(asCodec(codec), "encode") as object;
    const { description } = descriptionOf(codec);
    const type = isProblem(codec) ? PROBLEM_TYPE : "application/json";
    described.response[status] = isV2 ? schema : { description, content: { [type]: { schema } } };
  }
  return described;
}

/** Describes all routes at once, since a definition's name depends on what else is in the document. */
function describeAll(routes: readonly Source[], document: Document): Map<Source, Described> {
  const isV2 = document.openapi === undefined;
  const schemas = new SchemaSet({
    target: isV2 || document.openapi.startsWith("3.0") ? "openapi-3.0" : "draft-2020-12",
    prefix: isV2 ? "#/definitions/" : "#/components/schemas/",
  });
  const schemes = new Map<string, object>();
  const describe = (route: Source): Described =>
    "parts" in route
      ? describeRoute(route, schemas, isV2)
      : describeEndpoint(route, schemas, schemes, isV2);
  const described = new Map(routes.map((route) => [route, describe(route)]));
  if (schemes.size && !isV2) {
    const components = (document.components ??= {});
    components.securitySchemes = { ...Object.fromEntries(schemes), ...components.securitySchemes };
  }
  const definitions = isV2
    ? (document.definitions ??= {})
    : ((document.components ??= {}).schemas ??= {});
  for (const [name, schema] of Object.entries(schemas.finish())) {
    if (Object.hasOwn(definitions, name)) {
      throw new DefinitionError(
        `swaggerTransform: the document has a schema named "${name}" already`,
      );
    }
    definitions[name] = schema;
  }
  return described;
}

const documents = /*#__PURE__*/ new WeakMap<Document, Map<Source, Described>>();

/**
 * The `transform` option of @fastify/swagger, which shows it the codecs of routes. A codec that
 * `describe` names becomes a component. Routes with no codec are left as they are.
 *
 * @example
 * await app.register(swagger, { openapi: { openapi: "3.1.0" }, transform: swaggerTransform });
 */
export function swaggerTransform(input: TransformInput): { schema: FastifySchema; url: string } {
  const { schema, url } = input;
  const route = documentedIn(input.route.config);
  if (!route) return { schema, url };
  const document: Document = input.openapiObject ?? input.swaggerObject ?? {};
  if (!documents.has(document)) documents.set(document, describeAll(route.all, document));
  const described = documents.get(document)?.get(route.source);
  if (!described) return { schema, url };
  const response = { ...(schema?.response as object), ...described.response };
  const hasReplies = Object.keys(response).length > 0;
  return { url, schema: { ...described, ...schema, response: hasReplies ? response : undefined } };
}
