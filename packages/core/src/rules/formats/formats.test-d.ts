import { expectError, expectType } from "tsd";
import * as t from "../../index.js";

expectType<string>(t.decodeOrThrow(t.string.with(t.webEmail(), t.uppercase(), t.length(9)), ""));
t.nullable(t.string).with(t.webUrl({ protocols: ["https"] }, "A link"), t.startsWith("h"));
t.array(t.int).with(t.length(2));
t.file.with(t.mimeType(["image/*"]));
t.string.with(t.mimeType(["image/*"]), t.mimeType());
[t.email, t.uuid, t.isoTime].map((make) => make("A message"));

expectError(t.int.with(t.hex()));
expectError(t.file.with(t.mimeType()));
expectError(t.uuid({ version: 9 }));
expectError(t.isoDateTime({ offset: true }));
