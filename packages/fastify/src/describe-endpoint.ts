// Turns the OpenAPI operation of a contract's route into the schema that @fastify/swagger reads.
import { describeOperation, type Endpoint } from "@twoway/http/internal";
import type { SchemaSet } from "@twoway/schema/internal";
import { fastifyName } from "./path.js";

/** A route's `schema`, with JSON Schemas in place of codecs. */
export type Described = Record<string, unknown> & { response: Record<string, object> };

type Content = Record<string, { schema: object }>;

interface Operation {
  parameters?: { name: string; in: string; required?: boolean; schema: object }[];
  requestBody?: { content: Content };
  responses: Record<
    string,
    { description: string; content?: Content; headers?: Record<string, { schema: object }> }
  >;
  security?: object;
}

const PARTS = { path: "params", query: "querystring", header: "headers", cookie: "cookies" };

/** Swagger 2 has one schema for all content types, and other security schemes. */
export function describeEndpoint(
  endpoint: Endpoint,
  schemas: SchemaSet,
  schemes: Map<string, object>,
  isV2: boolean,
): Described {
  const operation = describeOperation(endpoint, schemas, schemes) as unknown as Operation;
  const { parameters = [], requestBody, responses, security, ...words } = operation;
  const described: Described = { ...words, ...(!isV2 && { security }), response: {} };
  const bodyOf = (content: Content): object =>
    isV2 ? (Object.values(content)[0]?.schema ?? {}) : { content };

  for (const [place, part] of Object.entries(PARTS)) {
    const own = parameters.filter((parameter) => parameter.in === place);
    if (!own.length) continue;
    const nameOf = place === "path" ? fastifyName : String;
    described[part] = {
      type: "object",
      properties: Object.fromEntries(own.map(({ name, schema }) => [nameOf(name), schema])),
      required: own.filter(({ required }) => required).map(({ name }) => nameOf(name)),
    };
  }
  if (requestBody) described.body = bodyOf(requestBody.content);
  for (const [status, { description, content, headers }] of Object.entries(responses)) {
    const written = Object.entries(headers ?? {}).map(([name, { schema }]) => [name, schema]);
    const rest = { description, ...(headers && { headers: Object.fromEntries(written) }) };
    if (!content) described.response[status] = { ...rest, type: "null" };
    else described.response[status] = isV2 ? bodyOf(content) : { ...rest, content };
  }
  return described;
}
