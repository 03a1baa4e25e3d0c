import { deepStrictEqual } from "node:assert";
import { parseJson, stringifyJson } from "twoway/parser";
import * as t from "twoway";
import * as plain from "twoway/browser";

/** Gives a function that says whether a codec takes a text, having checked that all paths agree. */
export function verdictsOf(codec: t.Codec<t.Json, t.Json>): (text: string) => boolean {
  const compiled = t.compile(codec);
  // An `int` reads -0 as 0, and JSON Schema holds them equal.
  const read = (text: string): unknown =>
    parseJson(stringifyJson(parseJson(text, { numbers: "natural" })).replace(/-0(?![.\d])/g, "0"), {
      numbers: "natural",
    });
  return (text) => {
    const result = plain.parse(codec, text);
    const value = parseJson(text, { numbers: "natural" });
    deepStrictEqual(
      t.parse(compiled, new TextEncoder().encode(text)),
      result,
      `compiled parse of ${text}`,
    );
    for (const one of [codec, compiled]) {
      deepStrictEqual(plain.decode(one, value).ok, result.ok, `decode of ${text}`);
      deepStrictEqual(plain.is(one, value), result.ok, `is of ${text}`);
      if (result.ok)
        deepStrictEqual(
          read(plain.stringify(one, result.value)),
          read(text),
          `stringify of ${text}`,
        );
    }
    return result.ok;
  };
}
