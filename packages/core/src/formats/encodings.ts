// Text that spells bytes, checked without decoding it.

const BASE64 = /^[A-Za-z\d+/]*={0,2}$/;
const BASE64_URL = /^[\w-]*={0,2}$/;
const HEX = /^[\da-f]*$/i;

/** RFC 4648, section 4, with its padding. */
export const isBase64 = (text: string): boolean => text.length % 4 === 0 && BASE64.test(text);

/** RFC 4648, section 5, padded or not. */
export const isBase64Url = (text: string): boolean =>
  (text.endsWith("=") ? text.length % 4 === 0 : text.length % 4 !== 1) && BASE64_URL.test(text);

export const isHex = (text: string): boolean => HEX.test(text);
