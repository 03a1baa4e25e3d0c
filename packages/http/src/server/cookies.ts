// The `Cookie` and `Set-Cookie` headers of RFC 6265. Values are percent-encoded, as in Express and Hono.
import { describeValue, getOwn, isObject, objectNode, quote } from "@twoway/core/internal";
import { fieldNode, type Node, type Options } from "@twoway/core/internal";
import type { CookieAttributes } from "../contract/payloads.js";
import { parametersOf } from "../contract/parameters.js";
import type { HeaderList } from "../wire/headers.js";
import { COOKIES_STYLE, percentDecode, writePairs, type Pair } from "../wire/strings.js";

/** Browsers drop a cookie whose name and value are longer than this together. */
const MAX_COOKIE_BYTES = 4096;
const ATTRIBUTE =
  /^(value|remove|path|domain|maxAge|expires|httpOnly|secure|sameSite|partitioned)$/;
const SAME_SITE = { strict: "Strict", lax: "Lax", none: "None" };

/** The cookies of a request. Of two with one name the first counts: it has the longer path. */
export function splitCookies(header: string | null): Pair<string>[] {
  const cookies = new Map<string, string>();
  for (const pair of header?.split(";") ?? []) {
    const at = pair.indexOf("=");
    const name = pair.slice(0, at).trim();
    if (at < 0 || cookies.has(name)) continue;
    const text = pair.slice(at + 1).trim();
    const unquoted = /^".*"$/.test(text) ? text.slice(1, -1) : text;
    // A page's script may set a cookie with a bare "%", which is then just a character.
    cookies.set(name, percentDecode(unquoted) ?? unquoted);
  }
  return [...cookies];
}

function setCookieText(name: string, text: string, attributes: CookieAttributes): string {
  const wrong = (reason: string): never => {
    throw new TypeError(`the cookie ${quote(name)} cannot be set: ${reason}`);
  };
  const unknown = Object.keys(attributes).find((key) => !ATTRIBUTE.test(key));
  if (unknown !== undefined) wrong(`there is no attribute ${quote(unknown)}`);
  const { path = "/", domain, maxAge, expires, partitioned } = attributes;
  const { httpOnly = true, secure = true, sameSite = "lax" } = attributes;
  const value = encodeURIComponent(text);
  if (name.length + value.length > MAX_COOKIE_BYTES) {
    wrong(`browsers keep at most ${MAX_COOKIE_BYTES} bytes`);
  }
  if (!/^\/[!-:<-~]*$/.test(path)) wrong('a path starts with "/", and holds only ASCII and no ";"');
  if (domain !== undefined && !/^[\w.-]+$/.test(domain)) wrong("its domain is no host name");
  if (maxAge !== undefined && !Number.isSafeInteger(maxAge)) wrong("maxAge is in whole seconds");
  if (expires !== undefined && !Number.isFinite(expires.getTime?.())) wrong("expires is no date");
  if (!Object.hasOwn(SAME_SITE, sameSite)) wrong('sameSite is "strict", "lax" or "none"');
  if (!secure && (sameSite === "none" || partitioned || /^__(host|secure)-/i.test(name))) {
    wrong("browsers keep it only if it is secure");
  }
  if (/^__host-/i.test(name) && (path !== "/" || domain !== undefined)) {
    wrong('browsers keep it only with the path "/" and no domain');
  }
  const parts = [
    `${name}=${value}`,
    `Path=${path}`,
    domain !== undefined && `Domain=${domain}`,
    maxAge !== undefined && `Max-Age=${maxAge}`,
    expires && `Expires=${expires.toUTCString()}`,
    httpOnly && "HttpOnly",
    secure && "Secure",
    `SameSite=${SAME_SITE[sameSite]}`,
    partitioned && "Partitioned",
  ];
  return parts.filter(Boolean).join("; ");
}

type GivenCookie = CookieAttributes & { readonly value?: unknown; readonly remove?: boolean };

const singles = /*#__PURE__*/ new WeakMap<object, Node>();

/** A `Set-Cookie` header for each cookie that a route's function gave. It throws if one does not fit. */
export function setCookieHeaders(
  codec: Node | undefined,
  given: object,
  options: Options,
): HeaderList {
  const declared = (codec && parametersOf(codec)) ?? [];
  for (const [name, cookie] of Object.entries(given)) {
    if (cookie !== undefined && !declared.some(({ field }) => field.name === name)) {
      throw new TypeError(`the reply declares no cookie ${quote(name)}`);
    }
  }
  return declared.flatMap(({ field, required }): HeaderList => {
    const { name, wireName } = field;
    const cookie = getOwn(given as Record<string, unknown>, name) as GivenCookie | undefined;
    if (cookie === undefined && !required) return [];
    if (!isObject(cookie as unknown) || !cookie || !(cookie.remove || "value" in cookie)) {
      throw new TypeError(
        `expected { value } or { remove: true } for the cookie ${quote(name)}, got ${describeValue(cookie)}`,
      );
    }
    if (cookie.remove)
      return [["set-cookie", setCookieText(wireName, "", { ...cookie, maxAge: 0 })]];
    // Each cookie is encoded alone, since a reply may set one and remove another.
    if (!singles.has(field)) {
      const fields = new Map([[name, fieldNode(field.codec, { wireName })]]);
      singles.set(field, objectNode(fields, { unknownKeys: "drop", naming: undefined }));
    }
    return writePairs(
      singles.get(field) as Node,
      { [name]: cookie.value },
      COOKIES_STYLE,
      options,
    ).map(([key, text]) => ["set-cookie", setCookieText(key, text, cookie)]);
  });
}
