import * as t from "twoway/browser";
import { expect, it } from "vitest";
import { damageText, reformat } from "../../../core/src/testing/damage.js";
import { forRandomCodecs } from "../../../core/src/testing/random-codec.js";

function isJson(text: string) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

it("gives the same result through the native parser and through the grammar, all of it located", () => {
  let refused = 0;
  forRandomCodecs(300, {}, ({ codec, make }, random) => {
    const good = reformat(t.stringify(codec, make(random)), random);
    for (const text of [good, damageText(good, random), damageText(good, random)]) {
      const result = t.parse(codec, text);
      // JSON5 is never handed to the native parser, and takes no shortcut to digits or positions.
      if (isJson(text)) expect(t.parse(codec, text, { syntax: "json5" }), text).toEqual(result);
      else if (!text.startsWith("\ufeff")) expect(result, text).toMatchObject({ ok: false });
      if (!result.ok) refused++;
      for (const { location } of (result.ok ? result.warnings : result.issues) ?? []) {
        const lines = text.slice(0, location!.offset).split(/\r\n|\n|\r/);
        expect(location!.line, text).toBe(lines.length);
        expect(location!.column, text).toBe(lines.at(-1)!.replace(/^\ufeff/, "").length + 1);
      }
    }
  });
  expect(refused).toBeGreaterThan(100);
});
