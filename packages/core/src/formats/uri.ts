import { isIpv6 } from "./network.js";

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const BAD_ESCAPE = /%(?![\da-f]{2})/i;
/** A character that no path, query, fragment or user's name may hold. */
const STRAY = /[^\w.~!$&'()*+,;=%:@/?-]/;
const FUTURE_ADDRESS = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i;
const PORT = /^(?::\d*)?$/;
/** Most addresses on the web. It has no escapes, user or fragment, so one pass can judge it. */
const USUAL_URI = /^https?:\/\/[\w.-]+(?::\d+)?(?:[/?][\w.~!$&'()*+,;=:@/?-]*)?$/;

function isAuthority(authority: string): boolean {
  const at = authority.indexOf("@");
  if (at > 0 && STRAY.test(authority.slice(0, at))) return false;
  const server = authority.slice(at + 1);
  if (server.startsWith("[")) {
    const close = server.indexOf("]");
    const address = server.slice(1, close);
    const known = isIpv6(address) || FUTURE_ADDRESS.test(address);
    return close > 0 && known && PORT.test(server.slice(close + 1));
  }
  const colon = server.indexOf(":");
  return (
    !STRAY.test(server) && !server.includes("@") && (colon < 0 || PORT.test(server.slice(colon)))
  );
}

/** `URI` of RFC 3986, which has a scheme. An unusual one is taken apart, so that no pattern backtracks. */
export function isUri(text: string): boolean {
  if (USUAL_URI.test(text)) return true;
  const scheme = SCHEME.exec(text);
  if (!scheme || BAD_ESCAPE.test(text)) return false;
  let rest = text.slice(scheme[0].length);
  if (rest.startsWith("//")) {
    const length = rest.slice(2).search(/[/?#]|$/);
    if (!isAuthority(rest.slice(2, 2 + length))) return false;
    rest = rest.slice(2 + length);
  }
  // Only the first "#" starts the fragment.
  return !STRAY.test(rest.replace("#", "?"));
}
