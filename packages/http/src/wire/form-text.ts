// The text of a form, in the charset that its sender names.
import { decodeUtf8 } from "./utf8.js";

/** Gives the text of some bytes, or `undefined` where they are not in the charset. */
export type TextReader = (bytes: Uint8Array) => string | undefined;

function strictReader(label: string): TextReader {
  const decoder = new TextDecoder(label, { fatal: true, ignoreBOM: true });
  return (bytes) => {
    try {
      // Streaming mode, because without it some versions of Node read windows-1252 as ISO-8859-1.
      return decoder.decode(bytes, { stream: true }) + decoder.decode();
    } catch {
      return undefined;
    }
  };
}

const ASCII = /^(?:us-)?ascii$/i;
const LATIN_1 = /^(?:iso[-_]?8859[-_]1|latin-?1|(?:windows-|cp)1252)$/i;

/** Whether a form may use this charset. UTF-16 and UTF-32 encode even `&` and `=` differently. */
export function isFormCharset(label: string): boolean {
  if (ASCII.test(label) || LATIN_1.test(label)) return true;
  try {
    return !new TextDecoder(label).encoding.startsWith("utf-16");
  } catch {
    return false;
  }
}

/**
 * A reader for the charset that `label` names, or for UTF-8 if there is no label. Java clients
 * label every form as ISO-8859-1, so under that label, non-ASCII text that is also valid UTF-8 is
 * ambiguous and is refused.
 */
export function textReader(label: string | undefined): TextReader {
  if (!label) return decodeUtf8;
  let labelled: TextReader | undefined;
  return (bytes) => {
    if (bytes.every((byte) => byte < 0x80 && byte !== 0x1b)) return decodeUtf8(bytes);
    if (ASCII.test(label) || (LATIN_1.test(label) && decodeUtf8(bytes) !== undefined))
      return undefined;
    try {
      return (labelled ??= strictReader(label))(bytes);
    } catch {
      // This runtime has no such charset.
      return undefined;
    }
  };
}
