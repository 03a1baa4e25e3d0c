import { checkCallOptions, decodeEntries, nodeOf } from "@twoway/core/internal";
import type { AnyField, Infer, Options, Result } from "@twoway/core/internal";
import { COOKIES_STYLE } from "../wire/strings.js";
import { splitCookies } from "./cookies.js";

/**
 * Decodes the cookies of a request, as a route's `cookies` does. It leaves the body unread, so a
 * middleware can check a session first.
 *
 * @example
 * const cookies = readCookies(t.object({ session: t.string }), request);
 * if (!cookies.ok) return { status: 401 };
 */
export function readCookies<C extends AnyField>(
  codec: C,
  request: { readonly headers: Pick<Headers, "get"> },
  options?: Options,
): Result<Infer<C>> {
  checkCallOptions(options);
  const node = nodeOf(codec, "readCookies");
  if (typeof request?.headers?.get !== "function") {
    throw new TypeError("readCookies: expected a codec, and then a Request");
  }
  return decodeEntries(node, splitCookies(request.headers.get("cookie")), COOKIES_STYLE, options);
}
