import { convertNode } from "./convert.js";
import { string } from "./primitives.js";
import { fromBase64, toBase64 } from "../formats/base64.js";
import { asCodec, nodeOf } from "../model/define.js";
import type { Codec } from "../types/codec.js";
import { classNameOf } from "../values/objects.js";

/** A `Uint8Array`, as padded base64. Unpadded and URL-safe base64 are read too. */
export const bytes: Codec<Uint8Array, string> = /*#__PURE__*/ asCodec(
  /*#__PURE__*/ convertNode(/*#__PURE__*/ nodeOf(string, "bytes"), {
    name: "bytes",
    expected: "a Uint8Array",
    is: (value) => classNameOf(value) === "Uint8Array",
    toTyped: (value, run, node) =>
      fromBase64(value as string) ??
      run.fail(node, { code: "format", expected: "base64", value, params: { rule: "bytes" } }),
    toBase: (value) => toBase64(value as Uint8Array),
  }),
);
