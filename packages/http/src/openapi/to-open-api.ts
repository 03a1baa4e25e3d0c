import {
  checkOptions,
  canonicalWire,
  DefinitionError,
  type Fields,
  type Json,
} from "@twoway/core/internal";
import { SchemaSet } from "@twoway/schema/internal";
import { endpointsOf } from "../contract/contract.js";
import type { Contract, Security } from "../contract/definition.js";
import { isSecured, type Endpoint } from "../contract/endpoint.js";
import { joinPath } from "../contract/path.js";
import { describeRequestBody, describeResponses } from "./bodies.js";
import { describeParameters } from "./parameters.js";

/** Options for `toOpenApi`. */
export interface OpenApiOptions {
  readonly title: string;
  /** The version of your API. */
  readonly version: string;
  readonly description?: string | undefined;
  readonly servers?: readonly { readonly url: string; readonly description?: string }[] | undefined;
}

/** An OpenAPI 3.1 document, as plain data that is yours to change. */
export type OpenApiDocument = {
  openapi: "3.1.1";
  info: { title: string; version: string; description?: string };
  servers?: { url: string; description?: string }[];
  /** Operations by path and by method. */
  paths: Record<string, Record<string, Record<string, unknown>>>;
  components: { schemas: Record<string, unknown>; securitySchemes?: Record<string, unknown> };
};

/** Adds a route's schemes to those of the document, and gives its security requirements. */
function describeSecurity(security: Security, schemes: Map<string, object>): object[] {
  return Object.entries(security).map(([name, { scopes = [], ...scheme }]) => {
    if (!/^[\w.-]+$/.test(name)) {
      throw new DefinitionError(
        `toOpenApi: name the security scheme "${name}" with letters, digits, ".", "-" and "_"`,
      );
    }
    if (canonicalWire((schemes.get(name) ?? scheme) as Json) !== canonicalWire(scheme as Json)) {
      throw new DefinitionError(`toOpenApi: two different security schemes are named "${name}"`);
    }
    schemes.set(name, JSON.parse(JSON.stringify(scheme)));
    return { [name]: [...scopes] };
  });
}

export function describeOperation(
  endpoint: Endpoint,
  schemas: SchemaSet,
  schemes: Map<string, object>,
): Record<string, unknown> {
  const { tags, security } = endpoint;
  const { operationId = endpoint.name, summary, description, deprecated } = endpoint.definition;
  const parameters = describeParameters(endpoint, schemas);
  const requestBody = describeRequestBody(endpoint.body, schemas);
  return {
    operationId,
    ...(summary && { summary }),
    ...(description && { description }),
    ...(tags.length > 0 && { tags: [...tags] }),
    ...(deprecated && { deprecated }),
    ...(isSecured(security) && { security: describeSecurity(security, schemes) }),
    ...(parameters.length > 0 && { parameters }),
    ...(requestBody && { requestBody }),
    responses: describeResponses(endpoint, schemas),
  };
}

/** An operation with the media types and statuses of another route that has its method and path. */
function withVariant(operation: Fields, variant: Fields): Fields {
  const at = (holder: unknown, key: string): Fields | undefined =>
    (holder as Record<string, Fields> | undefined)?.[key];
  function merged(first: unknown, second: unknown): unknown {
    const content = { ...at(second, "content"), ...at(first, "content") };
    return Object.keys(content).length
      ? { ...((first ?? second) as Fields), content }
      : (first ?? second);
  }
  const [own, other] = [at(operation, "responses"), at(variant, "responses")];
  const statuses = Object.keys({ ...own, ...other });
  const requestBody = merged(operation["requestBody"], variant["requestBody"]);
  return {
    ...operation,
    ...(requestBody !== undefined && { requestBody }),
    responses: Object.fromEntries(statuses.map((key) => [key, merged(own?.[key], other?.[key])])),
  };
}

/**
 * Describes a contract in OpenAPI 3.1. Requests are described as they are read and replies as they
 * are written. A codec that `describe` names is a component.
 *
 * @example
 * const document = toOpenApi(api, { title: "Shop", version: "1.0.0" });
 */
export function toOpenApi(api: Contract, options: OpenApiOptions): OpenApiDocument {
  checkOptions(options, ["title", "version", "description", "servers"]);
  const endpoints = endpointsOf(api, "toOpenApi");
  if (typeof options?.title !== "string" || typeof options.version !== "string") {
    throw new DefinitionError("toOpenApi: expected a title and a version, each a string");
  }
  const { title, version, description, servers } = options;
  const schemas = new SchemaSet({ prefix: "#/components/schemas/", discriminators: true });
  const schemes = new Map<string, object>();
  const ids = new Set<unknown>();
  const paths: OpenApiDocument["paths"] = {};
  for (const endpoint of endpoints) {
    const operation = describeOperation(endpoint, schemas, schemes);
    if (ids.has(operation.operationId)) {
      throw new DefinitionError(
        `toOpenApi: two routes have the operationId "${operation.operationId}"`,
      );
    }
    ids.add(operation.operationId);
    const path = joinPath(endpoint.segments, (name) => `{${name}}`) + endpoint.search;
    const [item, method] = [(paths[path] ??= {}), endpoint.method.toLowerCase()];
    item[method] = item[method] ? withVariant(item[method], operation) : operation;
  }
  return {
    openapi: "3.1.1",
    info: { title, version, ...(description && { description }) },
    ...(servers && { servers: servers.map((server) => ({ ...server })) }),
    paths,
    components: {
      schemas: schemas.finish(),
      ...(schemes.size > 0 && { securitySchemes: Object.fromEntries(schemes) }),
    },
  };
}
