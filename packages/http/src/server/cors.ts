// The server's side of the CORS protocol in the Fetch standard.
import { DefinitionError, describeValue, isObject, quote } from "@twoway/core/internal";
import type { Signature } from "../contract/endpoint.js";
import { fixedKeys } from "../contract/parameters.js";
import { isHeaderName, type HeaderList } from "../wire/headers.js";
import { withHeaderList, type Exchange, type Incoming } from "./exchange.js";

/** The `cors` option of `createHandler`. */
export interface CorsOptions {
  /** The origins whose pages may read replies, such as `["https://shop.example"]`, or `"*"` for all. */
  readonly origins: "*" | readonly string[] | ((origin: string) => boolean | Promise<boolean>);
  /** Lets those pages send cookies. It cannot be combined with `"*"`. */
  readonly credentials?: boolean | undefined;
  /** The request headers that pages may send, beside those that the contract needs. Default: any. */
  readonly allowHeaders?: readonly string[] | undefined;
  /** The reply headers that pages may read, beside those of `withHeaders`. */
  readonly exposeHeaders?: readonly string[] | undefined;
  /** The seconds for which a browser may keep the answer to a preflight. Default: 600. */
  readonly maxAge?: number | undefined;
}

/** The route that a method and a request's path lead to. */
export type RouteFinder = (method: string, incoming: Incoming) => Signature | undefined;

const KNOWN_OPTION = /^(origins|credentials|allowHeaders|exposeHeaders|maxAge)$/;

function wrong(reason: string): never {
  throw new DefinitionError(`createHandler, cors: ${reason}`);
}

/** Whether a browser could send this text as `Origin`. Apps have schemes of their own. */
function isOrigin(text: unknown): boolean {
  if (typeof text !== "string" || !/^[a-z][a-z\d+.-]*:\/\/[^\s/*?#]+$/.test(text)) return false;
  try {
    return !/^https?:/.test(text) || new URL(text).origin === text;
  } catch {
    return false;
  }
}

function checkCors(options: CorsOptions): void {
  if (!isObject(options as unknown)) wrong(`expected { origins }, got ${describeValue(options)}`);
  const { origins, credentials, allowHeaders = [], exposeHeaders = [], maxAge = 0 } = options;
  const unknown = Object.keys(options).find((key) => !KNOWN_OPTION.test(key));
  if (unknown !== undefined) wrong(`there is no option ${quote(unknown)}`);
  if (Array.isArray(origins)) {
    for (const origin of origins.filter((one) => !isOrigin(one))) {
      wrong(
        `${describeValue(origin)} is no origin; write it as a browser does, such as ` +
          '"https://shop.example", with no path, wildcard or default port',
      );
    }
  } else if (origins !== "*" && typeof origins !== "function") {
    wrong(`expected origins to be a list, a function or "*", got ${describeValue(origins)}`);
  }
  if (typeof (credentials ?? false) !== "boolean") wrong("credentials is true or false");
  if (origins === "*" && credentials)
    wrong('browsers refuse credentials with "*"; list the origins');
  for (const names of [allowHeaders, exposeHeaders]) {
    if (!Array.isArray(names) || !names.every(isHeaderName))
      wrong("expected a list of header names");
  }
  if (!Number.isSafeInteger(maxAge) || maxAge < 0) wrong("maxAge is a whole number of seconds");
}

/** The headers that a call to the route needs, by its contract. */
function requestHeadersOf({ headers, body, security = {}, responses }: Signature): string[] {
  const forSignIn = Object.values(security).flatMap((scheme) => {
    if (scheme.type === "apiKey") return scheme.in === "header" ? scheme.name : [];
    return scheme.type === "mutualTLS" ? [] : "authorization";
  });
  return [
    ...fixedKeys(headers, "cors"),
    ...forSignIn,
    ...(body.format === "none" ? [] : ["content-type"]),
    ...([...responses.values()].some(({ format }) => format === "events") ? ["last-event-id"] : []),
  ];
}

const replyHeadersOf = ({ responses }: Signature): string[] =>
  [...responses.values()].flatMap(({ headers }) => fixedKeys(headers, "cors"));

/** A header that lists some names, or no header for an empty list. */
const listing = (name: string, values: readonly string[]): HeaderList =>
  values.length ? [[name, [...new Set(values)].join(", ")]] : [];

/**
 * Answers preflights, and adds the CORS headers to every other reply, errors included. A request from
 * another origin is still served, as the protocol has it: the browser keeps the reply from the page.
 */
export function withCors(exchange: Exchange, options: CorsOptions, find: RouteFinder): Exchange {
  checkCors(options);
  const { origins, credentials, allowHeaders, exposeHeaders = [], maxAge = 600 } = options;

  async function isAllowed(origin: string): Promise<boolean> {
    if (typeof origins !== "function") return origins.includes(origin);
    // Any site can get the origin "null", from a sandboxed frame.
    if (!isOrigin(origin)) return false;
    try {
      return (await origins(origin)) === true;
    } catch (error) {
      console.error("cors.origins threw:", error);
      return false;
    }
  }

  /** The headers that let the request's origin in, or none. */
  async function grant(origin: string | null): Promise<HeaderList> {
    if (origins === "*") return [["access-control-allow-origin", "*"]];
    if (origin === null || !(await isAllowed(origin))) return [];
    const granted: HeaderList = [["access-control-allow-origin", origin]];
    if (credentials) granted.push(["access-control-allow-credentials", "true"]);
    return granted;
  }

  function preflightHeaders(incoming: Incoming, method: string): HeaderList {
    const endpoint = find(method, incoming);
    const asked = incoming.header("access-control-request-headers")?.split(",") ?? [];
    const names = allowHeaders
      ? [...allowHeaders, ...(endpoint ? requestHeadersOf(endpoint) : [])]
      : asked.map((name) => name.trim()).filter(isHeaderName);
    return [
      // A method with no route is allowed too, so that the page can read the 404 or 405.
      ...listing("access-control-allow-methods", [method].filter(isHeaderName)),
      ...listing("access-control-allow-headers", names),
      ["access-control-max-age", String(maxAge)],
      ["vary", "Access-Control-Request-Method, Access-Control-Request-Headers"],
    ];
  }

  // A cache must not hand one origin's reply to another, nor to a request that had no origin.
  const vary: HeaderList = origins === "*" ? [] : [["vary", "Origin"]];

  return async (incoming) => {
    const origin = incoming.header("origin");
    const granted = await grant(origin);
    const method = incoming.header("access-control-request-method");
    if (incoming.method === "OPTIONS" && origin !== null && method !== null) {
      const permits = granted.length ? preflightHeaders(incoming, method) : [];
      return { status: 204, headers: [...granted, ...vary, ...permits], body: null };
    }
    if (granted.length) {
      const endpoint = find(incoming.method, incoming);
      const exposed = [...exposeHeaders, ...(endpoint ? replyHeadersOf(endpoint) : [])];
      granted.push(...listing("access-control-expose-headers", exposed));
    }
    return withHeaderList(await exchange(incoming), [...granted, ...vary]);
  };
}
