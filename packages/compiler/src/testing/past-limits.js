// Hands input past one limit to every way of reading, and prints how each refused it.
import { Buffer } from "node:buffer";
import * as t from "twoway";
import * as plain from "twoway/no-eval";
import { JsonReader, parseDocument, parseJson } from "twoway/parser";

const MiB = 2 ** 20;
const filled = (size, run, start = "", end = "") =>
  Buffer.concat([
    Buffer.from(start),
    Buffer.alloc(size - (size % run.length), run),
    Buffer.from(end),
  ]);

const Tree = t.array(t.lazy(() => Tree));
const lenient = (codec) => t.fallback(t.union([t.boolean, codec]), false);

/** By limit: a codec, the bytes, and whether the parser alone sees the excess. */
const INPUTS = {
  maxBytes: [
    [t.json, () => filled(65 * MiB, "{},", "[", "{}]"), true],
    [t.string, () => filled(65 * MiB, "x", '"', '"'), true],
  ],
  maxDepth: [
    [lenient(Tree), () => filled(60 * MiB, "["), true],
    [t.object({}), () => filled(60 * MiB, '{"a":'), true],
    [t.json, () => Buffer.concat([filled(2 * MiB, "["), filled(2 * MiB - 9, "]")]), true],
    [t.jsonString(t.json), () => filled(30 * MiB, "[", '"', '"'), false],
  ],
  maxDigits: [
    [lenient(t.bigint), () => filled(5 * MiB, "9", "", " "), true],
    [t.json, () => filled(5 * MiB, "9", "[", "]"), true],
    [t.decimal, () => Buffer.from("1e999999999 "), true],
    [t.int64, () => filled(5 * MiB, "9", '"', '"'), false],
  ],
};

function* chunksOf(bytes, start = "", end = "") {
  yield Buffer.from(start);
  for (let at = 0; at < bytes.length; at += 65_536) yield bytes.subarray(at, at + 65_536);
  yield Buffer.from(end);
}

const first = async (results) => (await results.next()).value;

const WITH_CODEC = {
  "plain, string": (codec, bytes) => plain.parse(codec, String(bytes)),
  "plain, JSON5": (codec, bytes) => plain.parse(codec, bytes, { syntax: "json5" }),
  "compiled, string": (codec, bytes) => t.parse(t.compile(codec), String(bytes)),
  "compiled, bytes": (codec, bytes) => t.parse(t.compile(codec), bytes),
  "array stream": (codec, bytes) =>
    first(t.parseStream(t.compile(codec), chunksOf(bytes, "[", "]"))),
  "NDJSON stream": (codec, bytes) =>
    first(plain.parseStream(codec, chunksOf(bytes), { format: "ndjson" })),
};

const ALONE = {
  parseJson: (_, bytes) => parseJson(bytes, { numbers: "raw" }),
  JsonReader: (_, bytes) => new JsonReader(bytes, { numbers: "raw" }).nextValue(),
  parseDocument: (_, bytes) => parseDocument(bytes, { numbers: "raw", syntax: "jsonc" }).get([]),
};

const option = process.argv[2];
for (const [index, [codec, make, alone]] of INPUTS[option].entries()) {
  const bytes = make();
  for (const [way, read] of Object.entries({ ...WITH_CODEC, ...(alone && ALONE) })) {
    let issue;
    try {
      issue = (await read(codec, bytes)).issues?.at(-1);
    } catch (error) {
      issue = way in ALONE ? error : { message: `threw ${error}` };
    }
    const { code, message } = issue ?? {};
    console.log(JSON.stringify({ index, way, code, message }));
  }
}
