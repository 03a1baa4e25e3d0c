import { expectAssignable, expectError, expectType } from "tsd";
import {
  JsonReader,
  JsonSyntaxError,
  JsonWriter,
  parseJson,
  RawNumber,
  stringifyJson,
} from "./index.js";
import type { JsonLocation, JsonToken, JsonTokenType } from "./index.js";

expectType<unknown>(parseJson(new Uint8Array(), { syntax: "json5", numbers: "raw" }));
expectType<unknown>(
  parseJson(new ArrayBuffer(0), { duplicateKeys: "reject", maxDepth: undefined }),
);
expectError(parseJson({}));
expectError(parseJson("", { syntax: "yaml" }));

expectType<string>(stringifyJson(1n, { indent: "\t", sortKeys: true, escape: "html" }));
expectError(stringifyJson(1, { escape: true }));

declare const error: JsonSyntaxError;
expectAssignable<SyntaxError>(error);
expectType<JsonLocation>(error.location);

const reader = new JsonReader("");
expectType<JsonTokenType>(reader.peek());
expectType<JsonToken[]>([...reader]);
const token = reader.next();
if (token.type === "key") expectType<string>(token.value);
if (token.type === "number") expectType<number | bigint | RawNumber>(token.value);

expectType<JsonWriter>(new JsonWriter().beginObject().key("a").value(1).endObject());
expectError(new JsonWriter({ sortKeys: true }));
