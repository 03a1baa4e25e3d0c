// The schemas that the printed modules are tested with.
import { readdirSync, readFileSync } from "node:fs";
import { dataPath } from "@twoway/tools/data-path";

const shape = (properties: object, more = {}) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  ...more,
});
const to = (name: string) => ({ $ref: `#/$defs/${name}` });
const text = { type: "string" };
const HOSTILE = '*/ throw 1; /* "${x}" \\ \u2028\n// @ts-nocheck';

/** Each with values that it takes, and values that it refuses. */
export const AWKWARD: Record<string, [schema: object, valid: unknown[], invalid: unknown[]]> = {
  tree: [
    shape({ children: { type: "array", items: { $ref: "#" } } }, { title: "Tree" }),
    [{ children: [{ children: [] }] }],
    [{ children: [{}] }],
  ],
  mutual: [
    {
      ...to("Person"),
      $defs: {
        Person: { type: "object", properties: { team: { oneOf: [to("Team"), { type: "null" }] } } },
        Team: shape(
          { members: { type: "array", items: to("Person") } },
          { additionalProperties: false },
        ),
      },
    },
    [{ team: { members: [{ team: null }] } }],
    [{ team: { members: [1] } }],
  ],
  expression: [
    {
      oneOf: [
        { type: "number" },
        shape({ op: { const: "not" }, of: { $ref: "#" } }),
        shape({ op: { const: "sum" }, of: { type: "array", items: { $ref: "#" }, minItems: 1 } }),
        { type: "array", prefixItems: [text], minItems: 1, items: { $ref: "#" } },
      ],
    },
    [1, { op: "sum", of: [{ op: "not", of: ["x", 2] }] }],
    [{ op: "sum", of: [] }],
  ],
  twins: [
    {
      anyOf: [
        shape({ ok: { const: true }, a: text }),
        shape({ ok: { const: true }, b: text }),
        shape({ kind: { const: "c" }, c: text }),
      ],
    },
    [
      { ok: true, b: "", kind: "c" },
      { kind: "c", c: "", ok: true },
    ],
    [{ ok: true }],
  ],
  conditional: [
    shape({
      pay: {
        ...shape({ by: text }),
        properties: { by: text, next: { $ref: "#" } },
        if: { properties: { by: { const: "card" } } },
        then: { required: ["number"] },
      },
    }),
    [{ pay: { by: "cash" } }, { pay: { by: "card", number: 1 } }],
    [{ pay: { by: "card" } }, { pay: { by: "cash", next: {} } }],
  ],
  hostile: [
    {
      title: HOSTILE,
      ...shape({
        [HOSTILE]: { description: HOSTILE, default: HOSTILE, enum: [HOSTILE, "b"] },
        ["__proto__"]: { ...text, pattern: "^/[/]\n?$" },
        t: to("t"),
        other: to("fromJsonSchema"),
      }),
      $defs: {
        t: { ...text, pattern: "^a/b$" },
        fromJsonSchema: { not: { const: HOSTILE } },
        [HOSTILE]: text,
        "1": text,
        "%41": text,
        Object: text,
      },
    },
    [{ [HOSTILE]: HOSTILE, ["__proto__"]: "//", t: "a/b", other: 1 }],
    [
      { [HOSTILE]: HOSTILE, ["__proto__"]: "//", t: "a/b", other: HOSTILE },
      { [HOSTILE]: "b", t: "a/b", other: 1 },
    ],
  ],
};

/** The payloads of GitHub's webhooks, by the file of their schema. */
export function webhookSamples(): Map<string, string[]> {
  const samples = new Map<string, string[]>();
  const folder = dataPath("webhooks", "payload-examples", "api.github.com");
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()) {
    if (!name.endsWith(".json")) continue;
    const payload = readFileSync(`${folder}/${name}`, "utf8");
    const { action = "event" } = JSON.parse(payload) as { action?: string };
    const file = dataPath(
      "webhooks",
      "payload-schemas",
      "api.github.com",
      name,
      "..",
      `${action}.schema.json`,
    );
    samples.set(file, [...(samples.get(file) ?? []), payload]);
  }
  return samples;
}
