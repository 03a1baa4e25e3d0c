import type { Flat, Issue, Options } from "@twoway/core/internal";
import type { ReplyWith } from "../contract/body.js";
import type { Contract } from "../contract/definition.js";
import type { FormBody } from "../contract/body.js";
import type { Problem, RequestPart } from "../contract/problem.js";
import type {
  HeadersInput,
  OwnResponses,
  Received,
  RouteWith,
  Sent,
  SharedBy,
  WithResponses,
  WithShared,
} from "../contract/payloads.js";
import type { StatusOf } from "../contract/statuses.js";
import type { ValidationError } from "../contract/validation-error.js";
import type { StatusError } from "./status-error.js";

/** Settings for `fetch`, such as `credentials` and `cache`, and headers that no codec declares. */
export interface FetchInit extends Omit<RequestInit, "method" | "body" | "headers" | "signal"> {
  readonly headers?: HeadersInput;
}

/** The second argument of `fetch`. The headers are a plain object, so they can be spread. */
type SentInit = RequestInit & { method: string; headers: Record<string, string> };

// The first parameter is a URL or a `Request`, depending on the function's arity. TypeScript cannot
// express that, and with a union of signatures it would infer no parameter types.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Fetch = (urlOrRequest: any, init: SentInit) => Response | Promise<Response>;

/** Options for `createClient`. Its limits and `context` are for reading and writing values. */
export interface ClientOptions extends Omit<Options, "coerce"> {
  /** The prefix of every path. In a browser it may be relative, or left out. */
  readonly baseUrl?: string | URL | undefined;
  /**
   * Default: the global `fetch`. It is called as `(url, init)`, with the URL as a string. A
   * function of one parameter gets a `Request`, so you can pass a handler and bypass the network.
   */
  readonly fetch?: Fetch | undefined;
  /** Sent with every call. A function is called again for each one. */
  readonly headers?: HeadersInput | (() => HeadersInput | Promise<HeadersInput>) | undefined;
  /** Settings for `fetch` that apply to every call. */
  readonly init?: FetchInit | undefined;
  /**
   * The first element of the keys that `twoway/query` makes. Keys hold no `baseUrl`, so give each
   * client its own prefix where several share a cache. Default: `"twoway"`.
   */
  readonly keyPrefix?: string | undefined;
}

/** What every call takes, beside the parts of its request. */
export interface CallOptions {
  readonly signal?: AbortSignal | undefined;
  /** Sent as `Last-Event-ID`, to resume events after that one. It replaces a header of that name. */
  readonly lastEventId?: string | undefined;
  /** Overrides the client's `init`. */
  readonly init?: FetchInit | undefined;
}

type MayBeLeftOut<Part, B> = Part extends "cookies"
  ? true
  : undefined extends Sent<B>
    ? true
    : [Part, B extends FormBody ? true : false] extends ["body", false]
      ? false
      : {} extends Sent<B>
        ? true
        : false;

type Parts<D> = keyof D & (RequestPart | "cookies");

type OptionalParts<D, Part extends keyof D> = Part extends unknown
  ? MayBeLeftOut<Part, D[Part]> extends true
    ? Part
    : never
  : never;

type InputWith<D, Optional extends keyof D> = Flat<
  { readonly [K in Exclude<Parts<D>, Optional>]: Sent<D[K]> } & {
    readonly [K in Optional]?: Sent<D[K]>;
  } & ("headers" extends keyof D ? unknown : { readonly headers?: HeadersInput }) &
    CallOptions
>;

// The optional parts are found once. With `as` in the mapped types, TypeScript would do so at each use.
/** What a call to the route `D` takes. */
export type CallInput<D> = InputWith<D, OptionalParts<D, Parts<D>>>;

type IsOk<Status> = number extends Status
  ? boolean
  : Status extends number
    ? `${Status}` extends `2${string}`
      ? true
      : false
    : boolean;

/** One reply, decoded. */
export interface Reply<Status, Body> {
  /** Whether the status is 2xx. */
  readonly ok: IsOk<Status>;
  readonly status: Status;
  readonly body: Body;
  readonly headers: Headers;
  /** What decoding warned of, such as an enum value that this client does not know yet. */
  readonly warnings?: readonly Issue[];
  /** How many more warnings there were, where `maxIssues` has cut the list short. */
  readonly moreWarnings?: number;
}

type ReplyOf<Status, B> =
  B extends ReplyWith<unknown, { readonly headers: unknown }>
    ? Reply<Status, Received<B>> & { readonly typedHeaders: Received<B["~parts"]["headers"]> }
    : Reply<Status, Received<B>>;

type EachReply<R, Key extends keyof R, AllKeys> = Key extends number
  ? ReplyOf<Key, R[Key]>
  : ReplyOf<StatusOf<Key, AllKeys>, R[Key]>;

/** The two are kept apart, so that routes can share the work on the replies of their contracts. */
type Declared<Outer, Own> =
  | EachReply<Own, keyof Own, keyof Own | keyof Outer>
  | EachReply<Outer, Exclude<keyof Outer, keyof Own>, keyof Own | keyof Outer>;

type Replies<D, Outer> =
  | Declared<Outer, OwnResponses<D>>
  | ([Parts<D>] extends [never]
      ? never
      : D extends { readonly validation: ValidationError<infer Status, infer C> }
        ? Reply<Status, Received<C>>
        : Reply<400, Problem>);

/** The arguments of a function whose input may be left out if it requires nothing. */
type InputArgument<Input> = {} extends Input ? [input?: Input] : [input: Input];

/** The body of the 2xx replies among `R`. */
export type SuccessBody<R> = R extends { readonly ok: infer Ok; readonly body: infer Body }
  ? true extends Ok
    ? Body
    : never
  : never;

/** The errors that `orThrow` makes of the other replies among `R`. */
type StatusErrors<R> = R extends {
  readonly ok: infer Ok;
  readonly status: infer Status;
  readonly body: infer Body;
}
  ? false extends Ok
    ? StatusError<Status, Body, R extends { readonly typedHeaders: infer Typed } ? Typed : unknown>
    : never
  : never;

/** A client's function for one route. `R` is the union of the route's replies. */
export interface Call<Input, R> {
  (...input: InputArgument<Input>): Promise<R>;
  /**
   * The URL that a call would request, for a link, an image or an `EventSource`.
   *
   * @example
   * client.orders.get.url({ params: { id: 7n } }); // "/orders/7"
   */
  url(...input: InputArgument<Pick<Input, keyof Input & ("params" | "query")>>): string;
  /** Gives the body of a 2xx reply, and throws a `StatusError` for any other declared reply. */
  orThrow(...input: InputArgument<Input>): Promise<SuccessBody<R>>;
  /** Whether this function's `orThrow` threw the error for a declared reply. */
  isError(error: unknown): error is StatusErrors<R>;
}

type CallOf<D, Outer> = Call<CallInput<D>, Replies<D, Outer>>;

/**
 * A function for each route of a contract. `Outer` holds the replies of the contracts around it, and
 * `Shared` their parameters, headers and cookies.
 */
export type Client<A extends Contract, Outer = {}, Shared = {}> = Calls<
  A["routes"],
  WithResponses<Outer, A["options"]>,
  SharedBy<Shared, A["options"]>
>;

type Calls<R, Outer, Shared> = {
  readonly [K in keyof R]: R[K] extends RouteWith<infer D>
    ? CallOf<WithShared<Shared, D>, Outer>
    : R[K] extends Contract
      ? Client<R[K], Outer, Shared>
      : never;
};
