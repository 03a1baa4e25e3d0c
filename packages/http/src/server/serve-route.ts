// One request to one route, from `context` to the encoded reply.
import { checkEarly, writerOf } from "@twoway/core/internal";
import { isSecured, labelOf, pathOf, type Endpoint, type RouteInfo } from "../contract/endpoint.js";
import { isResponse, type Incoming, type Outgoing } from "./exchange.js";
import { bodyReader } from "./read-body.js";
import { readRequest } from "./read-request.js";
import { Refusal, refuse, refuseIssues } from "./refusal.js";
import type { HandlerOptions } from "./types.js";
import { writeReply } from "./write-reply.js";

export type RouteFunction = (input: object) => unknown;

const DEFAULT_MAX_BYTES = 1_048_576;
/** Bun closes a connection that has been idle for 10 seconds, and may do so up to 4 seconds early. */
const DEFAULT_KEEP_ALIVE = 5000;

/** Work that stopped because the client left has not failed. */
const isAbort = (error: unknown, incoming: Incoming): boolean =>
  incoming.gone() && (error as Error | undefined)?.name === "AbortError";

export function serveRoute(
  endpoint: Endpoint,
  run: RouteFunction,
  settings: HandlerOptions,
): (incoming: Incoming, path: readonly string[]) => Promise<Outgoing | Response> {
  for (const [status, body] of endpoint.responses) {
    if ("codec" in body)
      checkEarly(() => writerOf(body.codec, `${labelOf(endpoint)}, the reply ${status}`));
  }
  const { context: makeContext, onError, onIssues, messages } = settings;
  const { maxDepth, maxDigits, maxIssues, keepAlive = DEFAULT_KEEP_ALIVE } = settings;
  const maxBytes = endpoint.maxBytes ?? settings.maxBytes ?? DEFAULT_MAX_BYTES;
  const route: RouteInfo = Object.freeze({
    name: endpoint.name,
    method: endpoint.method,
    path: pathOf(endpoint),
    security: isSecured(endpoint.security) ? endpoint.security : undefined,
    meta: endpoint.definition.meta ?? {},
  });
  const infoOf = (incoming: Incoming) => ({ request: incoming.request(), route });
  const localeFor = (incoming: Incoming) =>
    typeof settings.locale === "function" ? settings.locale(infoOf(incoming)) : settings.locale;

  async function report(error: unknown, incoming: Incoming): Promise<unknown> {
    try {
      if (onError) return await onError(error, infoOf(incoming));
    } catch (second) {
      console.error("onError threw:", second);
    }
    return void console.error("%s failed:", labelOf(endpoint), error);
  }

  async function serve(incoming: Incoming, path: readonly string[]): Promise<Outgoing | Response> {
    const rawBody = bodyReader(incoming, maxBytes);
    const context =
      makeContext &&
      (await makeContext({
        get request() {
          return incoming.request();
        },
        route,
        rawBody,
      }));
    if (isResponse(context)) return context;

    const options = { context, maxDepth, maxDigits, maxIssues };
    const locale = localeFor(incoming);
    const reading = { ...options, maxBytes, locale };
    const decoded = await readRequest(endpoint, incoming, path, rawBody, reading);
    const { params, query, headers, cookies, body, issues, warnings } = decoded;
    if (issues.length) {
      await onIssues?.(issues, infoOf(incoming));
      return refuseIssues(issues, { locale, messages }, endpoint.validation, options);
    }

    const reply = await run({
      params,
      query,
      headers,
      cookies,
      body,
      context,
      warnings,
      get request() {
        return incoming.request();
      },
    });
    return writeReply(endpoint, reply, {
      options,
      keepAlive,
      headersOnly: incoming.method === "HEAD",
      signal: () => incoming.request().signal,
      async report(error) {
        if (!isAbort(error, incoming)) await report(error, incoming);
      },
    });
  }

  return (incoming, path) =>
    serve(incoming, path).catch(async (error: unknown) => {
      if (error instanceof Refusal) return refuse(error.status, error.message);
      // The client has gone, so nobody reads this reply.
      if (isAbort(error, incoming)) return refuse(400, "The request was aborted.");
      const given = await report(error, incoming);
      return isResponse(given) ? given : refuse(500);
    });
}
