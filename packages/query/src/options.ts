import type { DataTag, InfiniteData, QueryKey, SkipToken } from "@tanstack/query-core";
import type { Call, RouteOrigin, SuccessBody } from "@twoway/http/internal";
import { routeOriginOf, wireFormOf, type AnyInput } from "./keys.js";

/** TanStack Query takes `undefined` for a mistake, so a reply with no body is `null` in its cache. */
type Cached<Body> = Body extends undefined ? null : Body;

type Data<R> = Cached<SuccessBody<R>>;

/** What `queryOptions` gives. */
export interface QueryOptions<T, Skip = never> {
  queryKey: DataTag<QueryKey, T>;
  queryFn: ((context: { signal: AbortSignal }) => Promise<T>) | Skip;
}

type PageParamOf<T, Param> = (
  page: T,
  pages: T[],
  param: Param,
  params: Param[],
) => Param | undefined | null;

/** How TanStack Query gets from one page to the next. */
interface Paging<T, Param> {
  initialPageParam: Param;
  getNextPageParam: PageParamOf<T, Param>;
  getPreviousPageParam?: PageParamOf<T, Param>;
}

/** What `infiniteQueryOptions` gives. */
export interface InfiniteQueryOptions<T, Param, Skip = never> extends Paging<T, Param> {
  queryKey: DataTag<QueryKey, InfiniteData<T, Param>>;
  queryFn: ((context: { signal: AbortSignal; pageParam: Param }) => Promise<T>) | Skip;
}

/** What `mutationOptions` gives. */
export interface MutationOptions<T, Input> {
  mutationKey: readonly string[];
  mutationFn: (input: Input) => Promise<T>;
}

type AnyCall = Call<AnyInput, { ok: true; body: unknown }>;

function cacheableOrigin(call: unknown, where: string): RouteOrigin {
  const origin = routeOriginOf(call, where);
  const { name, responses } = origin.signature;
  if (![...responses.values()].some(({ format }) => format === "events")) return origin;
  throw new TypeError(`${where}: ${name} answers with events, which can be read only once`);
}

/** Calls a route, and aborts when either TanStack Query or the input's own signal does. */
async function load(call: AnyCall, input: AnyInput, signal: AbortSignal): Promise<unknown> {
  const controller = new AbortController();
  const signals = input.signal ? [signal, input.signal] : [signal];
  const abort = (): void => controller.abort(signals.find(({ aborted }) => aborted)?.reason);
  for (const one of signals) {
    if (one.aborted) abort();
    one.addEventListener("abort", abort);
  }
  try {
    return (await call.orThrow({ ...input, signal: controller.signal })) ?? null;
  } finally {
    for (const one of signals) one.removeEventListener("abort", abort);
  }
}

/**
 * The key and the function of a query. `inputOf` gives the input for a page, or is `skipToken`.
 * Options are made while a component renders, so bad input fails the query and is not thrown.
 */
function keyAndFunction(
  call: AnyCall,
  origin: RouteOrigin,
  inputOf: ((param: unknown) => AnyInput) | symbol,
  paging?: { initialPageParam: unknown },
): object {
  const keyOf = (details: object): unknown[] => [
    ...origin.keys,
    // An infinite query caches a list of pages, so it cannot share a key with a plain one.
    { kind: paging ? "infinite" : "query", ...details },
  ];
  if (typeof inputOf === "symbol") return { queryKey: keyOf({ skipped: true }), queryFn: inputOf };
  try {
    return {
      queryKey: keyOf(wireFormOf(origin, inputOf(paging?.initialPageParam))),
      queryFn: ({ signal, pageParam }: { signal: AbortSignal; pageParam?: unknown }) =>
        load(call, inputOf(pageParam), signal),
    };
  } catch (error) {
    const queryKey = keyOf({ invalid: String(error) });
    return { queryKey, queryFn: () => Promise.reject(error), retry: false };
  }
}

/**
 * Options for `useQuery` and its like. The data is the body of a 2xx reply, and any other reply is
 * an error. Spread the result to add options of your own.
 *
 * @example
 * const order = useQuery({ ...queryOptions(client.orders.get, { params: { id } }), staleTime: 5000 });
 */
export function queryOptions<Input, R>(
  call: Call<Input, R>,
  ...input: {} extends Input ? [input?: NoInfer<Input>] : [input: NoInfer<Input>]
): QueryOptions<Data<R>>;
/** With `skipToken` in place of the input, the query does not run. */
export function queryOptions<Input, R>(
  call: Call<Input, R>,
  input: NoInfer<Input> | SkipToken,
): QueryOptions<Data<R>, SkipToken>;
export function queryOptions(call: unknown, input: unknown = {}): object {
  const inputOf = typeof input === "symbol" ? input : () => input as AnyInput;
  return keyAndFunction(call as AnyCall, cacheableOrigin(call, "queryOptions"), inputOf);
}

/**
 * Options for `useInfiniteQuery`. `input` gives the call's input for each page.
 *
 * @example
 * infiniteQueryOptions(client.orders.list, {
 *   input: (after: bigint | undefined) => ({ query: { after } }),
 *   initialPageParam: undefined,
 *   getNextPageParam: (page) => page.at(-1)?.id,
 * });
 */
export function infiniteQueryOptions<Input, R, Param>(
  call: Call<Input, R>,
  options: Paging<Data<R>, Param> & { input: (param: Param) => NoInfer<Input> },
): InfiniteQueryOptions<Data<R>, Param>;
/** With `skipToken` as `input`, the query does not run. */
export function infiniteQueryOptions<Input, R, Param>(
  call: Call<Input, R>,
  options: Paging<Data<R>, Param> & { input: ((param: Param) => NoInfer<Input>) | SkipToken },
): InfiniteQueryOptions<Data<R>, Param, SkipToken>;
export function infiniteQueryOptions(
  call: unknown,
  { input, ...paging }: { input: unknown; initialPageParam: unknown },
): object {
  const origin = cacheableOrigin(call, "infiniteQueryOptions");
  if (typeof input !== "function" && typeof input !== "symbol") {
    throw new TypeError("infiniteQueryOptions: expected input to be a function of the page param");
  }
  const inputOf = input as ((param: unknown) => AnyInput) | symbol;
  return { ...paging, ...keyAndFunction(call as AnyCall, origin, inputOf, paging) };
}

/**
 * Options for `useMutation`. `mutate` takes the call's input, and a reply that is not 2xx is an error.
 *
 * @example
 * const add = useMutation(mutationOptions(client.orders.add));
 * add.mutate({ body: { item: "Lamp" } });
 */
export function mutationOptions<Input, R>(
  call: Call<Input, R>,
): MutationOptions<SuccessBody<R>, {} extends Input ? Input | void : Input>;
export function mutationOptions(call: unknown): object {
  return {
    mutationKey: [...routeOriginOf(call, "mutationOptions").keys],
    mutationFn: (input?: AnyInput) => (call as AnyCall).orThrow(input),
  };
}
