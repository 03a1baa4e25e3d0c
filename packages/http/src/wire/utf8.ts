// UTF-8, even without `TextEncoder` or `TextDecoder`, as in Jest's jsdom and React Native. The
// fallback converts through percent escapes, which every engine decodes strictly.
import type { Bytes } from "./byte-buffer.js";

const MAX_ARGUMENTS = 4096;

let decoder: InstanceType<typeof TextDecoder> | undefined;

export const hasTextDecoder = (): boolean => typeof TextDecoder === "function";

/** One character for each byte. */
function latin1(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += MAX_ARGUMENTS) {
    text += String.fromCharCode(...bytes.subarray(at, at + MAX_ARGUMENTS));
  }
  return text;
}

/** The text, with any byte-order mark, or `undefined` where the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    if (!hasTextDecoder()) return decodeURIComponent(escape(latin1(bytes)));
    return (decoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Text to show in an error, from bytes that may be broken or cut. */
export function decodeLoosely(bytes: Uint8Array): string {
  if (hasTextDecoder()) return new TextDecoder().decode(bytes);
  return decodeUtf8(bytes) ?? latin1(bytes).replace(/[\x80-\xff]+/g, "\ufffd");
}

export function encodeUtf8(text: string): Bytes {
  if (/\p{Surrogate}/u.test(text)) throw new TypeError("UTF-8 cannot hold a lone surrogate");
  if (typeof TextEncoder === "function") return new TextEncoder().encode(text);
  return Uint8Array.from(unescape(encodeURIComponent(text)), (unit) => unit.charCodeAt(0));
}
