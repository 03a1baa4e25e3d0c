import { DefinitionError, describeValue } from "@twoway/core/internal";
import type {
  AddedBy,
  Extended,
  InputAround,
  Inside,
  Middleware,
  MiddlewareInput,
  MiddlewareResult,
  NextReply,
  OwnReplies,
} from "./middleware-types.js";

export type RouteFunction = (input: object) => unknown;

/** A route's function, and the middleware around it, outermost first. */
export interface Chain {
  readonly steps: readonly Middleware<unknown>[];
  readonly run: RouteFunction;
}

/** A registered symbol, so that `use` and `createHandler` may come from different module formats. */
const CHAIN = /*#__PURE__*/ Symbol.for("twoway.middleware");
/** The steps of a middleware that was built on another. */
const STEPS = /*#__PURE__*/ Symbol.for("twoway.middlewareSteps");

export const chainOf = (run: RouteFunction): Chain =>
  (run as { [CHAIN]?: Chain })[CHAIN] ?? { steps: [], run };

/** Binds a route's function to the object that holds it, so that class methods work. */
export const boundTo = (owner: unknown, run: RouteFunction): RouteFunction =>
  CHAIN in run ? run : run.bind(owner);

function stepsOf(given: unknown, where: string): Chain["steps"] {
  if (typeof given === "function") {
    return (given as { [STEPS]?: Chain["steps"] })[STEPS] ?? [given as Middleware<unknown>];
  }
  throw new DefinitionError(
    `${where}: expected a middleware function, got ${describeValue(given)}`,
  );
}

/** A function that only carries steps. If it could be called, a wrapper would skip a sign-in. */
const carrying = (steps: object): RouteFunction =>
  Object.assign(() => {
    throw new TypeError(
      "a function with middleware cannot be called directly; hand it to use or createHandler",
    );
  }, steps);

/**
 * Code that runs around routes, before their request is decoded. It returns the result of `next`,
 * which adds to the context, or a reply that the routes declare. Apply it with `use`.
 *
 * @example
 * const signedIn = middleware(async ({ request, next }) => {
 *   const user = await findUser(request);
 *   return user ? next({ user }) : { status: 401 };
 * });
 */
export function middleware<const Result extends MiddlewareResult, Context = unknown>(
  run: (input: MiddlewareInput<Context>) => Result,
): Middleware<Awaited<Result>, Context>;
/** A middleware that runs after `first`, and gets the context that `first` has made. */
export function middleware<First, const Result extends MiddlewareResult, Context = unknown>(
  first: Middleware<First, Context>,
  run: (input: MiddlewareInput<Extended<Context, AddedBy<First>>>) => Result,
): Middleware<
  | OwnReplies<First | Awaited<Result>>
  | NextReply<Extended<AddedBy<First>, AddedBy<Awaited<Result>>>>,
  Context
>;
export function middleware(first: unknown, ...rest: unknown[]): unknown {
  const steps = [first, ...rest].flatMap((one) => stepsOf(one, "middleware"));
  return rest.length ? carrying({ [STEPS]: steps }) : first;
}

function wrap(steps: Chain["steps"], handlers: unknown, owner?: object): unknown {
  if (typeof handlers === "function") {
    const inner = chainOf(boundTo(owner, handlers as RouteFunction));
    return carrying({ [CHAIN]: { steps: [...steps, ...inner.steps], run: inner.run } });
  }
  if (typeof handlers !== "object" || !handlers) return handlers;
  const group = {};
  // A group may be an instance of a class. Getters keep its other members, such as a database, unread.
  for (let at = handlers; at && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    for (const key of Object.getOwnPropertyNames(at)) {
      if (Object.hasOwn(group, key) || (key === "constructor" && at !== handlers)) continue;
      const get = (): unknown => wrap(steps, Reflect.get(handlers, key), handlers);
      Object.defineProperty(group, key, { get, enumerable: true });
    }
  }
  return group;
}

/**
 * Puts a middleware around a group of routes, or around one route. What it adds to the context is
 * known inside, and only there. Write the call where the routes would stand, or give its result a
 * type such as `Handlers<typeof api>["orders"]`.
 *
 * @example
 * createHandler(api, {
 *   orders: use(signedIn, { list: ({ context }) => ({ status: 200, body: ordersOf(context.user) }) }),
 * });
 */
export function use<H, const Result extends MiddlewareResult = never>(
  middleware: (input: InputAround<NoInfer<H>>) => Result,
  handlers: Inside<H, Awaited<Result>>,
): H;
/**
 * No call matches this signature. TypeScript checks a call later if one of its signatures is generic
 * and returns a function, and only by then does it know the context from the call around it.
 */
export function use<T>(middleware: never, handlers: never, unused: T): () => T;
export function use(middleware: unknown, handlers: unknown): unknown {
  const steps = stepsOf(middleware, "use");
  if (Object(handlers) !== handlers) {
    throw new DefinitionError(
      `use: expected a route's function or a group, got ${describeValue(handlers)}`,
    );
  }
  return wrap(steps, handlers);
}

/** A copy of the context with more members. It keeps the prototype, for a context that has methods. */
function extended(context: unknown, added: object | undefined): unknown {
  if (added === undefined) return context;
  if (typeof added !== "object" || typeof (context ?? {}) !== "object") {
    throw new TypeError("next: both the context and what is added to it must be objects");
  }
  if (context == null) return added;
  const members = [context, added].map(Object.getOwnPropertyDescriptors);
  return Object.create(Object.getPrototypeOf(context), Object.assign({}, ...members));
}

/** Runs middleware from the outside in. `last` is called with the final context. */
export function runSteps(
  steps: Chain["steps"],
  initial: unknown,
  inputFor: (context: unknown, next: (added?: object) => Promise<unknown>) => object,
  last: (context: unknown) => Promise<unknown>,
): Promise<unknown> {
  async function from(index: number, context: unknown): Promise<unknown> {
    const step = steps[index];
    if (!step) return last(context);
    const next = async (added?: object): Promise<unknown> =>
      from(index + 1, extended(context, added));
    const reply = await step(inputFor(context, next) as MiddlewareInput);
    if (reply !== undefined) return reply;
    throw new TypeError("a middleware returned nothing; return the result of next(), or a reply");
  }
  return from(0, initial);
}
