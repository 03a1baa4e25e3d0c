export const END = 0;
export const BEGIN_OBJECT = 1;
export const BEGIN_ARRAY = 2;
export const END_OBJECT = 3;
export const END_ARRAY = 4;
export const KEY = 5;
export const STRING = 6;
export const NUMBER = 7;
export const TRUE = 8;
export const FALSE = 9;
export const NULL = 10;

/** One step through a text. Commas, colons, comments and space are not tokens. */
export type Token = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10;

export type JsonType = "object" | "array" | "string" | "number" | "boolean" | "null";

/** Whether a token opens an array or object. */
export const opens = (token: Token): boolean => token === BEGIN_OBJECT || token === BEGIN_ARRAY;

/** Whether a token closes an array or object. */
export const closes = (token: Token): boolean => token === END_OBJECT || token === END_ARRAY;

/** The JSON type of the value that starts with a token. */
export function typeStartedBy(token: Token): JsonType {
  if (opens(token)) return token === BEGIN_ARRAY ? "array" : "object";
  if (token === STRING || token === NUMBER) return token === STRING ? "string" : "number";
  return token === NULL ? "null" : "boolean";
}

/** Each syntax allows all that those before it do, so its index here is a level to compare with. */
export const SYNTAXES = ["json", "jsonc", "json5", "lenient"] as const;
export const JSONC = 1;
export const JSON5 = 2;
export const LENIENT = 3;
