import { expectError, expectType } from "tsd";
import * as t from "../index.js";

const Search = t.object({ term: t.string, size: t.withDefault(t.int, 20) });
type Found = t.Result<{ term: string; size: number }>;

expectType<Found>(t.decodeQuery(Search, "term=a"));
expectType<Found>(t.decodeForm(Search, new FormData()));
expectType<Promise<Found>>(t.decodeFormAsync(Search, new URLSearchParams()));
expectType<Found>(t.decodeEnv(Search, { term: "a", size: undefined }));
expectType<URLSearchParams>(t.encodeQuery(Search, { term: "a" }));
expectType<FormData>(t.encodeForm(Search, { term: "a" }));

expectError(t.decodeQuery(Search, { term: "a" }));
expectError(t.decodeEnv(Search, { size: 20 }));
expectError(t.encodeQuery(Search, { size: 20 }));
