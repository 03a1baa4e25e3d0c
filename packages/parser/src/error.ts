import { wordFault, type Fault } from "./faults.js";
import type { JsonLocation } from "./location.js";
import type { JsonPath } from "./options.js";
import { forgetLastMatch } from "./strings.js";

const faults = /*#__PURE__*/ new WeakMap<JsonSyntaxError, Fault>();

/** The fault behind an error, for a caller that gives it other words or another location. */
export const faultOf = (error: JsonSyntaxError): Fault => faults.get(error)!;

/**
 * Text that cannot be read: a mistake in its syntax or encoding, a repeated key, a limit passed.
 *
 * @example
 * try {
 *   parseJson("[1 2]");
 * } catch (error) {
 *   error instanceof JsonSyntaxError && error.location; // => { line: 1, column: 4, offset: 3 }
 * }
 */
export class JsonSyntaxError extends SyntaxError {
  declare readonly code: "syntax" | "limit" | "duplicate_key";
  /** Where the mistake is. */
  declare readonly location: JsonLocation;
  /** The value that was being read. */
  declare readonly path: JsonPath;
  /** The message without the location. */
  declare readonly reason: string;
  /** The reason without any piece of the input, for text that may hold a secret. */
  declare readonly summary: string;
  /** A `messageKey`, and the `mistake` with the `syntax` that would allow it, or the `option` passed and its `limit`. */
  declare readonly params: Readonly<Record<string, string | number>>;

  /** Only the parser makes these. */
  constructor(inside: never);
  /** @internal A `transient` error is caught and dropped at once, so it need not let go of the text. */
  constructor(fault: Fault, location: JsonLocation, path?: JsonPath, transient?: boolean);
  constructor(fault: Fault, location?: JsonLocation, path: JsonPath = [], transient = false) {
    const { code = "syntax", params } = fault;
    const [reason, summary] = [wordFault(fault, fault.found), wordFault(fault)];
    super(`${reason} (line ${location!.line}, column ${location!.column})`);
    Object.assign(this, { name: "JsonSyntaxError", code, location, path, reason, summary, params });
    faults.set(this, fault);
    // Until it is first read, V8's stack trace holds each frame's receiver, and so the whole text.
    if (!transient) this.stack = String(this.stack);
    forgetLastMatch();
  }
}
