import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { faults, issuesIn, warningsIn } from "../testing/outcomes.js";

const Nest: t.Codec = t.lazy(() => t.array(Nest));
const nested = (depth: number) =>
  Array.from({ length: depth - 1 }).reduce<unknown[]>((inner) => [inner], []);
const limitOf = (option: string) => [
  { code: "limit", params: { option }, message: expect.stringContaining(option) },
];

describe("maxDepth", () => {
  it("allows 512 levels, and no more", () => {
    for (const codec of [Nest, t.json]) {
      expect(t.decode(codec, nested(512)).ok).toBe(true);
      expect(issuesIn(t.decode(codec, nested(513)))).toMatchObject(limitOf("maxDepth"));
    }
  });

  it("is not lifted by NaN", () => {
    expect(issuesIn(t.decode(Nest, [], { maxDepth: NaN }))).toMatchObject(limitOf("maxDepth"));
  });

  it("is absorbed by no union or fallback", () => {
    for (const codec of [t.fallback(Nest, []), t.union([Nest, t.array(t.never)])]) {
      expect(issuesIn(t.decode(codec, nested(4), { maxDepth: 3 }))).toMatchObject(
        limitOf("maxDepth"),
      );
    }
  });

  it("counts through ctx.decode", () => {
    const Through = t.array(
      t.custom(t.string, { decode: (_, ctx) => ctx.decode(Nest, nested(3)), encode: () => "" }),
    );
    expect(issuesIn(t.decode(Through, [""], { maxDepth: 3 }))).toMatchObject(limitOf("maxDepth"));
  });

  it("stands for a stack overflow too", () => {
    expect(issuesIn(t.decode(Nest, nested(100_000), { maxDepth: Infinity }))).toMatchObject(
      limitOf("maxDepth"),
    );
    const Endless: t.Codec = t.custom(t.int, {
      decode: (wire, ctx) => ctx.decode(Endless, wire),
      encode: () => 0,
    });
    expect(issuesIn(t.decode(t.fallback(Endless, 0), 1))).toMatchObject(limitOf("maxDepth"));
  });
});

describe("a cyclic value", () => {
  it("is a cycle issue where it first comes back", () => {
    const loop = { list: [] as unknown[] };
    loop.list.push(loop);
    expect(faults(() => t.stringify(t.unknown, loop))).toEqual(["cycle $.list[0]"]);
    expect(faults(t.decode(t.json, loop, { maxDepth: Infinity }))).toEqual(["cycle $.list[0]"]);
  });

  it("is found through conversions that make new objects", () => {
    const Link: t.Codec<{ to: unknown }> = t.custom(t.tuple([t.lazy(() => Link)]), {
      decode: ([to]) => ({ to }),
      encode: ({ to }) => [to as { to: unknown }] as const,
    });
    const link = { to: {} };
    link.to = link;
    expect(faults(() => t.encode(Link, link))).toEqual(["cycle $[0]"]);
  });

  it("is not one that merely holds a part twice", () => {
    const part = { a: 1 };
    expect(t.stringify(t.json, [part, part])).toBe('[{"a":1},{"a":1}]');
  });
});

describe("maxDigits", () => {
  it("bounds digits and exponents, bare and in strings", () => {
    const long = "9".repeat(4301);
    for (const text of [long, `"${long}"`, "1e999999999"]) {
      for (const codec of [t.bigint, t.fallback(t.decimal, "0")])
        expect(issuesIn(t.parse(codec, text))).toMatchObject(limitOf("maxDigits"));
    }
    expect(issuesIn(t.parse(t.json, long))).toMatchObject(limitOf("maxDigits"));
    expect(t.parseOrThrow(t.json, long, { maxDigits: 4301 })).toBe(BigInt(long));
  });
});

describe("maxIssues", () => {
  it("stops decoding", () => {
    let calls = 0;
    const Bad = t.custom(t.int, { decode: (_, ctx) => (calls++, ctx.fail("no")), encode: () => 0 });
    expect(issuesIn(t.decode(t.array(Bad), new Array(1000).fill(1)))).toHaveLength(100);
    expect(calls).toBe(100);
  });

  it("bounds warnings, and decoding goes on", () => {
    const result = t.decode(t.array(t.fallback(t.int, 0)), ["a", "b", "c", 4], { maxIssues: 2 });
    expect(result.ok && result.value).toEqual([0, 0, 0, 4]);
    expect(warningsIn(result)).toHaveLength(2);
  });
});

describe("decode", () => {
  it("does not throw for input that throws", () => {
    const cause = new Error("gone");
    const wire = {
      get name() {
        throw cause;
      },
    };
    expect(issuesIn(t.decode(t.object({ name: t.string }), wire))).toMatchObject([
      { code: "custom", cause },
    ]);
  });
});

describe("a callback that catches everything", () => {
  const orZero = (wire: unknown, ctx: t.Ctx) => {
    try {
      return ctx.decode(t.bigint, wire);
    } catch {
      return 0n;
    }
  };
  const long = "1".repeat(5000);

  it("may absorb a misfit, but no limit", () => {
    const Lenient = t.array(t.custom(t.unknown, { decode: orZero, encode: String }));
    for (const codec of [Lenient, t.compile(Lenient)]) {
      expect(faults(t.decode(codec, ["1", long]))).toEqual(["limit $[1]"]);
      expect(t.decodeOrThrow(codec, ["1", "x"])).toEqual([1n, 0n]);
    }
  });

  it("absorbs none in an async rule, or by failing in its own words", async () => {
    const Waiting = t.string.with(
      t.refineAsync((text, ctx) => Promise.resolve(orZero(text, ctx) === 0n)),
    );
    expect(faults(await t.decodeAsync(Waiting, long))).toEqual(["limit $"]);
    const Strict = t.string.with(t.refine((text, ctx) => !!orZero(text, ctx) || ctx.fail("no")));
    expect(faults(t.decode(t.fallback(Strict, "1"), long))).toEqual(["limit $"]);
  });
});

it("gives a failed result an issue even where maxIssues is no number", () => {
  expect(faults(t.decode(t.int, "x", { maxIssues: NaN }))).toEqual(["type $"]);
});
