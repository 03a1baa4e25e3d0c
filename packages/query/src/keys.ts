// TanStack Query hashes a key with `JSON.stringify`, which throws for a `bigint` and writes every
// `Set` alike. So a key holds the request as it is sent, which is all text.
import {
  listHeaders,
  ORIGIN,
  writeBody,
  writeCookies,
  writeOwnHeaders,
} from "@twoway/http/internal";
import type { CallOptions, Origin, Parts, RouteOrigin } from "@twoway/http/internal";

export type AnyInput = Parts & CallOptions;

function originOf(part: unknown): Origin | RouteOrigin | undefined {
  return (part as { [ORIGIN]?: Origin } | undefined)?.[ORIGIN];
}

export function routeOriginOf(call: unknown, where: string): RouteOrigin {
  const origin = originOf(call);
  if (origin && "signature" in origin) return origin;
  throw new TypeError(`${where}: expected a function of a client, such as client.orders.get`);
}

/**
 * The start of the keys of all queries to a route, a group of routes or a whole client.
 *
 * @example
 * queryClient.invalidateQueries({ queryKey: queryKey(client.orders) });
 */
export function queryKey(part: object): readonly string[] {
  const origin = originOf(part);
  if (origin) return [...origin.keys];
  throw new TypeError("queryKey: expected a client, or one of its groups or functions");
}

/** The parts of a request that tell it from other requests to its route. Throws for bad input. */
export function wireFormOf(
  { signature, options, writeTarget }: RouteOrigin,
  input: AnyInput,
): object {
  const url = writeTarget(input, options);
  const headers = [
    ...listHeaders(input.init?.headers),
    ...writeOwnHeaders(signature, input, options),
  ];
  const cookies = new Headers();
  writeCookies(signature, input, cookies, options);
  headers.push(...cookies);
  const isRaw = signature.body.format === "raw";
  const body = isRaw
    ? input.body
    : writeBody(signature.body, input.body, undefined, options)?.content;
  if (body !== undefined && typeof body !== "string") {
    throw new TypeError("a query key cannot hold a file or bytes; use mutationOptions");
  }
  return { url, ...(headers.length > 0 && { headers }), ...(body !== undefined && { body }) };
}
