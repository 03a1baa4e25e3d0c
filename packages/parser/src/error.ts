import type { JsonLocation } from "./location.js";
import type { JsonPath } from "./options.js";
import { forgetLastMatch } from "./strings.js";

/** What is wrong with a text, apart from where. */
export interface Fault {
  /** Default `"syntax"`. */
  readonly code?: "syntax" | "limit" | "duplicate_key";
  /** The wording. It quotes no input. */
  readonly summary: string;
  /** A quoted piece of the input. */
  readonly found?: string | undefined;
  /** What is needed to word the fault in another language. It holds no input. */
  readonly params: Readonly<Record<string, string | number>>;
}

/** Text that cannot be read: a mistake in its syntax or encoding, a repeated key, a limit passed. */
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
  /** The `mistake` and the `syntax` that would allow it, or the `option` passed and its `limit`. */
  declare readonly params: Readonly<Record<string, string | number>>;

  /** Only the parser makes these. */
  constructor(inside: never);
  /** @internal A `transient` error is caught and dropped at once, so it need not let go of the text. */
  constructor(fault: Fault, location: JsonLocation, path?: JsonPath, transient?: boolean);
  constructor(fault: Fault, location?: JsonLocation, path: JsonPath = [], transient = false) {
    const { code = "syntax", summary, found, params } = fault;
    // A summary is a statement, and after a semicolon some advice. The quotation goes between them.
    const reason = found ? summary.replace(/(?=;)|$/, () => `, got ${found}`) : summary;
    super(`${reason} (line ${location!.line}, column ${location!.column})`);
    Object.assign(this, { name: "JsonSyntaxError", code, location, path, reason, summary, params });
    // Until it is first read, V8's stack trace holds each frame's receiver, and so the whole text.
    if (!transient) this.stack = String(this.stack);
    forgetLastMatch();
  }
}

/** The fault of passing the limit that `option` sets. */
export function limitFault(subject: string, option: string, limit: number, advice = ""): Fault {
  return {
    code: "limit",
    summary: `${subject} than ${option} (${limit}) allows${advice}`,
    params: { option, limit },
  };
}
