import { expectError, expectType } from "tsd";
import * as t from "twoway/no-eval";

const Order = t.object({ id: t.int64, size: t.withDefault(t.int, 1) });
type Order = { id: bigint; size: number };

expectType<t.Result<Order>>(t.parse(Order, new Uint8Array(), { syntax: "jsonc", maxDepth: 4 }));
expectType<Order>(t.parseOrThrow(Order, new ArrayBuffer(0), { duplicateKeys: "last" }));
expectType<Promise<t.Result<Order>>>(t.parseAsync(Order, ""));
expectError(t.parse(Order, { id: 1 }));
expectError(t.parse(Order, "", { indent: 2 }));

expectType<string>(t.stringify(Order, { id: 1n }, { indent: 2, omitNulls: true }));
expectType<Uint8Array<ArrayBuffer>>(t.stringifyBytes(Order, { id: 1n }));
expectError(t.stringify(Order, { id: 1 }));

const Wrapped = t.jsonString(Order);
declare const encoded: t.Encoded<typeof Wrapped>;
expectType<string>(encoded);
expectType<Order>(t.parseOrThrow(Wrapped, ""));

const bound = t.withOptions({ syntax: "json5", indent: 2 });
expectType<t.Result<Order>>(bound.parse(Order, ""));
expectType<Order>(bound.decodeOrThrow(Order, {}));
expectError(bound.stringify(Order, {}));
expectError(t.withOptions({ syntax: "yaml" }));

expectType<string>(t.formatIssues([], { source: new Uint8Array(), color: true }));
