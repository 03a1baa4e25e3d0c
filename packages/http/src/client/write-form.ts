import { FORM_STYLE, type Options } from "@twoway/core/internal";
import type { Body } from "../contract/body.js";
import { URL_ENCODED } from "../wire/media-type.js";
import { multipart } from "../wire/multipart.js";
import { urlEncode, writePairs, type Pair } from "../wire/strings.js";

/** A form as the body of a request. It is URL-encoded, unless it holds a file or asks for multipart. */
export function writeForm(
  body: Body & { format: "form" },
  value: unknown,
  options: Options,
): { content: BodyInit; contentType: string } {
  const { style = FORM_STYLE } = body;
  const pairs = writePairs<string | File>(body.codec, value ?? {}, style, options);
  if (!body.multipart && pairs.every((pair): pair is Pair<string> => typeof pair[1] === "string")) {
    return { content: urlEncode(pairs, style), contentType: URL_ENCODED };
  }
  // A server hands over a streamed file before it has seen what follows, so that goes last.
  const rank = ([name]: Pair): number =>
    Number(name.replace(/\[\]$/, "") === body.streamed?.keys[0]);
  return multipart(pairs.sort((a, b) => rank(a) - rank(b)));
}
