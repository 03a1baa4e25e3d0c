// The parser with no codec, against other parsers and against its own other ways in.
import { JsonReader, JsonSyntaxError, parseJson, stringifyJson } from "twoway/parser";
import type { Syntax } from "twoway/parser";
import { REFUSED, type Case } from "../case.js";
import { spoilBytes, spoilText } from "../inputs/damage.js";
import { decodeAs, encodeAs, ENCODINGS } from "../inputs/encodings.js";
import { randomWire, Speller } from "../inputs/spelling.js";
import { readByPeer } from "../peers.js";
import { checkLocation, orError, orRefused, readByUs, SYNTAXES } from "../reading.js";

function pullValue(text: string, syntax: Syntax): unknown {
  const reader = new JsonReader(text, { syntax });
  const value = reader.nextValue();
  reader.end();
  return value;
}

export function parser(one: Case): boolean {
  const { random } = one;
  const level = random.below(SYNTAXES.length);
  const syntax = SYNTAXES[level]!;
  const written = random.chance(0.8) ? syntax : random.pick(SYNTAXES);
  const good = new Speller(random, written, true).text(randomWire(random));
  const text = random.chance(0.7) ? spoilText(good, random) : good;
  one.note({ syntax, text });

  const outcome = orError(() => parseJson(text, { syntax }));
  const value = orRefused(outcome);
  if (syntax !== "lenient") one.same("the peer agrees", value, readByPeer(text, syntax));
  if (outcome instanceof JsonSyntaxError) {
    one.holds("good text is read", text !== good || written !== syntax);
    checkLocation(one, text, outcome.location);
  } else if (
    syntax !== "lenient" &&
    !(syntax === "jsonc" && /\/\/[^\n\r]*[\u2028\u2029]/.test(text))
  ) {
    one.same("a wider syntax agrees", readByUs(text, { syntax: SYNTAXES[level + 1] }), value);
  }
  if (random.chance(0.25)) {
    one.same(
      "JsonReader agrees",
      orError(() => pullValue(text, syntax)),
      outcome,
    );
  } else if (text === good && written === "json") {
    const raw = parseJson(text, { numbers: "raw" });
    const escape = random.pick([undefined, "html", "ascii"] as const);
    const rewritten = stringifyJson(raw, { indent: random.below(3), escape });
    one.same("stringifyJson is the inverse", JSON.parse(rewritten), value);
  }
  return value !== REFUSED;
}

export function bytes(one: Case): boolean {
  const { random } = one;
  const syntax = random.pick(SYNTAXES);
  const encoding = random.chance(0.6) ? "utf-8" : random.pick(ENCODINGS);
  const body = new Speller(random, syntax).value(randomWire(random, 2));
  const good = encodeAs(`${random.pick(["", "\ufeff"])} [${body}]`, encoding);
  const input = random.chance(0.8) ? spoilBytes(good, random) : good;
  one.note({ syntax, encoding, input });

  const value = readByUs(input, { syntax });
  // Damage to the first bytes may make them the signs of another encoding.
  if (good.subarray(0, 4).every((byte, at) => input[at] === byte)) {
    const text = decodeAs(input, encoding);
    const expected = text === undefined ? REFUSED : readByUs(text, { syntax });
    one.same("bytes read as their text does", value, expected);
  }
  return value !== REFUSED;
}
