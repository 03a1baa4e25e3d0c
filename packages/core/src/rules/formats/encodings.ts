// Text that encodes other data, and is kept as text.
import { formatRule } from "./format-rule.js";
import { optionsAndMessage } from "./options.js";
import { isBase64, isBase64Url, isHex } from "../../formats/encodings.js";
import { isJwt } from "../../formats/jwt.js";
import { base64Format, HEX, JWT } from "../../issues/catalogue/formats.js";
import type { Message } from "../../issues/issue.js";
import type { FormatOptions } from "../../issues/params.js";
import type { Rule } from "../../types/codec.js";

/**
 * Padded base64 (RFC 4648), or with `url` the URL-safe alphabet, padded or not. To get the bytes,
 * use the codec `bytes`.
 */
export function base64(
  options?: { readonly url?: boolean | undefined } | Message,
  message?: Message,
): Rule<string | null> {
  const [params, own] = optionsAndMessage<FormatOptions["base64"]>("base64", options, message, {
    url: [false, true],
  });
  return formatRule(base64Format(params), params.url ? isBase64Url : isBase64, own);
}

/** Any number of hexadecimal digits, in either letter case and with no `0x`. */
export function hex(message?: Message): Rule<string | null> {
  return formatRule(HEX, isHex, message);
}

/** The form of a JSON Web Token (RFC 7519). It verifies nothing: a forged or unsigned one passes. */
export function jwt(message?: Message): Rule<string | null> {
  return formatRule(JWT, isJwt, message);
}
