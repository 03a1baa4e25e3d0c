import * as t from "twoway";
import { parseJson } from "twoway/parser";
import { expect, it } from "vitest";

function messageOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    return (error as Error).message;
  }
  return expect.unreachable();
}

function printed(codec: t.AnyCodec, source: string): string {
  const result = t.parse(codec, source);
  return result.ok ? expect.unreachable() : t.formatIssues(result.issues, { source });
}

const refusing = (message: string) => t.string.with(t.refine(() => false, message));

it.each([
  ["an escape", "\x1b"],
  ["a C1 control", "\x9b"],
  ["a soft hyphen", "\xad"],
  ["a change of direction", "\u202e"],
  ["a line separator", "\u2028"],
  ["a word joiner", "\u2060"],
  ["a Hangul filler", "\u3164"],
  ["a tag character", "\u{e0041}"],
  ["a variation selector", "\u{e0100}"],
])("no message holds %s as it came", (_, character) => {
  const text = `a${character}b`;
  const throwing = t.string.with(
    t.refine(() => {
      throw new Error(text);
    }),
  );
  for (const message of [
    messageOf(() => t.decodeOrThrow(t.int, text)),
    messageOf(() => t.decodeOrThrow(t.record(t.int), { [text]: null })),
    messageOf(() => t.decodeOrThrow(refusing(text), "")),
    messageOf(() => t.decodeOrThrow(throwing, "")),
    messageOf(() => parseJson(`[${character}]`)),
    printed(refusing(text), JSON.stringify(text)),
  ]) {
    expect(message).toMatch(/^[\n -~]*$/);
  }
});

it("a sentence keeps its joiners and emoji, and quoted input shows its joiners", () => {
  const sentence = "نمی\u200cشود ❤\ufe0f";
  expect(messageOf(() => t.decodeOrThrow(refusing(sentence), ""))).toBe(`$: ${sentence}`);
  expect(messageOf(() => t.decodeOrThrow(t.int, "a\u200db"))).toContain('"a\\u200db"');
});
