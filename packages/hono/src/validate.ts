import type { Context, Env, MiddlewareHandler } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { AnyCodec, AnyField, Infer, Encoded } from "@twoway/core/internal";
import {
  checkAdapterOptions,
  decodeBytes,
  decodeParts,
  DEFAULT_BODY_LIMIT,
  form,
  partsOf,
  PROBLEM_TYPE,
} from "@twoway/http/internal";
import type { AdapterOptions, PartSource, Problem } from "@twoway/http/internal";
import { readBytes } from "./read-bytes.js";

/** The codecs for the parts of a request, by the names that `c.req.valid` takes. */
export interface RequestCodecs {
  readonly param?: AnyCodec;
  readonly query?: AnyCodec;
  readonly header?: AnyCodec;
  readonly json?: AnyField;
  readonly form?: AnyCodec;
}

/** Options for `validate`. */
export interface ValidateOptions<E extends Env = Env> extends AdapterOptions<Context<E>> {
  /** The most bytes in a body. Default: 1 MiB. */
  readonly maxBytes?: number | undefined;
  /** Answers a request that is refused. Default: sends the problem details, with their status. */
  readonly onInvalid?:
    ((problem: Problem, c: Context<E>) => Response | Promise<Response>) | undefined;
}

/** Hono's client sends every part but JSON as strings, or in a form as files. */
type Strings<W, Value> = { [K in keyof W]: W[K] extends readonly unknown[] ? Value[] : Value };

type Sent<Name, C extends AnyField> = Name extends "json"
  ? Encoded<C>
  : Strings<Required<Encoded<C>>, Name extends "form" ? string | Blob : string> extends infer All
    ? { [K in keyof Encoded<C>]: All[K & keyof All] }
    : never;

/** What Hono's client sends for these codecs, and what `c.req.valid` gives. */
export interface ValidatedInput<Codecs> {
  in: { -readonly [K in keyof Codecs]: Sent<K, Extract<Codecs[K], AnyField>> };
  out: { -readonly [K in keyof Codecs]: Infer<Extract<Codecs[K], AnyField>> };
}

const NAMES = {
  param: "params",
  query: "query",
  header: "headers",
  json: "body",
  form: "body",
} as const;

function sendProblem<E extends Env>(problem: Problem, c: Context<E>): Response {
  const status = problem.status as ContentfulStatusCode;
  return c.newResponse(JSON.stringify(problem), status, { "content-type": PROBLEM_TYPE });
}

function sourceOf({ req }: Context, limit: number): PartSource {
  const header = (name: string): string | null => req.header(name) ?? null;
  return {
    url: req.url,
    params: () => req.param(),
    headers: () => [...req.raw.headers],
    body: (body, options) => decodeBytes(body, header, () => readBytes(req, limit), options),
  };
}

/**
 * Middleware that decodes the parts of a request for `c.req.valid`, or refuses the request.
 *
 * @example
 * app.put("/orders/:id", validate({ param: ById, json: Order }), (c) =>
 *   reply(c, Order, save(c.req.valid("param").id, c.req.valid("json"))),
 * );
 */
export function validate<
  const Codecs extends RequestCodecs,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Hono's default, which fits every app
  E extends Env = any,
  Path extends string = string,
>(
  codecs: Codecs,
  options: ValidateOptions<E> = {},
): MiddlewareHandler<E, Path, ValidatedInput<Codecs>> {
  checkAdapterOptions(options, ["maxBytes", "onInvalid"], "validate");
  const given = "form" in codecs ? { ...codecs, form: form(codecs.form as AnyCodec) } : codecs;
  const parts = partsOf(given, NAMES, "validate");
  const names = Object.keys(codecs) as (keyof RequestCodecs)[];
  const { maxBytes = DEFAULT_BODY_LIMIT, onInvalid = sendProblem } = options;

  return async (c, next) => {
    const decoded = await decodeParts<Context<E>>(parts, sourceOf(c, maxBytes), c, options);
    if (!decoded.ok) return onInvalid(decoded.problem, c);
    for (const name of names) c.req.addValidatedData(name, decoded.values[NAMES[name]] as object);
    return next();
  };
}
