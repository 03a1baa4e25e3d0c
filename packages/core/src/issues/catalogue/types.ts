// Values of the wrong type.
import { withArticle } from "../describe-value.js";
import type { BuiltInReport, ExpectedType, Hint } from "../draft.js";
import type { IssueParams } from "../params.js";

export const A_STRING: ExpectedType = { key: "type.string", text: "a string" };
export const A_BOOLEAN: ExpectedType = { key: "type.boolean", text: "a boolean" };
export const A_NUMBER: ExpectedType = { key: "type.number", text: "a number" };
export const AN_INTEGER: ExpectedType = { key: "type.integer", text: "an integer" };
export const A_BIGINT: ExpectedType = { key: "type.bigint", text: "a bigint" };
export const A_STRING_OF_DIGITS: ExpectedType = { key: "type.digits", text: "a string of digits" };
export const AN_OBJECT: ExpectedType = { key: "type.object", text: "an object" };
export const AN_ARRAY: ExpectedType = { key: "type.array", text: "an array" };
export const A_JSON_VALUE: ExpectedType = { key: "type.json", text: "a JSON value" };
export const NO_VALUE: ExpectedType = { key: "type.never", text: "no value" };
export const A_VALUE: ExpectedType = { key: "type.present", text: "a value" };
export const A_FILE: ExpectedType = { key: "type.file", text: "a file" };
export const A_DATE: ExpectedType = { key: "type.date", text: "a Date" };
export const A_UINT8_ARRAY: ExpectedType = { key: "type.bytes", text: "a Uint8Array" };
export const A_URL_OBJECT: ExpectedType = { key: "type.url", text: "a URL object" };
export const A_SET: ExpectedType = { key: "type.set", text: "a Set" };
export const A_MAP: ExpectedType = { key: "type.map", text: "a Map" };
export const A_CUSTOM_VALUE: ExpectedType = {
  key: "type.custom",
  text: "a value of the codec's own type",
};
export const A_STRING_OF_JSON: ExpectedType = { key: "type.jsonString", text: "a string of JSON" };
export const A_WIRE_OBJECT: ExpectedType = {
  key: "type.wireObject",
  text: "a value that is an object on the wire",
};
export const A_QUERY: ExpectedType = {
  key: "type.query",
  text: "a query string or URLSearchParams",
};
export const A_FORM: ExpectedType = { key: "type.form", text: "FormData or URLSearchParams" };
export const AN_ENVIRONMENT: ExpectedType = {
  key: "type.environment",
  text: "an object of variables",
};
export const A_CHUNK: ExpectedType = {
  key: "type.chunk",
  text: "a chunk of text, as a string, Uint8Array or ArrayBuffer",
};

export const anInstanceOf = (className: string): ExpectedType =>
  className
    ? { key: "type.class", text: withArticle(className), params: { className } }
    : { key: "type.class", text: "an instance of the class" };

/** With `mismatch`, the value is not even of the right JSON type. */
export function wrongType(
  { key, text, params }: ExpectedType,
  value: unknown,
  mismatch = false,
): BuiltInReport {
  const all = (params ? { messageKey: key, ...params } : { messageKey: key }) as IssueParams<
    typeof key
  >;
  return { code: "type", expected: text, value, mismatch, params: all };
}

export const MULTIPART_HINT: Hint = {
  key: "multipart",
  text: "files travel in a multipart form, which decodeForm reads",
};

export const fileInJson = (): BuiltInReport => ({
  code: "type",
  message: "a file has no JSON form: only encodeForm writes one",
  params: { messageKey: "type.fileInJson" },
});
