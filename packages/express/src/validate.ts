import type { NextFunction, Request, RequestHandler, Response } from "express";
import type { AnyCodec, AnyField } from "@twoway/core/internal";
import {
  checkAdapterOptions,
  decodeBytes,
  decodeParts,
  DEFAULT_BODY_LIMIT,
  mergeParams,
  partsOf,
  PROBLEM_TYPE,
} from "@twoway/http/internal";
import type {
  AdapterOptions,
  FormBody,
  PartSource,
  Problem,
  Received,
} from "@twoway/http/internal";
import { dropUnread, headerOf, headersOf, readBytes } from "@twoway/node/internal";

/** The codecs for the parts of a request. A body is JSON, unless its codec is wrapped in `form`. */
export interface RequestCodecs {
  readonly params?: AnyCodec;
  readonly query?: AnyCodec;
  readonly body?: AnyField | FormBody;
}

/** Options for `validate`. */
export interface ValidateOptions extends AdapterOptions<Request> {
  /** The most bytes in a body, both before and after decompression. Default: 1 MiB. */
  readonly maxBytes?: number | undefined;
  /** Answers a request that is refused. Default: sends the problem details, with their status. */
  readonly onInvalid?:
    | ((problem: Problem, request: Request, response: Response, next: NextFunction) => unknown)
    | undefined;
}

type Part<Codecs, Name extends keyof RequestCodecs> = Codecs extends {
  readonly [K in Name]: infer C;
}
  ? Received<C>
  : Request[Name];

/** An Express handler whose request has the decoded parts. */
export type ValidatedHandler<Codecs> = RequestHandler<
  Part<Codecs, "params">,
  unknown,
  Part<Codecs, "body">,
  Part<Codecs, "query">
>;

const NAMES = { params: "params", query: "query", body: "body" } as const;

function sendProblem(problem: Problem, _request: Request, response: Response): void {
  response.status(problem.status).type(PROBLEM_TYPE).send(JSON.stringify(problem));
}

function sourceOf(request: Request, response: Response, limit: number): PartSource {
  const header = (name: string): string | null => headerOf(request.headers, name);
  return {
    url: request.url,
    params: () => request.params,
    headers: () => headersOf(request.headers),
    body: (body, options) =>
      decodeBytes(body, header, () => readBytes(request, response, limit), options),
  };
}

/**
 * Middleware that decodes `params`, `query` and `body` in place, or refuses the request. It reads
 * the body itself, so no body parser may come before it.
 *
 * @example
 * app.put("/orders/:id", validate({ params: ById, body: Order }), (request, response) => {
 *   reply(response, Order, save(request.params.id, request.body));
 * });
 */
export function validate<const Codecs extends RequestCodecs>(
  codecs: Codecs,
  options?: ValidateOptions,
): ValidatedHandler<Codecs>;
/**
 * Decodes the request, and then calls the handler. The result has Express's ordinary type, so it
 * fits beside any other middleware. If the handler rejects, the error goes to `next`, in Express 4 too.
 */
export function validate<const Codecs extends RequestCodecs>(
  codecs: Codecs,
  handler: ValidatedHandler<NoInfer<Codecs>>,
  options?: ValidateOptions,
): RequestHandler;
export function validate(
  codecs: RequestCodecs,
  second?: RequestHandler | ValidateOptions,
  third?: ValidateOptions,
): RequestHandler {
  const [handler, options = {}] =
    typeof second === "function" ? [second, third] : [undefined, second];
  checkAdapterOptions(options, ["maxBytes", "onInvalid"], "validate");
  const parts = partsOf(codecs, NAMES, "validate");
  const { maxBytes = DEFAULT_BODY_LIMIT, onInvalid = sendProblem } = options;

  async function run(request: Request, response: Response, next: NextFunction): Promise<unknown> {
    const source = sourceOf(request, response, maxBytes);
    const decoded = await decodeParts(parts, source, request, options);
    if (!decoded.ok) {
      if (parts.body) dropUnread(request, response);
      return onInvalid(decoded.problem, request, response, next);
    }
    const { params, query, body } = decoded.values;
    if (parts.params) request.params = mergeParams(request.params, params) as Request["params"];
    if (parts.query) {
      // In Express 5, `query` is a getter with no setter.
      const property = { value: query, writable: true, enumerable: true, configurable: true };
      Object.defineProperty(request, "query", property);
    }
    // `_body` tells the body parsers of Express 4 that the stream has been read.
    if (parts.body) Object.assign(request, { body, _body: true });
    return handler ? handler(request, response, next) : next();
  }

  return (request, response, next) => {
    // To `next`, a falsy error would mean that the request may go on.
    run(request, response, next).catch((error) =>
      next(error || new Error("A promise was rejected")),
    );
  };
}
