// Inputs of any size, of the shapes at which a decoder's cost tends to grow faster than they do.
import type * as Twoway from "twoway";
import type * as Parser from "twoway/parser";
import { GROWING_HTTP, type Entries } from "./growing-http.js";
import { queries } from "./growing-queries.js";
import { wideSchemas } from "./growing-schemas.js";
import { flatCopy } from "./workload.js";

export type Library = typeof Twoway & typeof Parser & Entries;

/** Makes an input that is `scale` times the smallest, and gives a call that checks its own result. */
export type Growing = (scale: number) => () => unknown;

type Variants = Record<string, Growing>;

const times = <T>(count: number, make: (at: number) => T): T[] =>
  Array.from({ length: count }, (_, at) => make(at));

const keys = (count: number, value: unknown = 1): Record<string, unknown> =>
  Object.fromEntries(times(count, (at) => [`key${at}`, value]));

function check(holds: boolean): void {
  if (!holds) throw new Error("The result is not the expected one");
}

/** Parses a text, or the JSON of a value. `good` is whether the codec takes it. */
function parsing(
  t: Library,
  codec: Twoway.AnyCodec,
  make: (scale: number) => unknown,
  good = true,
  options?: Twoway.ParseOptions,
): Growing {
  return (scale) => {
    const made = make(scale);
    const text = flatCopy(typeof made === "string" ? made : JSON.stringify(made));
    return () => check(t.parse(t.compile(codec), text, options).ok === good);
  };
}

function wideObjects(t: Library): Variants {
  const make = (scale: number) => keys(2000 * scale);
  const Counts = t.compile(t.record(t.string, t.int));
  return {
    record: parsing(t, Counts, make),
    dropped: parsing(t, t.object({ key0: t.int }), make),
    kept: parsing(t, t.object({}, { unknownKeys: "keep" }), make),
    jsonc: parsing(t, t.json, (scale) => `//\n${JSON.stringify(make(scale))}`, true, {
      syntax: "jsonc",
    }),
    "index keys": parsing(t, t.array(Counts), (scale) => times(500 * scale, () => ({ 1000: 1 }))),
    "ordered map": parsing(t, t.map(t.int, t.int), (scale) => {
      return `{${times(2000 * scale, (at) => `"${1e6 - at}":1`).join()}}`;
    }),
    written(scale) {
      const value = make(scale) as Record<string, number>;
      return () => check(t.stringify(Counts, value, { sortKeys: true }).length > scale);
    },
  };
}

/** Runs that many patterns could match in many ways, each after a start that some format has. */
const RUNS = [
  ["", "a"],
  ["", "a."],
  ["", " "],
  ["a@", "a-"],
  ['"', "\\a"],
  ["", "1:"],
  ["", "1"],
  ["P", "1"],
  ["a://", "a:"],
  ["a://b/", "%20/"],
  ["08:15:30.", "1"],
  ["2031-03-09T08:15:30.", "1"],
] as const;

function longStrings(t: Library): Variants {
  const formats = [
    "email",
    "uuid",
    "uri",
    "hostname",
    "ipv4",
    "ipv6",
    "isoDate",
    "isoTime",
    "isoDateTime",
    "isoDuration",
  ] as const;
  const codecs: (readonly [string, Twoway.AnyCodec])[] = [
    ...formats.map((name) => [name, t.string.with(t[name]())] as const),
    ...(["date", "bytes", "url", "decimal", "bigint"] as const).map(
      (name) => [name, t[name]] as const,
    ),
    ["trim and maxLength", t.string.with(t.trim(), t.lowercase(), t.maxLength(5))],
    ["enumOf", t.enumOf(["a"], { ignoreCase: true })],
  ];
  const decoding =
    (codec: Twoway.AnyCodec): Growing =>
    (scale) => {
      const texts = RUNS.map(([start, run]) => flatCopy(`${start}${run.repeat(4000 * scale)}[`));
      return () => check(texts.filter((text) => !t.decode(t.compile(codec), text).ok).length > 0);
    };
  return Object.fromEntries(codecs.map(([name, codec]) => [name, decoding(codec)]));
}

function manyEscapes(t: Library): Variants {
  const writing =
    (character: string, escape: "ascii" | "html"): Growing =>
    (scale) => {
      const text = flatCopy(character.repeat(10_000 * scale));
      return () => check(t.stringify(t.string, text, { escape }).length > text.length * 6);
    };
  return {
    json5: parsing(t, t.string, (scale) => `'${"\\n".repeat(10_000 * scale)}'`, true, {
      syntax: "json5",
    }),
    ascii: writing("é", "ascii"),
    html: writing("<", "html"),
    "lone CRs": parsing(t, t.int, (scale) => `${"\r".repeat(10_000 * scale)}x`, false),
  };
}

function uniqueItems(t: Library): Variants {
  const Point = t.object({ x: t.int, tags: t.array(t.string) });
  const points = (scale: number) => times(500 * scale, (x) => ({ x, tags: ["a"] }));
  // V8 hashes a string of more than 16,383 units by its length alone.
  const long = (scale: number) => times(20 * scale, (at) => String(at).padStart(17_000, "x"));
  const Strings = t.array(t.string).with(t.unique());
  return {
    numbers: parsing(t, t.array(t.int).with(t.unique()), (scale) =>
      times(3000 * scale, (at) => at * 2 ** 32),
    ),
    objects: parsing(t, t.array(Point).with(t.unique()), points),
    set: parsing(t, t.set(Point), points),
    // V8 hashes a bigint by its lowest 64 bits alone.
    "alike integers": parsing(
      t,
      t.set(t.bigint),
      (scale) => times(2000 * scale, (at) => String(BigInt(at) << 64n)),
      false,
    ),
    "long strings": parsing(t, Strings, long),
  };
}

/** Many chains, each `40 * scale` deep. */
function chains(scale: number, leaf: unknown, wrap: (inner: unknown) => unknown): unknown[] {
  const chain = times(40 * scale, () => 0).reduce(wrap, leaf);
  return times(10, () => chain);
}

function recursiveUnions(t: Library): Variants {
  const next = t.nullable(t.lazy(() => Link));
  const Link: Twoway.AnyCodec = t.union([
    t.object({ next, left: t.int }),
    t.object({ next, right: t.int }),
  ]);
  const Links = t.compile(t.array(Link));
  const ending = (leaf: unknown) => (scale: number) =>
    chains(scale, leaf, (next) => ({ next, right: 1 }));
  return {
    good: parsing(t, Links, ending(null)),
    "bad at the bottom": parsing(t, Links, ending(true), false),
    written(scale) {
      const value = ending(null)(scale);
      return () => check(t.stringify(Links, value).length > scale);
    },
  };
}

function lateTags(t: Library): Variants {
  const next = t.nullable(t.lazy(() => Link));
  const member = (type: string) => t.object({ next, data: t.array(t.int), type: t.literal(type) });
  const Link: Twoway.AnyCodec = t.union([member("a"), member("b")]);
  const link = (next: unknown, size = 10) => ({ next, data: times(size, (at) => at), type: "b" });
  return {
    deep: parsing(t, t.array(Link), (scale) => chains(scale, null, (next) => link(next))),
    long: parsing(t, Link, (scale) => link(null, 20_000 * scale)),
  };
}

function manyIssues(t: Library): Variants {
  const all = { maxIssues: Infinity };
  const Ints = t.array(t.int);
  const words = (scale: number) => times(300 * scale, () => "x");
  return {
    "on one line": parsing(t, Ints, words, false, all),
    warnings: parsing(t, t.array(t.fallback(t.int, 0)), words, true, all),
    "unknown keys": parsing(
      t,
      t.object({ key: t.int }, { unknownKeys: "reject" }),
      (scale) => keys(300 * scale),
      false,
      all,
    ),
    "near misses"(scale) {
      const Wide = t.object(Object.fromEntries(times(30 * scale, (at) => [`name${at}`, t.int])));
      const value = keys(4000 * scale);
      return () => check(!t.decode(Wide, value, all).ok);
    },
    "long key"(scale) {
      const value = { ["k".repeat(20_000 * scale)]: times(30 * scale, () => "x") };
      const result = t.decode(t.record(Ints), value, all);
      return () => check(!result.ok && t.formatIssues(result.issues).length > scale);
    },
    "repeated keys": parsing(
      t,
      t.json,
      (scale) =>
        `[${words(scale)
          .map(() => '{"a":1,"a":2}')
          .join()}]`,
      false,
      all,
    ),
    printed(scale) {
      const source = JSON.stringify(words(scale));
      const result = t.parse(Ints, source, all);
      return () => check(!result.ok && t.formatIssues(result.issues, { source }).length > scale);
    },
  };
}

function hugeItem(t: Library): Variants {
  const streaming =
    (make: (size: number) => string, options?: Twoway.ParseStreamOptions): Growing =>
    (scale) => {
      const bytes = Buffer.from(make(2000 * scale));
      const chunks = times(Math.ceil(bytes.length / 3), (at) => bytes.subarray(at * 3, at * 3 + 3));
      return async () => {
        let items = 0;
        for await (const { ok } of t.parseStream(t.compile(t.json), chunks, options))
          items += ok ? 1 : NaN;
        check(items === 1);
      };
    };
  return {
    string: streaming((size) => `["${'é\\"'.repeat(size)}"]`),
    object: streaming((size) => JSON.stringify([keys(size / 4)])),
    number: streaming((size) => `[0.${"1234".repeat(size)}]`),
    comment: streaming((size) => `[/*${"* / ".repeat(size)}*/1]`, { syntax: "jsonc" }),
    line: streaming((size) => `[${"[1],".repeat(size)}1]\n`, { format: "ndjson" }),
  };
}

function manyEdits(t: Library): Variants {
  const editing =
    (
      make: (count: number) => unknown,
      edit: (document: Parser.JsonDocument, at: number) => unknown,
    ): Growing =>
    (scale) => {
      const text = JSON.stringify(make(200 * scale), null, 2).replaceAll(
        ",\n",
        ",\n\n  // A note\n\n",
      );
      return () => {
        const document = t.parseDocument(text, { syntax: "jsonc" });
        times(200 * scale, (at) => edit(document, at));
        check(String(document) !== text);
      };
    };
  const list = (count: number) => times(count, (at) => ({ id: at }));
  const List = t.array(t.object({ id: t.int }));
  return {
    set: editing(keys, (document, at) => document.set([`key${at}`], 2).set([`new${at}`], 3)),
    "remove keys": editing(keys, (document, at) => document.remove([`key${at}`])),
    insert: editing(list, (document, at) => document.insert([at], at, { comment: "New" })),
    "remove items": editing(list, (document) => document.remove([0])),
    updateText(scale) {
      const text = JSON.stringify(list(100 * scale), null, 2);
      const value = list(100 * scale)
        .reverse()
        .map(({ id }) => ({ id: id % 3 ? id : -id - 1 }));
      return () => check(t.updateText(List, text, value) !== text);
    },
  };
}

export const GROWING: Readonly<Record<string, (library: Library) => Variants>> = {
  "wide-objects": wideObjects,
  "long-strings": longStrings,
  "many-escapes": manyEscapes,
  "unique-items": uniqueItems,
  "recursive-unions": recursiveUnions,
  "late-tags": lateTags,
  "many-issues": manyIssues,
  "huge-item": hugeItem,
  "many-edits": manyEdits,
  queries,
  "wide-schemas": wideSchemas,
  ...GROWING_HTTP,
};
