import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import * as t from "twoway/browser";
import { JsonReader, parseJson } from "twoway/parser";
import { expect, it } from "vitest";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc") as () => void;

const SIZE = 8_000_000;
const WORD = "a-word-that-is-long-enough";
const DIGITS = "1234567890123456789.5";

function heapUsed() {
  collect();
  collect();
  return process.memoryUsage().heapUsed;
}

/** The heap that stays in use for what `read` gives, once its large input is out of reach. */
function heldBy(start: string, read: (text: string) => unknown) {
  const before = heapUsed();
  const kept = (() => read([start, " ".repeat(SIZE)].join("")))();
  const held = heapUsed() - before;
  expect(kept).toBeDefined();
  return held;
}

function thrownBy(read: (text: string) => unknown, text: string) {
  try {
    return void read(text);
  } catch (error) {
    return error;
  }
}

it("would notice a slice of the input", () => {
  expect(heldBy(WORD, (text) => text.slice(0, 20))).toBeGreaterThan(SIZE / 2);
});

it.each<[string, string, (text: string) => unknown]>([
  [
    "keys, strings and raw numbers",
    `{${WORD}: ['${WORD}', '${WORD}\\n', ${WORD}, ${DIGITS}]}`,
    (text) => parseJson(text, { syntax: "lenient", numbers: "raw" }),
  ],
  ["a syntax error", `{"${WORD}": ${WORD}}`, (text) => thrownBy(parseJson, text)],
  ["a reader's string", `"${WORD}"`, (text) => new JsonReader(text).nextString()],
  ["a long decimal", `[${DIGITS}]`, (text) => t.parse(t.array(t.decimal), text)],
  ["any decimal", `[0.${"1".repeat(20)}]`, (text) => t.parse(t.array(t.decimal), text)],
  ["issues", `{"${WORD}": "${WORD}"}`, (text) => t.parse(t.record(t.int), text)],
  ["a CodecError", `[${WORD}]`, (text) => thrownBy(t.parseOrThrow.bind(null, t.json), text)],
  [
    "a printed frame",
    `["${WORD}"]`,
    (source) => {
      const result = t.parse(t.array(t.int), source);
      return result.ok ? undefined : t.formatIssues(result.issues, { source });
    },
  ],
])("the input is not kept alive by %s", (_, start, read) => {
  expect(heldBy(start, read)).toBeLessThan(SIZE / 2);
});
