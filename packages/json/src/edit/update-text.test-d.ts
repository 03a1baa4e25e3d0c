import { expectError, expectType } from "tsd";
import * as t from "twoway/no-eval";

const Config = t.object({ name: t.string, port: t.withDefault(t.int, 80) });

expectType<string>(t.updateText(Config, "{}", { name: "a" }, { syntax: "jsonc", indent: 4 }));
expectError(t.updateText(Config, "{}", { port: 1 }));
expectError(t.updateText(Config, new Uint8Array(), { name: "a" }));
