import { JsonSyntaxError } from "../error.js";
import { textTooLarge } from "../faults.js";
import { DEFAULT_MAX_BYTES, type JsonInput, type ReadOptions } from "../options.js";
import { decodeBytes } from "./encoding.js";

/** V8's longest string, which is the shortest among the engines. */
export const LONGEST_STRING = 536_870_888;

/** Whether `input` is a string or bytes, from this realm or another. */
export function isJsonInput(input: unknown): input is JsonInput {
  return (
    typeof input === "string" ||
    /^\[object (Uint8Array|(Shared)?ArrayBuffer)]$/.test({}.toString.call(input))
  );
}

/** A view of the bytes. A buffer that was transferred away is empty. */
export function toBytes(input: Uint8Array | ArrayBuffer): Uint8Array {
  if (input.byteLength === 0) return new Uint8Array();
  return ArrayBuffer.isView(input) ? input : new Uint8Array(input);
}

/** Whether `text` takes more than `limit` bytes as UTF-8. It counts only when the length cannot tell. */
function exceedsBytes(text: string, limit: number): boolean {
  let size = text.length;
  if (size * 3 <= limit) return false;
  for (let at = 0; at < text.length && size <= limit; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) size += code < 0x800 || code >> 11 === 0x1b ? 1 : 2;
  }
  return !(size <= limit);
}

/** The text of `input`, with any byte-order mark. Throws past `maxBytes`, and for broken bytes. */
export function readText(
  input: JsonInput,
  options: Pick<ReadOptions, "charset" | "maxBytes"> = {},
): string {
  let limit = options.maxBytes ?? DEFAULT_MAX_BYTES;
  let byEngine = false;
  if (typeof input === "string") {
    if (!exceedsBytes(input, limit)) return input;
  } else {
    if (!isJsonInput(input)) throw new TypeError("expected a string, Uint8Array or ArrayBuffer");
    if (limit > LONGEST_STRING) {
      limit = LONGEST_STRING;
      byEngine = true;
    }
    if (input.byteLength <= limit) return decodeBytes(toBytes(input), options.charset);
  }
  throw new JsonSyntaxError(textTooLarge(limit, byEngine), { line: 1, column: 1, offset: 0 });
}
