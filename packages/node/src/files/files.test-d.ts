import { expectError, expectType } from "tsd";
import * as t from "twoway";
import { loadConfig, readJsonFile, saveConfig, writeJsonFile } from "twoway/node";

const Config = t.object({ name: t.string, port: t.withDefault(t.int, 80) });
type Loaded = Promise<t.Result<{ name: string; port: number }>>;

expectType<Loaded>(loadConfig(Config, "a.jsonc", { charset: "windows-1252" }));
expectType<Loaded>(readJsonFile(Config, new URL("file:///a.json")));
expectType<Promise<void>>(saveConfig(Config, "a.jsonc", { name: "a" }, { indent: 4 }));
expectError(saveConfig(Config, "a.jsonc", { port: 1 }));
expectError(writeJsonFile(Config, "a.json", { name: 1 }));
