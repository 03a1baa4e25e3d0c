import { convertNode } from "./convert.js";
import { string } from "./primitives.js";
import { isStackOverflow } from "../issues/thrown.js";
import { asCodec, nodeOf } from "../model/define.js";
import type { Codec } from "../types/codec.js";
import { classNameOf } from "../values/objects.js";

/** A `URL` of any scheme, as its `href`. To keep the text as it came, use `string.with(uri())`. */
export const url: Codec<URL, string> = /*#__PURE__*/ asCodec(
  /*#__PURE__*/ convertNode(/*#__PURE__*/ nodeOf(string, "url"), {
    name: "url",
    expected: "a URL object",
    is: (value) => classNameOf(value) === "URL",
    toTyped(value, run, node) {
      try {
        return new URL(value as string);
      } catch (error) {
        if (isStackOverflow(error)) throw error;
        const params = { rule: "url" };
        return run.fail(node, { code: "format", expected: "an absolute URL", value, params });
      }
    },
    toBase: (value) => (value as URL).href,
  }),
);
