import { describe, expect, it } from "vitest";
import * as t from "../index.js";
import { damageValue } from "../testing/damage.js";
import { issuesIn, messages } from "../testing/outcomes.js";
import { forRandomCodecs } from "../testing/random-codec.js";

const paramsOf = (outcome: t.Result<unknown>): unknown => issuesIn(outcome)[0]?.params;

/** The issues of damaged values on both sides of many codecs that run no callback. */
function randomIssues(): t.Issue[] {
  const issues: t.Issue[] = [];
  forRandomCodecs(300, { callbacks: false }, ({ codec, make }, random) => {
    for (let turn = 0; turn < 4; turn++) {
      const value = make(random);
      issues.push(...issuesIn(t.validate(codec, damageValue(value, random))));
      issues.push(...issuesIn(t.decode(codec, damageValue(t.encode(codec, value), random))));
    }
  });
  expect(issues.length).toBeGreaterThan(1000);
  return issues;
}

describe("the params of built-in issues", () => {
  it("have a key that starts with the code, and survive JSON", () => {
    for (const issue of randomIssues()) {
      expect(t.isBuiltInIssue(issue), issue.message).toBe(true);
      expect(JSON.parse(JSON.stringify(issue.params))).toEqual(issue.params);
    }
  });

  it("are enough to tell what was expected", () => {
    const known = new Map<string, string | undefined>();
    for (const { params, expected } of randomIssues()) {
      const facts = JSON.stringify({ ...params, type: undefined, suggestion: undefined });
      if (known.has(facts)) expect(expected, facts).toBe(known.get(facts));
      known.set(facts, expected);
    }
    expect(known.size).toBeGreaterThan(50);
  });

  it("name the type that was expected, and say where null would do", () => {
    expect(paramsOf(t.decode(t.int, "1"))).toEqual({ messageKey: "type.integer", type: "string" });
    expect(paramsOf(t.decode(t.nullable(t.string), 1))).toEqual({
      messageKey: "type.string",
      type: "number",
      orNull: true,
    });
  });

  it("hold those of each member of a union, however it nests", () => {
    const codec = t.union([t.union([t.boolean, t.literal("all")]), t.array(t.int)]);
    expect(paramsOf(t.decode(codec, 1))).toMatchObject({
      messageKey: "union.noMember",
      members: [
        { messageKey: "type.boolean" },
        { messageKey: "value.unlisted", values: ["all"] },
        { messageKey: "type.array" },
      ],
    });
  });

  it("name a hint that only some values get", () => {
    expect(paramsOf(t.decode(t.date, "2031-02-31T00:00:00Z"))).toMatchObject({ hint: "noSuchDay" });
    expect(paramsOf(t.decode(t.date, "soon"))).not.toHaveProperty("hint");
  });

  it("stay under a message of one's own", () => {
    const [issue] = issuesIn(t.decode(t.string.with(t.minLength(2, "too short")), "a"));
    expect(issue?.message).toBe("too short");
    expect(issue?.params).toMatchObject({ messageKey: "length.minLength", bound: 2 });
  });

  it("hold nothing of a secret", () => {
    const came = "hunter2";
    const codecs = [
      t.int,
      t.date,
      t.string.with(t.email(), t.minLength(9)),
      t.union([t.boolean, t.number]),
      t.enumOf(["hunter3"]),
      t.enumWithDefault(["a"], "other"),
    ];
    for (const codec of codecs) {
      const result = t.decode(t.secret(codec), came);
      const found = result.ok ? result.warnings : result.issues;
      expect(found).not.toHaveLength(0);
      expect(JSON.stringify(found)).not.toMatch(/hunter2|suggestion|\b7\b/);
    }
  });
});

describe("isBuiltInIssue", () => {
  const judge = (codec: t.AnyCodec): boolean[] =>
    issuesIn(t.decode(codec, "a")).map(t.isBuiltInIssue);

  it("takes a refine, unless it has a code of its own", () => {
    expect(judge(t.string.with(t.refine(() => false)))).toEqual([true]);
    expect(judge(t.string.with(t.refine(() => false, { code: "range" })))).toEqual([false]);
  });

  it("refuses what ctx.fail gave, whatever its code", () => {
    const fails = t.refine((_: string, ctx) => ctx.fail("no", { code: "type" }));
    expect(judge(t.string.with(fails))).toEqual([false]);
  });
});

it("nullable goes by what a codec takes, not by how its name ends", () => {
  class Annull {}
  expect(messages(t.validate(t.nullable(t.classOf(Annull, {})), 1))).toEqual([
    "expected an Annull or null, got the number 1",
  ]);
});
