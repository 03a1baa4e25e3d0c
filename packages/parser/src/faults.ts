// The English for all that can be wrong with a text. It is the parser's part of the catalogue in
// `core/src/issues/catalogue`, and stands here because the parser imports nothing.
import type { Syntax } from "./options.js";

/** What the grammar may have been waiting for. */
export type ExpectedText =
  | "a value"
  | "a key"
  | "a number"
  | "a number with no leading zero"
  | "true, false or null"
  | '":" after the key'
  | '"," or "]"'
  | '"," or "}"'
  | '"*/" to close this comment'
  | "a quote to close this string"
  | "the rest of a character"
  | "the end of the text";

/** What only a looser syntax than JSON allows. */
export type Extension =
  | "comment"
  | "# comment"
  | "trailing comma"
  | "single quote"
  | "key without quotes"
  | "bare word"
  | "form of number"
  | "tab in a string"
  | "control character in a string"
  | `space character ${string}`
  | '"=" after a key'
  | '"name =" before the value';

/** What a stream holds in memory at one time. */
export type TextPart = "line" | "item" | "token";

type Mistake = { readonly mistake: string };
type Limit = { readonly option: string; readonly limit: number };

/** The `params` of each fault that can become an issue, by its key. */
export interface FaultParams {
  "syntax.unexpectedText": Mistake & { readonly expected: ExpectedText };
  "syntax.unexpectedEnd": Mistake & { readonly expected: ExpectedText };
  "syntax.missingComma": Mistake & { readonly expected: ExpectedText };
  "syntax.extension": { readonly mistake: Extension; readonly syntax: Syntax };
  "syntax.secondValue": Mistake;
  "syntax.curlyQuote": Mistake;
  "syntax.lineBreak": Mistake;
  "syntax.escape": Mistake;
  "syntax.misreadUtf8": Mistake;
  "syntax.encoding": Mistake & { readonly encoding: string };
  "syntax.openLine": Mistake;
  "syntax.spreadValue": Mistake;
  "duplicate_key.streamed": Mistake;
  "limit.textDepth": Limit;
  "limit.textSize": Limit;
  "limit.stringSize": Limit;
  "limit.partSize": Limit & { readonly part: TextPart };
}

/** Only the parser's own functions meet these. A codec judges keys and digits itself. */
interface OwnFaultParams {
  "duplicate_key.parsed": Mistake;
  "limit.parsedDigits": Limit;
  "syntax.tokenType": Mistake;
}

type Keyed<Params> = { [K in keyof Params]: { readonly messageKey: K } & Params[K] }[keyof Params];

/** What is wrong with a text, apart from where. */
export interface Fault {
  /** Default `"syntax"`. */
  readonly code?: "syntax" | "limit" | "duplicate_key";
  /** It quotes no input. */
  readonly statement: string;
  /** A quoted piece of the input, which follows the statement. */
  readonly found?: string | undefined;
  /** Comes last, after a semicolon. It quotes no input. */
  readonly advice?: string | undefined;
  /** What is needed to word the fault in another language. It holds no input. */
  readonly params: Keyed<FaultParams & OwnFaultParams>;
}

/** A fault in words, with a piece of the input if that is given. */
export function wordFault({ statement, advice }: Fault, found?: string): string {
  return statement + (found ? `, got ${found}` : "") + (advice ? `; ${advice}` : "");
}

/** Something other than `expected`; without `found`, the end of the text. */
export const unexpected = (expected: ExpectedText, found?: string): Fault => ({
  statement: `expected ${expected}${found ? "" : ", got the end of the text"}`,
  found,
  params: found
    ? { messageKey: "syntax.unexpectedText", mistake: "unexpected text", expected }
    : { messageKey: "syntax.unexpectedEnd", mistake: "unexpected end", expected },
});

export const syntaxAdvice = (syntax: Syntax): string => `syntax: "${syntax}" allows it`;

/** Something that is allowed from `syntax` on. */
export const extension = (mistake: Extension, syntax: Syntax, found?: string): Fault => ({
  statement: `unexpected ${mistake}`,
  found,
  advice: syntaxAdvice(syntax),
  params: { messageKey: "syntax.extension", mistake, syntax },
});

export const missingComma = (expected: ExpectedText): Fault => ({
  statement: "missing comma",
  advice: `expected ${expected}`,
  params: { messageKey: "syntax.missingComma", mistake: "missing comma", expected },
});

export const secondValue = (): Fault => ({
  statement: "unexpected second top-level value",
  advice: 'parseStream with format: "ndjson" reads one on each line',
  params: { messageKey: "syntax.secondValue", mistake: "second value" },
});

export const curlyQuote = (): Fault => ({
  statement: "unexpected curly quote",
  advice: 'write a straight one (")',
  params: { messageKey: "syntax.curlyQuote", mistake: "curly quote" },
});

export const lineBreakInString = (): Fault => ({
  statement: "line break in a string",
  advice: "close the string, or write \\n",
  params: { messageKey: "syntax.lineBreak", mistake: "line break" },
});

export const invalidEscape = (found: string): Fault => ({
  statement: "invalid escape",
  found,
  advice: "write a backslash as \\\\",
  params: { messageKey: "syntax.escape", mistake: "escape" },
});

export const misreadUtf8 = (): Fault => ({
  statement: "UTF-8 was decoded as another charset",
  params: { messageKey: "syntax.misreadUtf8", mistake: "encoding" },
});

export const invalidBytes = (encoding: string): Fault => ({
  statement: `invalid ${encoding.toUpperCase()}`,
  advice: 'if the text is in another encoding, name it in charset, such as "windows-1252"',
  params: { messageKey: "syntax.encoding", mistake: "encoding", encoding },
});

export const openLine = (): Fault => ({
  statement: "expected a line break after the last value, which may have been cut short",
  params: { messageKey: "syntax.openLine", mistake: "unexpected end" },
});

export const spreadValue = (): Fault => ({
  statement: "expected a whole value on the line",
  advice:
    'for one text that is spread over lines, use format: "array", and for several, format: "concatenated"',
  params: { messageKey: "syntax.spreadValue", mistake: "unexpected end" },
});

export const wrongToken = (expected: string, got: string): Fault => ({
  statement: `expected ${expected}, got ${got}`,
  params: { messageKey: "syntax.tokenType", mistake: "token type" },
});

export const duplicateKey = (found: string): Fault => ({
  code: "duplicate_key",
  statement: "unexpected duplicate key",
  found,
  advice: 'duplicateKeys: "first" or "last" allows it',
  params: { messageKey: "duplicate_key.parsed", mistake: "duplicate key" },
});

/** A key on the way to a stream's array has come again. */
export const duplicateStreamKey = (): Fault => ({
  code: "duplicate_key",
  statement: "unexpected duplicate key",
  advice:
    'a stream has given the items under the first by now, so only duplicateKeys: "first" allows it',
  params: { messageKey: "duplicate_key.streamed", mistake: "duplicate key" },
});

function pastLimit(
  subject: string,
  params: Extract<Fault["params"], Limit>,
  advice?: string,
): Fault {
  const statement = `${subject} than ${params.option} (${params.limit}) allows`;
  return { code: "limit", statement, advice, params };
}

export const textTooDeep = (limit: number): Fault =>
  pastLimit("the nesting is deeper", { messageKey: "limit.textDepth", option: "maxDepth", limit });

export const numberTooLong = (limit: number): Fault =>
  pastLimit("the number has more digits", {
    messageKey: "limit.parsedDigits",
    option: "maxDigits",
    limit,
  });

/** With `byEngine`, the limit is the longest string, and raising `maxBytes` would not help. */
export const textTooLarge = (limit: number, byEngine: boolean): Fault =>
  pastLimit(
    byEngine ? "the text cannot fit in a string: it is larger" : "the text is larger",
    { messageKey: byEngine ? "limit.stringSize" : "limit.textSize", option: "maxBytes", limit },
    "parseStream reads any size, item by item",
  );

const PARTS = { line: "the line", item: "the item", token: "a token" };

export const partTooLarge = (part: TextPart, limit: number): Fault =>
  pastLimit(`${PARTS[part]} is larger`, {
    messageKey: "limit.partSize",
    option: "maxBytes",
    limit,
    part,
  });

/** The advice that ends the message of a fault with these params, if it names an option or a function. */
export function optionAdvice(params: Readonly<Record<string, unknown>>): string | undefined {
  const known = params as Fault["params"];
  switch (known.messageKey) {
    case "syntax.extension":
      return syntaxAdvice(known.syntax);
    case "syntax.secondValue":
      return secondValue().advice;
    case "syntax.encoding":
      return invalidBytes(known.encoding).advice;
    case "syntax.spreadValue":
      return spreadValue().advice;
    case "duplicate_key.parsed":
      return duplicateKey("").advice;
    case "duplicate_key.streamed":
      return duplicateStreamKey().advice;
    case "limit.textSize":
    case "limit.stringSize":
      return textTooLarge(known.limit, false).advice;
    default:
      return undefined;
  }
}
