// Holds a codec to the Zod schema that it was made from.
import { inspect, isDeepStrictEqual } from "node:util";
import * as t from "twoway/browser";
import { FAST_TIERS, on, throwGeneratorFaults } from "../../../compiler/src/testing/tiers.js";
import { fromZod } from "../index.js";

const isPlain = (value: unknown): value is object =>
  typeof value === "object" && !!value && Object.getPrototypeOf(value) === Object.prototype;

/** A copy in which no key is `undefined`, since such a key is an absent one to a codec. */
export function withoutUndefined(value: unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, withoutUndefined);
  if (value instanceof Date) return { date: value.getTime() };
  if (!isPlain(value)) return value;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, withoutUndefined(item)]));
}

export function hasUndefinedKey(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(hasUndefinedKey);
  return (
    isPlain(value) &&
    Object.values(value).some((item) => item === undefined || hasUndefinedKey(item))
  );
}

function textOf(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

/** The random schemas start each message of theirs in this way. */
const isOwnMessage = (message: string): boolean => message.startsWith("own: ");

export interface Tally {
  taken: number;
  refused: number;
}

const show = (value: unknown): string => inspect(value, { depth: 9, breakLength: Infinity });

/**
 * Gives a check that throws unless `decode` and `parse`, on every tier, take a value just where Zod
 * does, and give equal output.
 */
export function comparing(schema: any, tally: Tally): (value: unknown) => void {
  const codec = fromZod(schema) as t.Codec;
  const codecs = [
    ["plain", codec] as const,
    ...FAST_TIERS.map((tier) => [tier, on(tier, codec)] as const),
  ];

  function compare(
    input: unknown,
    operation: string,
    read: (codec: t.Codec) => t.Result<unknown>,
  ): void {
    let expected;
    try {
      expected = schema.safeParse(input);
    } catch {
      // Zod throws for an intersection that it cannot merge, and for an ambiguous tag.
      return;
    }
    tally[expected.success ? "taken" : "refused"]++;
    const [first, ...others] = codecs.map(([, one]) => read(one));
    const fail = (what: string, got: unknown): never => {
      const wanted = expected.success ? show(expected.data) : "a refusal";
      throw new Error(
        `${operation} ${what}\ninput: ${show(input)}\nZod: ${wanted}\ngot: ${show(got)}`,
      );
    };
    const result = first!;
    others.forEach((other, at) => {
      if (show(other) !== show(result))
        fail(`differs on ${FAST_TIERS[at]} from ${show(result)}`, other);
    });
    throwGeneratorFaults();
    // What a key with the value `undefined` changes is a listed difference, with tests of its own.
    if (hasUndefinedKey(input)) return;
    if (result.ok !== expected.success) fail("has another verdict", result);
    if (!result.ok) {
      // Of several mistakes, each library may leave out some that follow from others.
      // Zod does not look at the items of an array that is too long.
      const [{ message, code, origin }, another] = expected.error.issues;
      if (code === "too_big" && origin === "array") return;
      const isKept = result.issues.some((issue) => issue.message === message);
      if (!another && isOwnMessage(message) && !isKept)
        fail(`loses the message ${message}`, result);
      return;
    }
    if (!isDeepStrictEqual(withoutUndefined(result.value), withoutUndefined(expected.data)))
      fail("gives other output", result);
    if (hasUndefinedKey(result.value) && !hasUndefinedKey(expected.data))
      fail("adds a key", result);
  }

  return (value) => {
    compare(value, "decode", (one) => t.decode(one, value));
    const text = textOf(value);
    if (text !== undefined) compare(JSON.parse(text), "parse", (one) => t.parse(one, text));
  };
}
