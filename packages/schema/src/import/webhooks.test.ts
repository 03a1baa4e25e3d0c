import { deepStrictEqual } from "node:assert";
import { readdirSync, readFileSync } from "node:fs";
import { FAILED, nodeOf } from "@twoway/core/internal";
import { dataPath, describeWithData } from "@twoway/tools/data";
import { Ajv } from "ajv";
import fc from "fast-check";
import * as t from "twoway";
import { fromJsonSchema } from "twoway/schema";
import { expect, test } from "vitest";

function filesIn(folder: string): [string, string][] {
  const path = (...names: string[]) => dataPath("webhooks", folder, "api.github.com", ...names);
  const names = readdirSync(path(), { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".json"),
  );
  return names.sort().map((name) => [name, readFileSync(path(name), "utf8")]);
}

/** A copy with one member somewhere replaced, removed or added. */
function damaged(text: string, [place, how]: [number, number]): unknown {
  const members: [any, string][] = [];
  const copy = JSON.parse(text, function (key, value) {
    if (key) members.push([this, key]);
    return value;
  });
  const [holder, key] = members[place % members.length];
  const others = [null, "text", 7, 1.5, true, [], {}, "closed"];
  if (how < others.length) holder[key] = others[how];
  else if (Array.isArray(holder)) holder.push(0);
  else if (how === others.length) Reflect.deleteProperty(holder, key);
  else holder.extra = 1;
  return copy;
}

describeWithData("webhooks", () => {
  const documents = () =>
    Object.fromEntries(filesIn("payload-schemas").map(([name, text]) => [name, JSON.parse(text)]));

  test("every schema loads, with and without formats", () => {
    const schemas = documents();
    for (const schema of Object.values(schemas)) {
      for (const formats of [false, true])
        expect(t.is(fromJsonSchema(schema, { schemas, formats }), undefined)).toBe(false);
    }
  });

  test("each payload is read by generated code, and its damaged copies are judged as Ajv judges them", () => {
    const schemas = documents();
    const ajv = new Ajv({
      schemas: Object.values(schemas),
      strict: false,
      validateFormats: false,
      inlineRefs: false,
    });
    const codecs = new Map<object, t.Codec>();
    const payloads = filesIn("payload-examples").map(([name, text]) => {
      const [event] = name.split("/");
      const schema = schemas[`${event}/${JSON.parse(text).action ?? "event"}.schema.json`];
      if (!codecs.has(schema)) codecs.set(schema, t.compile(fromJsonSchema(schema, { schemas })));
      return { name, text, codec: codecs.get(schema), check: ajv.getSchema(schema.$id) };
    });
    for (const { name, text, codec, check } of payloads) {
      const result = nodeOf(codec, name).fastCode.parse(text, undefined);
      expect([name, check(JSON.parse(text)), result !== FAILED]).toEqual([name, true, true]);
      deepStrictEqual(result, { ok: true, value: JSON.parse(text) });
    }
    const counts = { valid: 0, invalid: 0 };
    for (const [seed, { name, text, codec, check }] of payloads.entries()) {
      deepStrictEqual(
        JSON.parse(t.stringify(codec, t.parseOrThrow(codec, text))),
        JSON.parse(text),
      );
      for (const damage of fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat(9))), {
        seed,
        numRuns: 12,
      })) {
        const copy = damaged(text, damage);
        const valid = check(copy);
        expect([name, damage, t.parse(codec, JSON.stringify(copy)).ok]).toEqual([
          name,
          damage,
          valid,
        ]);
        counts[valid ? "valid" : "invalid"]++;
      }
    }
    expect(payloads).toHaveLength(88);
    expect(Math.min(counts.valid, counts.invalid)).toBeGreaterThan(50);
  });
});
