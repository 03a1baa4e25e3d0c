import { expectError, expectType } from "tsd";
import * as t from "twoway/no-eval";

const Row = t.object({ id: t.int64, size: t.withDefault(t.int, 1) });
declare const bytes: ReadableStream<Uint8Array>;
declare const texts: AsyncIterable<string>;

for (const source of [bytes, texts, ["[]"], [new ArrayBuffer(0)], "[]"]) {
  for await (const result of t.parseStream(Row, source, { at: ["rows", 0], maxBytes: 9 })) {
    expectType<t.Result<{ id: bigint; size: number }>>(result);
  }
}
expectError(t.parseStream(Row, [1]));
expectError(t.parseStream(Row, bytes, { format: "csv" }));

expectType<ReadableStream<Uint8Array<ArrayBuffer>>>(t.stringifyStream(Row, [{ id: 1n }]));
expectError(t.stringifyStream(Row, [{ id: 1 }]));
expectError(t.stringifyStream(Row, [], { at: [0] }));

for await (const result of t.parseStream(Row, bytes, { format: "entries", at: ["byId"] })) {
  expectType<t.Result<[key: string, value: { id: bigint; size: number }]>>(result);
}
t.stringifyStream(Row, new Map([["a", { id: 1n }]]), { format: "entries" });
expectError(t.stringifyStream(Row, [{ id: 1n }], { format: "entries" }));
