import { afterEach, describe, expect, it, vi } from "vitest";
import { backingOff } from "../runtime/backing-off.js";

/** A fresh copy of the library, which counts the programs that it evaluates and the native parses. */
async function watched(refuse = false) {
  vi.resetModules();
  const t = await import("twoway");
  const Real = Function;
  const evaluate = vi.fn((parameters) => {
    if (refuse) throw new EvalError("Code generation from strings disallowed for this context");
    return new Real(...parameters);
  });
  vi.stubGlobal(
    "Function",
    new Proxy(Real, { construct: (_, parameters) => evaluate(parameters) }),
  );
  return { t, evaluate, User: t.object({ id: t.int, name: t.string }) };
}

const sourcesWith = (evaluate, text) =>
  evaluate.mock.calls.filter(([parameters]) => parameters.at(-1).includes(text)).length;

/** The programs evaluated, less those that give the reader of a part. */
const jobsBuilt = (evaluate) => evaluate.mock.calls.length - sourcesWith(evaluate, "\nreturn read");

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const user = { id: 1, name: "Ada" };
const text = JSON.stringify(user);

describe("a plain codec", { timeout: 30_000 }, () => {
  it("pays for no compiler when it is used a few times, or once on a large input", async () => {
    const { t, evaluate, User } = await watched();
    for (let turn = 0; turn < 5; turn++) t.stringify(User, t.parseOrThrow(User, text));
    t.parse(t.array(User), JSON.stringify(Array(5000).fill(user)));
    for (let turn = 0; turn < 100; turn++) t.encode(User, t.decodeOrThrow(User, user));
    expect(evaluate).not.toHaveBeenCalled();
  });

  it("is compiled once by each call that is in repeated use", async () => {
    const { t, evaluate } = await watched();
    const bound = t.withOptions({ maxDepth: 9 });
    const calls = [
      [(codec) => t.parse(codec, text).value, user],
      [(codec) => bound.parseOrThrow(codec, text), user],
      [async (codec) => (await t.parseAsync(codec, text)).value, user],
      [async (codec) => (await t.parseStream(codec, `[${text}]`).next()).value.value, user],
      [(codec) => bound.stringify(codec, user), text],
      [(codec) => new TextDecoder().decode(t.stringifyBytes(codec, user)), text],
      [(codec) => new Response(t.stringifyStream(codec, [user])).text(), `[${text}]`],
    ] as const;
    for (const [call, expected] of calls) {
      evaluate.mockClear();
      const codec = t.object({ id: t.int, name: t.string });
      for (let turn = 0; turn < 50; turn++) expect(await call(codec)).toEqual(expected);
      expect(jobsBuilt(evaluate)).toBe(1);
    }
  });

  it("then needs no JSON.parse", async () => {
    const { t, User } = await watched();
    const native = vi.spyOn(JSON, "parse");
    for (let turn = 0; turn < 50; turn++) t.parse(User, text);
    expect(native).toHaveBeenCalled();
    native.mockClear();
    expect(t.parse(User, text)).toEqual({ ok: true, value: user });
    expect(native).not.toHaveBeenCalled();
  });
});

describe.each(["twoway", "twoway/no-eval"])("parseAsync from %s", (entry) => {
  async function compiledCallback(decode) {
    const { t } = await watched();
    const { parseAsync } = entry === "twoway" ? t : await import("twoway/no-eval");
    const codec = t.compile(t.array(t.custom(t.int, { decode, encode: (n) => n })));
    return { t, read: (text) => parseAsync(codec, text) };
  }

  it("runs fast code for a codec with a callback", { timeout: 30_000 }, async () => {
    const { read } = await compiledCallback((n) => n + 1);
    const native = vi.spyOn(JSON, "parse");
    const result = read("[1]");
    expect(native).not.toHaveBeenCalled();
    expect(await result).toEqual({ ok: true, value: [2] });
  });

  it(
    "waits for a rule that a callback brings, even if that catches",
    { timeout: 30_000 },
    async () => {
      const { t, read } = await compiledCallback((n, ctx) => {
        try {
          return ctx.decode(Even, n);
        } catch {
          return -1;
        }
      });
      const Even = t.int.with(t.refineAsync(async (n) => n % 2 === 0, { message: "odd" }));
      expect(await read("[2]")).toEqual({ ok: true, value: [2] });
      expect(await read("[3]")).toMatchObject({ ok: false, issues: [{ message: "odd" }] });
    },
  );
});

describe("compile", { timeout: 30_000 }, () => {
  it("generates each job at its first use, and is idempotent", async () => {
    const { t, evaluate, User } = await watched();
    const Fast = t.compile(User);
    expect(t.compile(Fast)).toBe(Fast);
    expect(t.compile(User)).toBe(Fast);
    expect(evaluate).not.toHaveBeenCalled();
    t.parse(Fast, text);
    t.parse(Fast, text);
    expect(jobsBuilt(evaluate)).toBe(1);
  });

  it("generates one reader for a part that codecs have in common, or that is alike in them", async () => {
    const { t, evaluate } = await watched();
    const Common = t.object({ common: t.int.with(t.min(0)) });
    const alike = () => t.object({ alike: t.array(t.enumOf(["a", "b"])) });
    for (const key of ["x", "y", "z"]) {
      const value = { [key]: [{ common: 1 }, { alike: ["b"] }] };
      const codec = t.compile(t.object({ [key]: t.tuple([Common, alike()]) }));
      expect(t.parseOrThrow(codec, JSON.stringify(value))).toEqual(value);
    }
    expect(jobsBuilt(evaluate)).toBe(3);
    expect([sourcesWith(evaluate, '"common"'), sourcesWith(evaluate, '"alike"')]).toEqual([1, 1]);
  });

  it("keeps apart the parts whose source is alike, but not their rules or their children", async () => {
    const { t } = await watched();
    const fields = [t.int.with(t.min(0)), t.int.with(t.min(5)), t.array(t.int), t.array(t.string)];
    const codecs = fields.map((a) => t.compile(t.array(t.object({ a }))));
    const fits = (text) => codecs.map((codec) => t.parse(codec, text).ok);
    expect(fits('[{"a":1}]')).toEqual([true, false, false, false]);
    expect(fits('[{"a":[1]}]')).toEqual([false, false, true, false]);
  });

  it("keeps a field a field", async () => {
    const { t } = await watched();
    const size = t.compile(t.rename("SIZE", t.withDefault(t.int, 2)));
    expect(t.stringify(t.object({ size }), {})).toBe('{"SIZE":2}');
    expect(t.decodeOrThrow(size, undefined)).toBe(2);
  });

  it("changes nothing where evaluating code is forbidden, and asks only once", async () => {
    const { t, evaluate, User } = await watched(true);
    for (const codec of [t.compile(User), t.compile(t.nullable(User)), User]) {
      for (let turn = 0; turn < 50; turn++) {
        expect(t.stringify(codec, t.parseOrThrow(codec, text))).toBe(text);
        expect(t.encode(codec, t.decodeOrThrow(codec, user))).toEqual(user);
      }
    }
    expect(evaluate).toHaveBeenCalledTimes(1);
  });
});

it("a reader that always gives up is seldom tried, and is back soon after it succeeds", () => {
  const FAILED = Symbol.for("twoway.failed");
  const attempt = vi.fn((result) => result);
  const parse = backingOff(attempt);
  for (let turn = 0; turn < 2000; turn++) parse(FAILED, undefined);
  expect(attempt.mock.calls.length).toBeLessThan(100);
  const results = Array.from({ length: 100 }, () => parse("good", undefined));
  expect(results.slice(33)).toEqual(Array(67).fill("good"));
});
