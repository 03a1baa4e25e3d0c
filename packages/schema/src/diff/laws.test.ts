import { nodeOf } from "@twoway/core/internal";
import * as t from "twoway/browser";
import { expect, test } from "vitest";
import { forRandomCodecs, randomCodec } from "../../../core/src/testing/random-codec.js";
import { diff, diffAccepted, fromSnapshot, sample, toSnapshot, type Diff } from "../internal.js";
import { makeWire } from "../sample/make-wire.js";
import { generateValid } from "../sample/generate-valid.js";
import { shapeOf } from "../shape/shape-of.js";
import { changed } from "../testing/changed.js";

/** For a longer hunt, set PAIRS. */
const COUNT = Number(process.env["PAIRS"] ?? 160);
const stored = (codec: t.AnyField) => fromSnapshot(JSON.parse(JSON.stringify(toSnapshot(codec))));

/** Texts that the codec writes and reads back. */
function textsOf(codec: t.Codec, more: unknown[] = []): string[] {
  const makers = Array.from({ length: 12 }, (_, seed) => () => sample(codec, { seed }));
  const texts: string[] = [];
  for (const make of [...more.map((value) => () => value), ...makers]) {
    try {
      texts.push(t.stringify(codec, make()));
    } catch (error) {
      // A random change may leave a codec with no value at all.
      if (!/^sample:|^\$/.test((error as Error).message) && !(error instanceof t.CodecError))
        throw error;
      break;
    }
  }
  return texts.filter((text) => {
    const result = t.parse(codec, text);
    return result.ok && !result.warnings;
  });
}

function expectTrue(result: Diff, before: t.Codec, after: t.Codec, written: unknown[] = []): void {
  const shown = JSON.stringify([
    result.changes.map(({ witness: _, ...change }) => change),
    toSnapshot(after),
  ]);
  for (const [way, writer, reader] of [
    ["backward", before, after],
    ["forward", after, before],
  ] as const) {
    if (result[way] === "compatible") {
      for (const text of textsOf(writer, writer === before ? written : [])) {
        expect(t.parse(reader, text).ok, `${way} is refuted by ${text}\n${shown}`).toBe(true);
      }
    }
    const texts = result.changes
      .filter(({ breaks }) => breaks.includes(way))
      .map((one) => one.texts![way]!);
    expect(texts.length > 0).toBe(result[way] === "breaking");
    for (const text of texts) {
      expect(t.parse(writer, text).ok, `${text}\n${shown}`).toBe(true);
      expect(t.parse(reader, text).ok, `${text}\n${shown}`).toBe(false);
    }
  }
}

function tally(make: (codec: t.Codec, random: any) => t.Codec): Record<string, number> {
  const counts = { compatible: 0, breaking: 0, unknown: 0 };
  forRandomCodecs(COUNT, { callbacks: false, overlap: true }, ({ codec, make: value }, random) => {
    const after = make(codec, random);
    const result = diff(codec, after);
    expectTrue(
      result,
      codec,
      after,
      Array.from({ length: 8 }, () => value(random)),
    );
    counts[result.backward]++;
    counts[result.forward]++;
  });
  return counts;
}

test("no verdict on a changed codec is refuted, and at most 5% are unknown", () => {
  const { compatible, breaking, unknown } = tally(changed);
  expect(Math.min(compatible!, breaking!)).toBeGreaterThan(COUNT / 4);
  expect(unknown! / (2 * COUNT)).toBeLessThan(0.05);
});

test("no verdict on two unrelated codecs is refuted, and at most 5% are unknown", () => {
  const { unknown } = tally(
    (_, random) =>
      randomCodec(random.below(1e6), { callbacks: false, overlap: true, depth: random.below(3) })
        .codec,
  );
  expect(unknown! / (2 * COUNT)).toBeLessThan(0.05);
});

test("no verdict is refuted where there are callbacks, whether they are live or in a snapshot", () => {
  forRandomCodecs(COUNT / 2, { overlap: true }, ({ codec }, random) => {
    const after = changed(codec, random);
    expectTrue(diff(codec, after), codec, after);
    expectTrue(diff(stored(codec), stored(after)), codec, after);
  });
});

/** Texts that the codec reads, in any spelling. */
function acceptedTexts(codec: t.Codec): string[] {
  const node = nodeOf(codec, "test");
  return Array.from({ length: 12 }, (_, seed) => {
    const make = (random: any) => makeWire(shapeOf(node, "decode"), random);
    const plan = { make, seed, minimal: !seed, rounds: 3, context: undefined, verbatim: true };
    const generated = generateValid(node, plan);
    return "text" in generated ? [generated.text] : [];
  }).flat();
}

test("no verdict on all that a changed codec accepts is refuted, and at most 10% are unknown", () => {
  let unknown = 0;
  forRandomCodecs(COUNT, { callbacks: false, overlap: true }, ({ codec }, random) => {
    const after = changed(codec, random);
    const result = diffAccepted(codec, after);
    expectTrue(result, codec, after);
    unknown += +(result.backward === "unknown");
    if (result.backward !== "compatible") return;
    for (const text of acceptedTexts(codec)) {
      expect(
        t.parse(after, text).ok,
        `${text}\n${JSON.stringify([codec, after].map(toSnapshot))}`,
      ).toBe(true);
    }
  });
  expect(unknown / COUNT).toBeLessThan(0.1);
});

test("a codec has no change against its own snapshot, which is stable", () => {
  forRandomCodecs(COUNT, { overlap: true }, ({ codec }) => {
    const snapshot = toSnapshot(codec);
    const { changes } = diff(stored(codec), codec);
    // A callback that uses outside variables has no fingerprint. It may be listed, but breaks nothing.
    const isBlind = /"(callback|tagOf)":null|"callbacks":\[[^\]]*null/.test(
      JSON.stringify(snapshot),
    );
    expect(isBlind ? changes.filter(({ breaks }) => breaks.length) : changes).toEqual([]);
    expect(JSON.parse(JSON.stringify(snapshot))).toEqual(snapshot);
    expect(toSnapshot(stored(codec))).toEqual(snapshot);
  });
});

test("without callbacks, a snapshot gets the verdicts that its codec gets", () => {
  forRandomCodecs(COUNT / 2, { callbacks: false }, ({ codec }, random) => {
    const after = changed(codec, random);
    const { backward, forward } = diff(codec, after);
    expect(diff(stored(codec), after)).toMatchObject({ backward, forward });
  });
});

test("a sample of any codec is valid, and comes back from its text", () => {
  forRandomCodecs(COUNT, {}, ({ codec, source }, random) => {
    // What such a callback takes cannot be seen from outside.
    if (/delegating|fromStandard/.test(source)) return;
    const value = sample(codec, { seed: random.below(1000) });
    expect(t.validate(codec, value)).toMatchObject({ ok: true });
    expect(t.parseOrThrow(codec, t.stringify(codec, value))).toEqual(value);
  });
});
