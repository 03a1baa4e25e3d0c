import * as t from "twoway/browser";
import { expect, test } from "vitest";
import { damageValue } from "../../../core/src/testing/damage.js";
import { forRandomCodecs } from "../../../core/src/testing/random-codec.js";
import { toJsonSchema } from "../index.js";
import { ajvFor, isBeyondAjv } from "../testing/ajv.js";

const TARGETS = ["draft-2020-12", "draft-07", "openapi-3.0"] as const;

test.each(TARGETS)("%s accepts whatever a codec writes, in both directions", (target) => {
  forRandomCodecs(150, { overlap: true }, ({ codec, make }, random) => {
    for (const direction of ["decode", "encode"] as const) {
      const schema = toJsonSchema(codec, { target, direction });
      const accepts = ajvFor(schema, target);
      for (let turn = 0; turn < 5; turn++) {
        const text = t.stringify(codec, make(random));
        if (isBeyondAjv(text, schema) || !t.parse(codec, text).ok) continue;
        expect(accepts(JSON.parse(text)), `${text}\n${JSON.stringify(schema)}`).toBe(true);
      }
    }
  });
});

test("the schema agrees with parse on damaged values, wherever it can say the rule", () => {
  let refused = 0;
  forRandomCodecs(400, { callbacks: false, overlap: true }, ({ codec, make, source }, random) => {
    const schema = toJsonSchema(codec);
    const accepts = ajvFor(schema);
    for (let turn = 0; turn < 15; turn++) {
      const text = JSON.stringify(
        damageValue(JSON.parse(t.stringify(codec, make(random))), random, true),
      );
      if (isBeyondAjv(text, schema)) continue;
      const result = t.parse(codec, text);
      // A key with the property name of a field is dropped. The schema names none, as it may be hidden.
      if (result.ok && result.warnings?.some(({ params }) => params?.hint === "notKept")) continue;
      const shown = `${text}\n${JSON.stringify(schema)}\n${JSON.stringify(result.ok || result.issues)}`;
      if (result.ok) expect(accepts(JSON.parse(text)), shown).toBe(true);
      else if (!accepts(JSON.parse(text))) refused++;
      else
        expect(
          result.issues.filter((issue) => !isUnsayable(issue, text, source)),
          shown,
        ).toEqual([]);
    }
  });
  expect(refused).toBeGreaterThan(2000);
});

/** Whether an issue is of a kind that the manual lists as beyond JSON Schema. */
function isUnsayable({ code, path, params }: t.Issue, text: string, source: string): boolean {
  // These rules count the items that are left, and a schema cannot tell which those are.
  if (code === "length" && source.includes("skipInvalid(array")) return true;
  let value = JSON.parse(text);
  for (const key of path) {
    if (typeof value === "string") return true;
    value = value?.[key];
  }
  // The peer divides doubles, and takes a tiny quotient for 0.
  if (params?.rule === "multipleOf" && Math.abs(value) < 1e-9) return true;
  if (typeof value === "number") return code === "range" && Math.abs(value) >= 2 ** 53;
  if (code === "duplicate_key" || /^(set|unique)$/.test(String(params?.rule))) return !params?.keys;
  if (typeof value !== "string") return /record<int>|map/.test(source) && code === "precision";
  if (/trim|lowercase|jsonString|asString/.test(source)) return true;
  // The patterns of these formats say only a part of the rule.
  const loose = /^(url|bytes|webEmail|webUrl|cidr|base64|jwt|semver|mimeType)$/;
  if (loose.test(String(params?.rule)) || params?.example || params?.signed) return true;
  return /^(range|precision)$/.test(code);
}
