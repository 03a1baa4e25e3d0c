// Addresses. Each check bounds the length first or looks for one bad character, so all are linear.

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;
const IPV6_GROUP = /^[\da-f]{1,4}$/i;
const CIDR = /^([^/]{2,45})\/(0|[1-9]\d{0,2})$/;
const MAC = /^(?:[\da-f]{2}([:-])(?:[\da-f]{2}\1){4}[\da-f]{2}|(?:[\da-f]{4}\.){2}[\da-f]{4})$/i;
const HOSTNAME = /^(?!-)[a-z\d-]{1,63}(?:\.(?!-)[a-z\d-]{1,63})*$/i;
const DOT_STRING = /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*$/;
const QUOTED_STRING = /^"(?:[ !#-[\]-~]|\\[ -~])*"$/;
/** Most addresses. At up to 64 characters, no part of one can be too long. */
const USUAL_EMAIL = /^[\w+-]+(?:\.[\w+-]+)*@[a-z\d]+(?:[.-][a-z\d]+)*$/i;

/** Four decimal numbers with no leading zeros: `IPv4address` of RFC 3986. */
export function isIpv4(text: string): boolean {
  return IPV4.test(text);
}

/** The text forms of RFC 4291, section 2.2. There is no zone and no prefix length. */
export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const last = text.lastIndexOf(":") + 1;
  const hex = isIpv4(text.slice(last)) ? `${text.slice(0, last)}0:0` : text;
  const halves = hex.split("::");
  const groups = halves.flatMap((half) => (half ? half.split(":") : []));
  const whole =
    halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return whole && groups.every((group) => IPV6_GROUP.test(group));
}

/** RFC 1123, section 2.1. An `xn--` label is judged as it is spelled, and not decoded. */
export function isHostname(text: string): boolean {
  return text.length <= 253 && HOSTNAME.test(text) && !text.endsWith("-") && !text.includes("-.");
}

/** `Mailbox` of RFC 5321, within the lengths of its section 4.5.3.1. */
export function isEmail(text: string): boolean {
  if (text.length <= 64 && USUAL_EMAIL.test(text)) return true;
  const at = text.lastIndexOf("@");
  if (text.length > 254 || at < 1 || at > 64) return false;
  const local = text.slice(0, at);
  const domain = text.slice(at + 1);
  if (!DOT_STRING.test(local) && !QUOTED_STRING.test(local)) return false;
  if (!domain.startsWith("[") || !domain.endsWith("]")) return isHostname(domain);
  return /^\[IPv6:/i.test(domain) ? isIpv6(domain.slice(6, -1)) : isIpv4(domain.slice(1, -1));
}

/** An address and the length of its prefix (RFC 4632, RFC 4291). Bits after the prefix may be set. */
export function isCidr(text: string, version?: number): boolean {
  const [, address = "", length] = CIDR.exec(text) ?? [];
  if (isIpv4(address)) return version !== 6 && Number(length) <= 32;
  return version !== 4 && Number(length) <= 128 && isIpv6(address);
}

/** An EUI-48, as pairs between colons or hyphens, or as Cisco's groups of four between dots. */
export function isMac(text: string): boolean {
  return MAC.test(text);
}
