import {
  childOf,
  checkEarly,
  DefinitionError,
  describeValue,
  OBJECT,
  QUERY_STYLE,
  wireTypes,
  type Node,
} from "@twoway/core/internal";
import { noBody } from "./body.js";
import type { Checked, Route, RouteDefinition } from "./definition.js";
import { bodyOf, responsesOf, type Endpoint } from "./endpoint.js";
import { parametersOf, type Parameter } from "./parameters.js";
import { segmentsOf, type Segment } from "./path.js";
import { withStyles } from "./styles.js";
import { isHeaderName } from "../wire/headers.js";

const METHOD = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/;
const KNOWN_KEY =
  /^(method|path|params|query|queryStyle|headers|body|responses|security|maxBytes|summary|description|tags|deprecated|operationId|meta)$/;

function fixedKeys(codec: Node | undefined, where: string): readonly Parameter[] {
  const parameters = codec ? parametersOf(codec) : [];
  if (!parameters) throw new DefinitionError(`${where}: expected an object codec`);
  return parameters;
}

function checkParams(segments: readonly Segment[], codec: Node | undefined, where: string): void {
  const inPath = segments.filter((segment) => segment.isParameter).map((segment) => segment.text);
  const declared = fixedKeys(codec, `${where}, params`).map(({ field }) => field.wireName);
  const uncovered = inPath.find((name) => !declared.includes(name));
  if (uncovered !== undefined) {
    throw new DefinitionError(
      `${where}: the path parameter ":${uncovered}" has no codec in params`,
    );
  }
  const unplaced = declared.find((name) => !inPath.includes(name));
  if (unplaced !== undefined) {
    throw new DefinitionError(`${where}: params has "${unplaced}", which is not in the path`);
  }
}

function checkHeaders(codec: Node | undefined, where: string): void {
  const seen = new Set<string>();
  for (const { field } of fixedKeys(codec, where)) {
    const name = field.wireName;
    if (!isHeaderName(name)) throw new DefinitionError(`${where}: "${name}" is no header name`);
    if (seen.has(name.toLowerCase())) {
      throw new DefinitionError(`${where}: "${name}" stands twice, as header names have no case`);
    }
    seen.add(name.toLowerCase());
  }
}

/**
 * A query or a form can hold only an object. A `lazy` codec is not checked until the first request.
 */
function checkKeyed(codec: Node | undefined, where: string): void {
  checkEarly(() => {
    if (!codec || wireTypes(codec, "decode") & OBJECT) return;
    throw new DefinitionError(`${where}: expected an object codec`);
  });
}

/** Checks a definition, and resolves it without the options of any contract. */
export function endpointOf(definition: RouteDefinition): Endpoint {
  const { method, path, maxBytes } = definition;
  if (!METHOD.test(method)) {
    throw new DefinitionError(
      `route: expected a method such as "GET", got ${describeValue(method)}`,
    );
  }
  const where = `${method} ${path}`;
  const unknown = Object.keys(definition).find((key) => !KNOWN_KEY.test(key));
  if (unknown !== undefined) throw new DefinitionError(`${where}: a route has no "${unknown}"`);

  // An import cycle leaves a key that is present but `undefined`, so that is refused.
  const [params, query, headers] = (["params", "query", "headers"] as const).map((part) =>
    part in definition ? childOf(definition[part], `${where}, ${part}`) : undefined,
  );
  const segments = segmentsOf(path, where);
  checkParams(segments, params, where);
  checkHeaders(headers, `${where}, headers`);

  const body = "body" in definition ? bodyOf(definition.body, `${where}, body`) : noBody;
  checkKeyed(query, `${where}, query`);
  if (body.format === "form") checkKeyed(body.codec, `${where}, form`);
  if (body.format === "events") throw new DefinitionError(`${where}: only a reply can be events`);
  if (body.format !== "none" && (method === "GET" || method === "HEAD")) {
    throw new DefinitionError(`${where}: a ${method} request has no body`);
  }
  const responses = responsesOf(definition.responses, where);
  if (!responses.size) throw new DefinitionError(`${where}: responses has no status`);
  if (method === "HEAD" && [...responses.values()].some(({ format }) => format !== "none")) {
    throw new DefinitionError(`${where}: a reply to HEAD has no body; declare noBody`);
  }
  checkLimit(maxBytes, where);

  const { security, tags = [] } = definition;
  const queryStyle = withStyles(QUERY_STYLE, definition.queryStyle, query, `${where}, queryStyle`);
  const parts = { params, query, queryStyle, headers, body, responses };
  return { name: "", keys: [], method, segments, ...parts, security, maxBytes, tags, definition };
}

/** Refuses a limit such as `NaN` or `"1mb"`, which would have no effect. */
export function checkLimit(maxBytes: unknown, where: string): void {
  if (maxBytes === undefined || (typeof maxBytes === "number" && maxBytes >= 0)) return;
  throw new DefinitionError(
    `${where}: maxBytes is a number of bytes, not ${describeValue(maxBytes)}`,
  );
}

/** One method on one path, with codecs for its request and for each of its replies. */
export function route<const D extends RouteDefinition>(definition: D & Checked<D>): Route<D> {
  endpointOf(definition);
  return Object.freeze({ kind: "route", definition: Object.freeze<D>({ ...definition }) });
}
