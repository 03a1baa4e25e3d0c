import type { RawNumber } from "../values/numbers.js";

/** One step through a text. A number is as the `numbers` option has it. */
export type JsonToken =
  | { readonly type: "beginObject" | "endObject" | "beginArray" | "endArray" | "end" }
  | { readonly type: "key" | "string"; readonly value: string }
  | { readonly type: "number"; readonly value: number | bigint | RawNumber }
  | { readonly type: "boolean"; readonly value: boolean }
  | { readonly type: "null"; readonly value: null };

/** What kind of token comes next in a text. */
export type JsonTokenType = JsonToken["type"];

/** By the grammar's token number. */
export const TYPES = [
  "end",
  "beginObject",
  "beginArray",
  "endObject",
  "endArray",
  "key",
  "string",
  "number",
  "boolean",
  "boolean",
  "null",
] as const;

export const TYPE_NAMES: Readonly<Record<JsonTokenType, string>> = {
  end: "the end of the text",
  beginObject: "an object",
  beginArray: "an array",
  endObject: "the end of the object",
  endArray: "the end of the array",
  key: "a key",
  string: "a string",
  number: "a number",
  boolean: "a boolean",
  null: "null",
};
