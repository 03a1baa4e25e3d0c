// `use` learns the types of its routes from the place where its result goes. That type is `H` here:
// a route's function, or an object of them.
import type { Flat } from "@twoway/core/internal";
import type { MergedMeta, RouteInfo } from "../contract/endpoint.js";
import type { ContextInput, DecodedInput } from "./types.js";

/** What `next` gives: the reply from further in, not yet encoded. Return it to send it. */
export interface NextReply<Added = {}> {
  readonly status: number;
  readonly body?: unknown;
  /** Only a type: what was added to the context. */
  readonly "~added": Added;
}

/** What a middleware gets. */
export interface MiddlewareInput<
  Context = unknown,
  Meta = RouteInfo["meta"],
  Input = DecodedInput,
> extends Omit<ContextInput, "route"> {
  readonly route: RouteInfo<Meta>;
  /** The value of the `context` option, with what earlier middleware has added. */
  readonly context: Context;
  /** Decodes the request, once. If it does not fit, this throws, and the handler refuses it. */
  readonly input: () => Promise<Input>;
  /** Headers for whatever reply is sent, an error too. */
  readonly replyHeaders: Headers;
  /** Runs the rest, with `added` in the context. It rejects with whatever the rest throws. */
  readonly next: <Added extends object = {}>(added?: Added) => Promise<NextReply<Added>>;
}

/** What a middleware returns: the result of `next`, or a reply of its own. */
export type MiddlewareResult = { readonly status: number } | Promise<{ readonly status: number }>;

/** What `middleware` gives. `Result` is all that it may return, and `Context` what it needs. */
export type Middleware<Result = NextReply, Context = unknown> = (
  input: MiddlewareInput<Context>,
) => Result | Promise<Result>;

export type AddedBy<Result> = Result extends NextReply<infer Added> ? Added : never;

export type OwnReplies<Result> = Exclude<Result, { readonly "~added": unknown }>;

export type Extended<Context, Added> = unknown extends Context
  ? Added
  : Added extends unknown
    ? Context extends unknown
      ? keyof Context & keyof Added extends never
        ? Context & Added
        : Flat<Omit<Context, keyof Added> & Added>
      : never
    : never;

/** The union of what the routes in `H` get. */
type InputsOf<H> = H extends (input: infer Input) => unknown
  ? Input
  : H extends object
    ? { [K in keyof H]: InputsOf<H[K]> }[keyof H]
    : never;

type Member<T, Key> = T extends unknown ? T[Key & keyof T] : never;
type DecodedParts<Input> = Input extends unknown
  ? Flat<Pick<Input, keyof DecodedInput & keyof Input>>
  : never;

/** What a middleware around `H` gets. */
export type InputAround<H> = MiddlewareInput<
  Member<InputsOf<H>, "context">,
  MergedMeta<Member<Member<InputsOf<H>, "route">, "meta">>,
  DecodedParts<InputsOf<H>>
>;

/**
 * `H` inside a middleware that returns `Result`. A group is a mapped type, outside any conditional
 * type: TypeScript would resolve a conditional one before it has inferred an outer `Result`, and a
 * third level of `use` would get `never` as its context. `as K` stops inference from the routes.
 */
export type Inside<H, Result> = NoInfer<RouteInside<H, Result>> & {
  readonly [K in keyof H as K]: Inside<H[K], Result>;
};

/** A route's function inside a middleware. The route must declare the middleware's replies. */
type RouteInside<H, Result> = H extends (input: infer Input) => infer Output
  ? [OwnReplies<Result>] extends [Awaited<Output>]
    ? (input: {
        [K in keyof Input]: K extends "context" ? Extended<Input[K], AddedBy<Result>> : Input[K];
      }) => Output
    : {
        readonly "the route does not declare this reply of its middleware": Exclude<
          OwnReplies<Result>,
          Awaited<Output>
        >;
      }
  : unknown;
