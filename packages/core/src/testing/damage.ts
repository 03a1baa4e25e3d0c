// One mistake at a time, in a value or in a text.
import { KEYS, randomJson } from "./random-values.js";
import type { Random } from "./random.js";

const NOT_JSON = [
  undefined,
  NaN,
  Infinity,
  5n,
  new Date(0),
  new Map(),
  new Set(),
  new Uint8Array(1),
  Symbol("s"),
  () => 1,
];

/** A copy with one member replaced, removed or added. Unless `onlyJson`, it may not be JSON. */
export function damageValue(value: unknown, random: Random, onlyJson = false): unknown {
  const other = (): unknown =>
    onlyJson || random.chance(0.7) ? randomJson(random, false, 1) : random.pick(NOT_JSON);
  const plain = Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]";
  if (!plain || random.chance(0.1)) return other();

  const entries = Object.entries(value as object);
  const index = random.below(entries.length);
  const [key, item] = entries[index] ?? [];
  const choice = random.below(6);
  if (key === undefined || choice === 0) entries.push([random.pick(KEYS), other()]);
  else if (choice === 1) entries.splice(index, 1);
  else entries[index] = [key, damageValue(item, random, onlyJson)];
  if (Array.isArray(value)) return entries.map(([, member]) => member as unknown);
  return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(value) as object);
}

const TOKEN = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*|\w+|\S/gs;
const SPLINTERS = [
  ...'{}[],:"\\-+.eE019 \t\n\0\x1fux/\u00a0\ud800é',
  "\\u00",
  "\\u0061",
  "null",
  "tru",
  "00",
  "//",
];
const TOKENS = [
  ...["null", "true", '""', '"1"', "[]", "{}", "0", "-0", "1.0", "1e2", "1.5", "1e999", "1e-999"],
  ...["9007199254740993", "18446744073709551616", "1.0000000000000000001", '{"a":1,"a":2}'],
];

/** The same JSON with other white space, and some characters of strings escaped. */
export function reformat(text: string, random: Random): string {
  const space = (): string => random.pick(["", "", " ", "\n  ", "\t", "\r\n"]);
  const escape = (letter: string): string => `"\\u00${letter.charCodeAt(1).toString(16)}`;
  const respell = (token: string): string =>
    random.chance(0.15) ? token.replace(/^"[a-z]/i, escape) : token;
  return space() + text.replace(TOKEN, (token) => respell(token) + space());
}

/** The text with one mistake, which may leave it well formed. */
export function damageText(text: string, random: Random): string {
  const tokens = [...text.matchAll(TOKEN)];
  const token = random.pick(tokens);
  const start = token?.index ?? 0;
  const at = random.below(text.length + 1);
  const splice = (from: number, length: number, insert: string): string =>
    text.slice(0, from) + insert + text.slice(from + length);
  switch (random.below(8)) {
    case 0:
      return text.slice(0, at);
    case 1:
      return splice(at, 1, "");
    case 2:
      return splice(at, random.below(2), random.pick(SPLINTERS));
    case 3: {
      // A member before another: with the same key, or with one that is not declared.
      const key = random.pick(tokens.filter((_, index) => tokens[index + 1]?.[0] === ":"));
      if (!key) return `${text} 1`;
      const name = random.chance(0.5) ? key[0] : '"undeclared"';
      const value = JSON.stringify(randomJson(random, false));
      return splice(
        key.index,
        0,
        `${name}:${random.chance(0.3) ? damageText(value, random) : value},`,
      );
    }
    default:
      return splice(start, token?.[0].length ?? 0, random.pick(TOKENS));
  }
}
