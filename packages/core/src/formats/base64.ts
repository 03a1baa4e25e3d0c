// Base64 as in RFC 4648.

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const PAD = 61;
const MOST_ARGUMENTS = 4096;

let sextets: Int8Array | undefined;
let ascii: TextDecoder | undefined;

/** The value of each ASCII character in the standard and the URL-safe alphabet, or -1. */
function sextetTable(): Int8Array {
  const table = new Int8Array(128).fill(-1);
  for (const alphabet of [ALPHABET, `${ALPHABET.slice(0, 62)}-_`]) {
    for (let value = 0; value < 64; value++) table[alphabet.charCodeAt(value)] = value;
  }
  return table;
}

/** Reads either alphabet, padded or not. Gives `undefined` for anything else. */
export function fromBase64(text: string): Uint8Array | undefined {
  const table = (sextets ??= sextetTable());
  const padding = text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0;
  const length = text.length - padding;
  if (length % 4 === 1 || (padding && text.length % 4)) return undefined;

  const bytes = new Uint8Array(Math.floor((length * 3) / 4));
  let held = 0;
  let bits = 0;
  for (let index = 0, next = 0; index < length; index++) {
    const sextet = table[text.charCodeAt(index)] ?? -1;
    if (sextet < 0) return undefined;
    held = (held << 6) | sextet;
    bits += 6;
    if (bits >= 8) bytes[next++] = held >> (bits -= 8);
  }
  // Leftover bits must be zero, or decoding would lose them.
  return held & ((1 << bits) - 1) ? undefined : bytes;
}

/** Writes the standard alphabet, padded. */
export function toBase64(bytes: Uint8Array): string {
  const text = new Uint8Array(Math.ceil(bytes.length / 3) * 4);
  for (let index = 0, next = 0; index < bytes.length; index += 3) {
    const group =
      ((bytes[index] ?? 0) << 16) | ((bytes[index + 1] ?? 0) << 8) | (bytes[index + 2] ?? 0);
    for (let shift = 18; shift >= 0; shift -= 6) {
      text[next++] = ALPHABET.charCodeAt((group >> shift) & 63);
    }
  }
  text.fill(PAD, Math.ceil((bytes.length * 4) / 3));
  return asciiText(text);
}

/** Jest's jsdom and React Native have no `TextDecoder`. */
function asciiText(codes: Uint8Array): string {
  if (typeof TextDecoder === "function") return (ascii ??= new TextDecoder()).decode(codes);
  let text = "";
  for (let at = 0; at < codes.length; at += MOST_ARGUMENTS) {
    text += String.fromCharCode(...codes.subarray(at, at + MOST_ARGUMENTS));
  }
  return text;
}
