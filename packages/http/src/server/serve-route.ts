// One request to one route, from `context` to the encoded reply.
import { checkEarly, writerOf } from "@twoway/core/internal";
import { isSecured, labelOf, pathOf, type Endpoint, type RouteInfo } from "../contract/endpoint.js";
import { isDeclaredError } from "./declared-error.js";
import { isResponse, withHeaderList, type Incoming, type Outgoing } from "./exchange.js";
import { chainOf, runSteps, type RouteFunction } from "./middleware.js";
import { bodyReader, DEFAULT_BODY_LIMIT } from "./read-body.js";
import { readRequest, type DecodedRequest } from "./read-request.js";
import { Refusal, refuse, RefusedInput, refuseIssues } from "./refusal.js";
import type { ContextInput, HandlerOptions } from "./types.js";
import { writeReply } from "./write-reply.js";

/** The state of one request. */
interface Call {
  readonly incoming: Incoming;
  /** The segments of the request's path, still escaped. */
  readonly path: readonly string[];
  readonly rawBody: ContextInput["rawBody"];
  /** The innermost context so far. The callbacks of the reply's codec get it. */
  context?: unknown;
  decoded?: Promise<DecodedRequest>;
  replyHeaders?: Headers;
}

/** Bun closes a connection that has been idle for 10 seconds, and may do so up to 4 seconds early. */
const DEFAULT_KEEP_ALIVE = 5000;

/** Work that stopped because the client left has not failed. */
const isAbort = (error: unknown, incoming: Incoming): boolean =>
  incoming.gone() && (error as Error | undefined)?.name === "AbortError";

export function routeInfoOf(endpoint: Endpoint): RouteInfo {
  return Object.freeze({
    name: endpoint.name,
    method: endpoint.method,
    path: pathOf(endpoint),
    security: isSecured(endpoint.security) ? endpoint.security : undefined,
    meta: endpoint.definition.meta ?? {},
  });
}

export function serveRoute(
  endpoint: Endpoint,
  routeFunction: RouteFunction,
  settings: HandlerOptions,
): (incoming: Incoming, path: readonly string[]) => Promise<Outgoing | Response> {
  for (const [status, body] of endpoint.responses) {
    if ("codec" in body)
      checkEarly(() => writerOf(body.codec, `${labelOf(endpoint)}, the reply ${status}`));
  }
  const { steps, run } = chainOf(routeFunction);
  const { context: makeContext, onError, onIssues, messages } = settings;
  const { maxDepth, maxDigits, maxIssues, keepAlive = DEFAULT_KEEP_ALIVE } = settings;
  const maxBytes = endpoint.maxBytes ?? settings.maxBytes ?? DEFAULT_BODY_LIMIT;
  const route = routeInfoOf(endpoint);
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

  /** Decodes a request. It throws a `RefusedInput` if the request does not fit. */
  async function decode(call: Call, context: unknown): Promise<DecodedRequest> {
    const { incoming, path, rawBody } = call;
    const options = { context, maxDepth, maxDigits, maxIssues };
    const locale = localeFor(incoming);
    const decoded = await readRequest(endpoint, incoming, path, rawBody, {
      ...options,
      unknownKeys: settings.unknownKeys,
      maxBytes,
      locale,
    });
    if (!decoded.issues.length) return decoded;
    await onIssues?.(decoded.issues, infoOf(incoming));
    throw new RefusedInput(
      refuseIssues(decoded.issues, { locale, messages }, endpoint.validation, options),
    );
  }

  const decodeOnce = (call: Call, context: unknown): Promise<DecodedRequest> =>
    (call.decoded ??= decode(call, context));

  async function callRoute(call: Call, context: unknown): Promise<unknown> {
    call.context = context;
    const { params, query, headers, cookies, body, warnings, moreWarnings } = await decodeOnce(
      call,
      context,
    );
    return run({
      params,
      query,
      headers,
      cookies,
      body,
      context,
      warnings,
      moreWarnings,
      route,
      host: call.incoming.host ?? [],
      get request() {
        return call.incoming.request();
      },
    });
  }

  const contextInput = ({ incoming, rawBody }: Call): ContextInput => ({
    get request() {
      return incoming.request();
    },
    host: incoming.host ?? [],
    route,
    rawBody,
  });

  function middlewareInput(call: Call, context: unknown, next: unknown): object {
    call.context = context;
    const { incoming, rawBody } = call;
    return {
      get request() {
        return incoming.request();
      },
      get replyHeaders() {
        return (call.replyHeaders ??= new Headers());
      },
      host: incoming.host ?? [],
      route,
      rawBody,
      context,
      next,
      async input() {
        const { params, query, headers, cookies, body } = await decodeOnce(call, context);
        return { params, query, headers, cookies, body };
      },
    };
  }

  const write = ({ incoming, context }: Call, reply: unknown): Outgoing =>
    writeReply(endpoint, reply, {
      options: { context, maxDepth, maxDigits, maxIssues },
      keepAlive,
      headersOnly: incoming.method === "HEAD",
      signal: () => incoming.request().signal,
      async report(error) {
        if (!isAbort(error, incoming)) await report(error, incoming);
      },
    });

  async function serve(call: Call): Promise<Outgoing | Response> {
    const context = makeContext && (await makeContext(contextInput(call)));
    if (isResponse(context)) return context;
    if (!steps.length) return write(call, await callRoute(call, context));
    const reply = await runSteps(
      steps,
      context,
      (inner, next) => middlewareInput(call, inner, next),
      (inner) => callRoute(call, inner),
    );
    return write(call, reply);
  }

  async function recover(call: Call, error: unknown): Promise<Outgoing | Response> {
    if (error instanceof RefusedInput) return error.reply;
    if (error instanceof Refusal) return refuse(error.status, error.message);
    // The client has gone, so nobody reads this reply.
    if (isAbort(error, call.incoming)) return refuse(400, "The request was aborted.");
    let failure = error;
    try {
      if (isDeclaredError(error)) return write(call, error);
    } catch (unfit) {
      const reason = `a declared error cannot be sent: ${(unfit as Error | undefined)?.message}`;
      failure = new TypeError(reason, { cause: error });
    }
    const given = await report(failure, call.incoming);
    return isResponse(given) ? given : refuse(500);
  }

  return (incoming, path) => {
    const call: Call = { incoming, path, rawBody: bodyReader(incoming, maxBytes) };
    const reply = serve(call).catch((error: unknown) => recover(call, error));
    if (!steps.length) return reply;
    return reply.then((outgoing) => withHeaderList(outgoing, [...(call.replyHeaders ?? [])]));
  };
}
