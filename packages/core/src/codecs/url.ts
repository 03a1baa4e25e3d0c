import { convertNode } from "./convert.js";
import { string } from "./primitives.js";
import { ABSOLUTE_URL, wrongFormat } from "../issues/catalogue/formats.js";
import { A_URL_OBJECT } from "../issues/catalogue/types.js";
import { isStackOverflow } from "../issues/stack-overflow.js";
import { asCodec, nodeOf } from "../model/define.js";
import type { Codec } from "../types/codec.js";
import { classNameOf } from "../values/objects.js";

/**
 * A `URL` of any scheme, as its `href`. To keep the text as it came, use `string.with(uri())`.
 *
 * @example
 * t.decodeOrThrow(t.url, "https://example.com/docs").pathname; // => "/docs"
 */
export const url: Codec<URL, string> = /*#__PURE__*/ asCodec(
  /*#__PURE__*/ convertNode(/*#__PURE__*/ nodeOf(string, "url"), {
    gives: "url",
    name: "url",
    expected: A_URL_OBJECT,
    is: (value) => classNameOf(value) === "URL",
    toTyped(value, run, node) {
      try {
        return new URL(value as string);
      } catch (error) {
        if (isStackOverflow(error)) throw error;
        return run.fail(node, wrongFormat(ABSOLUTE_URL, value));
      }
    },
    fromTyped: (value) => new URL((value as URL).href),
    toBase: (value) => (value as URL).href,
  }),
);
