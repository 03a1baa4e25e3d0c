import { FAILED, type FastCode } from "@twoway/core/internal";
import { backingOff } from "./backing-off.js";

/** The jobs. `write` provides `stringify` and `stringifyBytes`, and `read` provides `parse`. */
export type JobName = "read" | "write" | "decode" | "encode" | "validate";

type Call = (input: unknown, options: never) => unknown;

const noCode = (): typeof FAILED => FAILED;

/** Fast code whose jobs are each loaded at their first use. What `load` leaves out gives up. */
export function fastCode(load: (job: JobName) => Partial<FastCode>): FastCode {
  const loaded: { [Job in JobName]?: Partial<FastCode> } = {};
  function tryToLoad(job: JobName): Partial<FastCode> {
    try {
      return load(job);
    } catch {
      // A wrong definition, or too little stack. The plain path says so, if the call gets that far.
      return {};
    }
  }
  function member<Name extends keyof FastCode>(job: JobName, name: Name): FastCode[Name] {
    let call: Call | undefined;
    const late: Call = (input, options) =>
      (call ??= (loaded[job] ??= tryToLoad(job))[name] ?? noCode)(input, options);
    return late as FastCode[Name];
  }
  return Object.freeze({
    parse: backingOff(member("read", "parse")),
    stringify: member("write", "stringify"),
    stringifyBytes: member("write", "stringifyBytes"),
    decode: member("decode", "decode"),
    encode: member("encode", "encode"),
    validate: member("validate", "validate"),
  });
}
