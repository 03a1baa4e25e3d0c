import { expectError, expectType } from "tsd";
import { parseDocument, type JsonDocument } from "../index.js";

const document = parseDocument(new Uint8Array(), { syntax: "json5", indent: "\t" });

expectType<JsonDocument>(document.set(["a", 0], 1, { comment: "why" }));
expectType<unknown>(document.get(["a"]));
expectType<string>(document.getString(["a"]));
expectType<boolean>(document.remove(["a"]));
expectError(document.get("a"));
