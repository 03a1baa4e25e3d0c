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
import {
  bodyOf,
  responsesOf,
  TEXT_PARTS,
  type Endpoint,
  type TextPart,
  type TextParts,
} from "./endpoint.js";
import { checkCookies, checkHeaders, fixedKeys } from "./parameters.js";
import { namesIn, segmentsOf, type Segment } from "./path.js";
import { withStyles } from "./styles.js";

const METHOD = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/;
const QUERY_AND_LABEL = /(\?[\w.~-]+(=[\w.~-]*)?(&[\w.~-]+(=[\w.~-]*)?)*)?(#[\w.~=&-]+)?$/;
const KNOWN_KEY =
  /^(method|path|params|query|queryStyle|headers|cookies|body|responses|security|maxBytes|summary|description|tags|deprecated|operationId|meta)$/;

export function checkParams(
  segments: readonly Segment[],
  declared: readonly string[],
  where: string,
): void {
  const inPath = namesIn(segments);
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

/**
 * A query or a form can hold only an object. A `lazy` codec is not checked until the first request.
 */
export function checkKeyed(codec: Node | undefined, where: string): void {
  checkEarly(() => {
    if (!codec || wireTypes(codec, "decode") & OBJECT) return;
    throw new DefinitionError(`${where}: expected an object codec`);
  });
}

/** Checks the `params`, `query`, `headers` and `cookies` of a route or a contract. */
export function textPartsOf(
  owner: { readonly [Part in TextPart]?: unknown },
  where: string,
): TextParts {
  // An import cycle leaves a key that is present but `undefined`, so that is refused.
  const [params, query, headers, cookies] = TEXT_PARTS.map((part) =>
    part in owner ? childOf(owner[part], `${where}, ${part}`) : undefined,
  );
  fixedKeys(params, `${where}, params`);
  checkKeyed(query, `${where}, query`);
  checkHeaders(headers, `${where}, headers`);
  checkCookies(cookies, `${where}, cookies`);
  return { params, query, headers, cookies };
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

  const texts = textPartsOf(definition, where);
  const declared = fixedKeys(texts.params, where);
  const [search = ""] = QUERY_AND_LABEL.exec(path) ?? [];
  const segments = segmentsOf(search ? path.slice(0, -search.length) : path, declared, where);
  checkParams(segments, declared, where);

  const body = "body" in definition ? bodyOf(definition.body, `${where}, body`) : noBody;
  if (body.format === "form") checkKeyed(body.codec, `${where}, form`);
  if ("headers" in body || "cookies" in body) {
    throw new DefinitionError(`${where}: declare a request's headers and cookies beside its body`);
  }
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
  const queryStyle = withStyles(
    QUERY_STYLE,
    definition.queryStyle,
    texts.query,
    `${where}, queryStyle`,
  );
  const parts = { ...texts, search, queryStyle, body, responses };
  return { name: "", keys: [], method, segments, ...parts, security, maxBytes, tags, definition };
}

/** Refuses a limit such as `NaN` or `"1mb"`, which would have no effect. */
export function checkLimit(maxBytes: unknown, where: string): void {
  if (maxBytes === undefined || (typeof maxBytes === "number" && maxBytes >= 0)) return;
  throw new DefinitionError(
    `${where}: maxBytes is a number of bytes, not ${describeValue(maxBytes)}`,
  );
}

/**
 * One method on one path, with codecs for its request and for each of its replies.
 *
 * @example
 * const get = route({
 *   method: "GET",
 *   path: "/orders/:id",
 *   params: t.object({ id: t.int64 }),
 *   responses: { 200: Order, 404: problem },
 * });
 */
export function route<const D extends RouteDefinition>(definition: D & Checked<D>): Route<D> {
  endpointOf(definition);
  return Object.freeze({ kind: "route", definition: Object.freeze<D>({ ...definition }) });
}
