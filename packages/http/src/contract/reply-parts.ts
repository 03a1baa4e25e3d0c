// What a reply may declare beside its body.
import {
  childOf,
  decodeEntriesAsync,
  DefinitionError,
  type AnyCodec,
  type Options,
} from "@twoway/core/internal";
import { HEADERS_STYLE } from "../wire/strings.js";
import type { DeclaredReply, ReplyBody, ReplyWith } from "./body.js";
import { bodyOf } from "./endpoint.js";
import { checkCookies, checkHeaders, parametersOf } from "./parameters.js";

type With<B, Parts> =
  B extends ReplyWith<infer Inner, infer Earlier>
    ? ReplyWith<Inner, Earlier & Parts>
    : ReplyWith<B, Parts>;

function replyWithout(part: "headers" | "cookies", body: unknown, where: string): DeclaredReply {
  const reply: DeclaredReply = bodyOf(body, where);
  if (reply[part]) throw new DefinitionError(`${where}: the reply already declares its ${part}`);
  return reply;
}

/**
 * A reply with typed headers. A route's function gives them as `headers`, and a client gets them as
 * `typedHeaders`.
 *
 * @example
 * responses: { 200: withHeaders(t.array(Order), t.object({ total: t.rename("x-total", t.int) })) }
 */
export function withHeaders<B extends ReplyBody, C extends AnyCodec>(
  body: B,
  headers: C,
): With<B, { readonly headers: C }> {
  const codec = childOf(headers, "withHeaders");
  checkHeaders(codec, "withHeaders");
  if (parametersOf(codec)?.some(({ field }) => field.wireName.toLowerCase() === "set-cookie")) {
    throw new DefinitionError("withHeaders: declare cookies with withCookies");
  }
  // The reply brings its reader, so that other clients' bundles hold no decoder of flat strings.
  const readHeaders = (given: Headers, options: Options): unknown =>
    decodeEntriesAsync(codec, [...given], HEADERS_STYLE, options);
  return { ...replyWithout("headers", body, "withHeaders"), headers: codec, readHeaders } as never;
}

/**
 * A reply that sets typed cookies. A route's function gives them as `cookies`, with their attributes.
 *
 * @example
 * responses: { 204: withCookies(noBody, t.object({ session: t.string })) }
 */
export function withCookies<B extends ReplyBody, C extends AnyCodec>(
  body: B,
  cookies: C,
): With<B, { readonly cookies: C }> {
  const codec = childOf(cookies, "withCookies");
  checkCookies(codec, "withCookies");
  return { ...replyWithout("cookies", body, "withCookies"), cookies: codec } as never;
}
