import type { Flat, Issue, Locale, Options } from "@twoway/core/internal";
import type { NoBody, ReplyWith } from "../contract/body.js";
import type { Contract } from "../contract/definition.js";
import type { MergedMeta, MetaOf, RouteInfo } from "../contract/endpoint.js";
import type { RequestPart } from "../contract/problem.js";
import type {
  HeadersInput,
  OwnResponses,
  PartOf,
  Received,
  RouteWith,
  Sent,
  SetCookie,
  SharedBy,
  WithResponses,
  WithShared,
} from "../contract/payloads.js";
import type { StatusOf } from "../contract/statuses.js";
import type { CorsOptions } from "./cors.js";

/** A plain Fetch function, which never rejects. Its other arguments are passed on as `host`. */
export type Handler = (request: Request, ...host: unknown[]) => Promise<Response>;

/** What `context` gets. */
export interface ContextInput {
  readonly request: Request;
  /** What the handler got after the request: `[env, ctx]` on Workers, `[request, response]` on Node. */
  readonly host: readonly unknown[];
  readonly route: RouteInfo;
  /** The body's exact bytes, within the limit. Decoding reads the same bytes afterwards. */
  readonly rawBody: () => Promise<Uint8Array<ArrayBuffer>>;
}

type MetasIn<R> = {
  [K in keyof R]: R[K] extends RouteWith<infer D>
    ? MetaOf<D>
    : R[K] extends Contract<infer Inner>
      ? MetasIn<Inner>
      : never;
}[keyof R];

/** What `context` gets for the routes `R`, whose `meta` is known. */
interface ContextInputFor<R> extends Omit<ContextInput, "route"> {
  readonly route: string extends keyof R ? RouteInfo : RouteInfo<MergedMeta<MetasIn<R>>>;
}

/** The decoded parts of a request, as a middleware gets them. */
export interface DecodedInput {
  readonly params: unknown;
  readonly query: unknown;
  readonly headers: unknown;
  readonly cookies: unknown;
  readonly body: unknown;
}

/** What `onError`, `onIssues` and `locale` are told of a request. */
type Matched = { readonly request: Request; readonly route: RouteInfo };

/** What the function for the route `D` gets. A part that is not declared is `undefined`. */
export interface RouteInput<D, Context = unknown> {
  readonly params: Received<PartOf<D, "params">>;
  readonly query: Received<PartOf<D, "query">>;
  readonly headers: Received<PartOf<D, "headers">>;
  readonly cookies: Received<PartOf<D, "cookies">>;
  readonly body: Received<PartOf<D, "body">>;
  readonly context: Context;
  readonly route: RouteInfo<MetaOf<D>>;
  /** What the handler got after the request. */
  readonly host: readonly unknown[];
  /** Its `signal` aborts when the client goes away. */
  readonly request: Request;
  /** What decoding warned of, such as a value that a `fallback` replaced. */
  readonly warnings: readonly (Issue & { readonly in: RequestPart })[];
  /** How many more warnings there were, where `maxIssues` has cut the list short. */
  readonly moreWarnings?: number | undefined;
}

/** Required, unless `{}` will do for it. */
type Member<Key extends string, T> = {} extends T
  ? { readonly [K in Key]?: T }
  : { readonly [K in Key]: T };

type CookiesToSet<Values> = {
  readonly [K in keyof Values]: SetCookie<Exclude<Values[K], undefined>>;
};

/** The `headers` and `cookies` for a reply that declares `Parts`. */
type PartsToSend<Parts> = (Parts extends { readonly headers: infer C }
  ? Member<"headers", Sent<C> & Readonly<Record<string, unknown>>>
  : { readonly headers?: HeadersInput }) &
  (Parts extends { readonly cookies: infer C }
    ? Member<"cookies", CookiesToSet<Sent<C>>>
    : unknown);

/** What a route's function gives to send the declared reply `B`. */
export type ReplyToSend<Status, B> = B extends NoBody
  ? { readonly status: Status; readonly headers?: HeadersInput; readonly body?: undefined }
  : B extends ReplyWith<infer Inner, infer Parts>
    ? Flat<Omit<ReplyToSend<Status, Inner>, "headers"> & PartsToSend<Parts>>
    : { readonly status: Status; readonly headers?: HeadersInput; readonly body: Sent<B> };

/** What a route's function gives: one of the statuses in `R`, with its body. */
export type RouteReply<R> = EachReply<R, keyof R, keyof R>;

type EachReply<R, Key extends keyof R, AllKeys> = Key extends number
  ? ReplyToSend<Key, R[Key]>
  : ReplyToSend<StatusOf<Key, AllKeys>, R[Key]>;

/** The two are kept apart, so that routes can share the work on the replies of their contracts. */
type AnyReply<Outer, Own> =
  | EachReply<Own, keyof Own, keyof Own | keyof Outer>
  | EachReply<Outer, Exclude<keyof Outer, keyof Own>, keyof Own | keyof Outer>;

/**
 * A function for each route of a contract. `Outer` holds the replies of the contracts around it, and
 * `Shared` their parameters, headers and cookies.
 */
export type Handlers<A extends Contract, Context = unknown, Outer = {}, Shared = {}> = {
  // Kept inline: with an alias, TypeScript would work out its arguments many times for each route.
  readonly [K in keyof A["routes"]]: A["routes"][K] extends RouteWith<infer D>
    ? (
        input: RouteInput<WithShared<SharedBy<Shared, A["options"]>, D>, Context>,
      ) => Awaitable<AnyReply<WithResponses<Outer, A["options"]>, OwnResponses<D>>>
    : A["routes"][K] extends Contract
      ? Handlers<
          A["routes"][K],
          Context,
          WithResponses<Outer, A["options"]>,
          SharedBy<Shared, A["options"]>
        >
      : never;
};

type Awaitable<T> = T | Promise<T>;

/** Options for `createHandler`. */
export interface HandlerOptions<Context = unknown, Input = ContextInput> extends Pick<
  Options,
  "messages" | "unknownKeys" | "maxDepth" | "maxDigits" | "maxIssues"
> {
  /**
   * Runs once a route has matched, and before anything is decoded. Routes get its value as
   * `context`, and codecs' callbacks as `ctx.context`. Returning a `Response` ends the request.
   * Inline routes infer that value if the options come first: `{ contract, context }`. If they come
   * last, annotate the parameter as `ContextInput`.
   */
  readonly context?: (input: Input) => Awaitable<Context | Response>;
  /**
   * Called with anything thrown, and with the error for a reply that is invalid or whose stream
   * fails. The client gets a 500 with no details, unless this returns a `Response`. A reply that
   * has already begun is cut off. Default: `console.error`.
   */
  readonly onError?: (error: unknown, info: Matched) => unknown;
  /** Gets the issues of a request that is refused as invalid, each with any `cause`. */
  readonly onIssues?: (
    issues: readonly (Issue & { readonly in: RequestPart })[],
    info: Matched,
  ) => unknown;
  /** Words the issues and warnings of a request for people. A function picks one for each request. */
  readonly locale?: Locale | ((info: Matched) => Locale | undefined) | undefined;
  /** Lets pages from other origins call the routes. */
  readonly cors?: CorsOptions | undefined;
  /** The most bytes in a request's body. Default: 1 MiB. */
  readonly maxBytes?: number | undefined;
  /** Where the handler is mounted, if the host leaves that in the URL: `"/api"`. */
  readonly basePath?: string | undefined;
  /** The milliseconds between comments that keep a quiet event stream open. Default: 5,000. 0: none. */
  readonly keepAlive?: number | undefined;
}

/** The options beside their contract. `context` is required when the routes need a context. */
export type ContractWithOptions<A extends Contract, Context> = {
  readonly contract: A;
} & HandlerOptions<Context, ContextInputFor<NoInfer<A>["routes"]>> &
  (undefined extends Context ? unknown : { readonly context: unknown });

/** Makes the `context` option required when the routes need a context. */
export type OptionsArgument<Context, R> =
  | [options: HandlerOptions<Context, ContextInputFor<R>> & { readonly context: unknown }]
  | (undefined extends Context ? [options?: HandlerOptions<Context, ContextInputFor<R>>] : never);

/** While TypeScript has nothing to infer a context from, it is `never` for the calls to `use` inside. */
export type OrUnknown<Context> = [Context] extends [never] ? unknown : Context;
