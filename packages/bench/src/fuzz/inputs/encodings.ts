import { utf8 } from "./damage.js";

export const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"] as const;
export type Encoding = (typeof ENCODINGS)[number];

export function encodeAs(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "utf-8") return utf8(text);
  const wide = encoding.includes("32");
  const units = (wide ? [...text] : text.split("")).map((unit) => unit.codePointAt(0)!);
  const view = new DataView(new ArrayBuffer(units.length * (wide ? 4 : 2)));
  const little = encoding.endsWith("le");
  units.forEach((unit, at) =>
    wide ? view.setUint32(at * 4, unit, little) : view.setUint16(at * 2, unit, little),
  );
  return new Uint8Array(view.buffer);
}

/** `undefined` where the bytes are no text in that encoding. */
export function decodeAs(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    if (!encoding.includes("32")) {
      return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
    }
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const points = Array.from({ length: Math.ceil(bytes.length / 4) }, (_, at) =>
      view.getUint32(at * 4, encoding.endsWith("le")),
    );
    return points.some((point) => point >>> 11 === 0x1b)
      ? undefined
      : String.fromCodePoint(...points);
  } catch {
    return undefined;
  }
}
