import * as t from "twoway";
import { expect, it } from "vitest";
import { damageText } from "../../../core/src/testing/damage.js";
import { randomCodec } from "../../../core/src/testing/random-codec.js";
import { Random } from "../../../core/src/testing/random.js";
import { chunksOf, collect, outcomes, utf8 } from "../testing/streams.js";
import { parseStream } from "./parse-stream.js";

it("writes and reads the same with fast code as without", async () => {
  for (let seed = 0; seed < 150; seed++) {
    const { codec, make, source } = randomCodec(seed);
    const random = new Random(seed);
    const items = [make(random), make(random), make(random)];
    const compiled = t.compile(codec);
    const good = await new Response(t.stringifyStream(compiled, items)).text();
    expect(good, source).toBe(t.stringify(t.array(codec), items));
    for (const text of [good, damageText(good, random)]) {
      const read = (one: t.Codec) => collect(parseStream(one, chunksOf(utf8(text), 7)));
      expect(await read(compiled), `${source}\n${text}`).toEqual(await read(codec));
    }
  }
});

it("gives a callback the whole path, and waits for a rule that it delegates to", async () => {
  const Path = t.custom(t.int, { decode: (_, ctx) => ctx.path.join("/"), encode: () => 0 });
  expect(await outcomes(t.parseStream(t.compile(Path), '{"a":[7,7]}', { at: ["a"] }))).toEqual([
    "a/0",
    "a/1",
  ]);
  const Even = t.int.with(t.refineAsync(async (n) => n % 2 === 0, { message: "odd" }));
  const Via = t.custom(t.int, { decode: (n, ctx) => ctx.decode(Even, n), encode: (n) => n });
  expect(await outcomes(t.parseStream(t.compile(Via), "[2,3]"))).toEqual([2, "custom at /1 1:4"]);
});

it("holds fast code to the depth of the whole text, and to its encoding", async () => {
  const Nested = t.compile(t.array(t.array(t.int)));
  expect(await outcomes(t.parseStream(Nested, "[[[1]]]", { maxDepth: 2 }))).toEqual([
    "limit at /0/0 1:3",
  ]);
  const lines = t.parseStream(Nested, "[]\n[\0]\0\n", { format: "ndjson" });
  expect(await outcomes(lines)).toEqual([[], "syntax at /1/0 2:2"]);
  const bytes = Buffer.from('["\xe9"]', "latin1");
  const legacy = t.parseStream(t.compile(t.string), bytes, { charset: "windows-1252" });
  expect(await outcomes(legacy)).toEqual(["é"]);
});
