import { unicodeEscape } from "@twoway/parser/internal";

/** Maps each character of a one- or two-byte encoding to its bytes, by decoding every sequence. */
function tableOf(encoding: string): Map<string, number[]> {
  const decoder = new TextDecoder(encoding);
  const table = new Map<string, number[]>();
  const learn = (...bytes: number[]): boolean => {
    const text = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    if (!/^[^\ufffd]$/u.test(text)) return false;
    if (!table.has(text)) table.set(text, bytes);
    return true;
  };
  for (let first = 0; first < 256; first++) {
    if (!learn(first)) for (let second = 0x40; second < 256; second++) learn(first, second);
  }
  return table;
}

/** A function from text to its bytes in an encoding that `detectEncoding` names. */
export function encoderFor(label: string): (text: string) => Buffer {
  const encoding = /^utf-32/i.test(label) ? label.toLowerCase() : new TextDecoder(label).encoding;
  if (encoding === "utf-8") return (text) => Buffer.from(text);
  if (encoding === "utf-16le") return (text) => Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return (text) => Buffer.from(text, "utf16le").swap16();
  if (encoding.startsWith("utf-32")) {
    return (text) => {
      const bytes = Buffer.alloc(text.length * 4);
      let size = 0;
      for (const character of text) size = bytes.writeUInt32LE(character.codePointAt(0)!, size);
      return encoding.endsWith("be") ? bytes.subarray(0, size).swap32() : bytes.subarray(0, size);
    };
  }
  const table = tableOf(encoding);
  // A character that the encoding lacks was added by the edit. So it is in a string, a key or a
  // comment, where it can be escaped.
  const bytesOf = (character: string): number[] =>
    table.get(character) ?? [...Buffer.from(unicodeEscape(character))];
  return (text) => Buffer.from(Array.from(text).flatMap(bytesOf));
}
