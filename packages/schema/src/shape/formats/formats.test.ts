import { nodeOf, type RulesNode } from "@twoway/core/internal";
import * as t from "twoway/browser";
import { expect, test } from "vitest";
import { FORMAT_RULES } from "../../../../core/src/testing/format-examples.js";
import { PathRandom } from "../../sample/path-random.js";
import { makeMatch } from "../../sample/patterns.js";
import type { FormatUse } from "./format-facts.js";
import { formatFacts, formatNames, impliesFormat, isFormat } from "./formats.js";

function acceptor({ name, params }: FormatUse): (text: string) => boolean {
  const own = (t as any)[name.replace("written ", "")];
  const options =
    params && Object.keys(params).length ? ((params as any).types ?? params) : undefined;
  const codec = typeof own === "function" ? t.string.with(own(options)) : own;
  return (text) => t.decode(codec, text).ok;
}

const stepOf = (rule: t.Rule<string>) => (nodeOf(t.string.with(rule), "") as RulesNode).steps[0]!;

const TIME_STYLES = [{}, { offset: "optional" }, { offset: "none" }, { offset: "utc" }]
  .flatMap((style) => [style, { ...style, loose: true }])
  .flatMap((style) => [style, { ...style, seconds: "optional" }])
  .flatMap((style) => [style, { ...style, precision: 0 }, { ...style, precision: 2 }])
  .concat([{ seconds: "none" }, { seconds: "none", offset: "none" }] as never);

const USES: FormatUse[] = [
  // These two always have params.
  ...formatNames()
    .filter((name) => name !== "webUrl" && name !== "nanoid")
    .map((name) => ({ name })),
  ...FORMAT_RULES.map(([, rule]) => stepOf(rule))
    .filter(({ name, params }) => isFormat(name) && Object.keys(params).length)
    .map(({ name, params }) => ({ name, params })),
  { name: "isoDuration", params: { iso8601: true } },
  { name: "cidr", params: { version: 4 } },
  { name: "mimeType", params: { types: ["image/svg+xml"] } },
  ...TIME_STYLES.flatMap((params) => ["isoTime", "isoDateTime"].map((name) => ({ name, params }))),
];

function textsOf(use: FormatUse, count: number): string[] {
  const { safe, edgeCases = [], max = Infinity } = formatFacts(use);
  const randoms = Array.from(
    { length: count },
    (_, seed) => new PathRandom({ retries: new Map(), files: false }, [], seed, false),
  );
  const made = safe.flatMap((pattern) => randoms.map((random) => makeMatch(pattern, random, 5)));
  return [...edgeCases, ...made].filter((text) => text.length <= max);
}

test("the safe strings and edge cases of a format have it, and match its pattern", () => {
  for (const use of USES) {
    const [accepts, { within }] = [acceptor(use), formatFacts(use)];
    const wrong = textsOf(use, use.params ? 20 : 200).filter(
      (text) => !within.test(text) || !accepts(text),
    );
    expect(wrong, JSON.stringify(use)).toEqual([]);
  }
});

test("a format that is said to imply another does", () => {
  const texts = new Map(USES.map((use) => [use, textsOf(use, 3)]));
  let pairs = 0;
  for (const wanted of USES) {
    const accepts = acceptor(wanted);
    for (const own of USES.filter((one) => impliesFormat(one, wanted))) {
      pairs++;
      const wrong = texts.get(own)!.filter((text) => !accepts(text));
      expect(wrong, JSON.stringify([own, wanted])).toEqual([]);
    }
  }
  expect(pairs).toBeGreaterThan(2 * USES.length);
});
