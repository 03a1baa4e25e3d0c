import { convertNode } from "./convert.js";
import { string } from "./primitives.js";
import { fromBase64, toBase64 } from "../formats/base64.js";
import { BASE64, wrongFormat } from "../issues/catalogue/formats.js";
import { A_UINT8_ARRAY } from "../issues/catalogue/types.js";
import { asCodec, nodeOf } from "../model/define.js";
import type { Codec } from "../types/codec.js";
import { classNameOf } from "../values/objects.js";

/**
 * A `Uint8Array`, as padded base64. Unpadded and URL-safe base64 are read too.
 *
 * @example
 * t.decodeOrThrow(t.bytes, "AQID"); // => Uint8Array.of(1, 2, 3)
 */
export const bytes: Codec<Uint8Array, string> = /*#__PURE__*/ asCodec(
  /*#__PURE__*/ convertNode(/*#__PURE__*/ nodeOf(string, "bytes"), {
    gives: "bytes",
    name: "bytes",
    expected: A_UINT8_ARRAY,
    is: (value) => classNameOf(value) === "Uint8Array",
    toTyped: (value, run, node) =>
      fromBase64(value as string) ?? run.fail(node, wrongFormat(BASE64, value)),
    fromTyped: (value) => new Uint8Array(value as Uint8Array),
    toBase: (value) => toBase64(value as Uint8Array),
  }),
);
