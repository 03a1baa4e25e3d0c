// Which operations each job provides. They stand apart, so that a bundle keeps only those it uses.
import type { JobName } from "@twoway/core/internal";
import type { Frames } from "./eager.js";
import { readText } from "../tables/read/text.js";
import { checkValue, decodeWire, encodeValue } from "../tables/values/calls.js";
import { writeBytes, writeText } from "../tables/write/text.js";

export const readFrames = (): Frames => ({ parse: readText });

export const writeFrames = (): Frames => ({ stringify: writeText, stringifyBytes: writeBytes });

/** For `decode`, `encode` and `validate`. */
export const valueFrames = (): Frames => ({
  decode: decodeWire,
  encode: encodeValue,
  is: checkValue,
});

export function framesOf(job: JobName): Frames {
  return job === "read" ? readFrames() : job === "write" ? writeFrames() : valueFrames();
}
