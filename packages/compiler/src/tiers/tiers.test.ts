import { afterEach, describe, expect, it, vi } from "vitest";
import { FEW_CODECS, TIMES_DUE, USUAL_CODECS } from "./automatic.js";
import { READS_BEFORE_BUILDER } from "../tables/object-table.js";
import { USES_BEFORE_CODE, USES_PER_VALUE } from "../tables/table.js";

/** A fresh copy of the library, which counts the programs that it evaluates and the native parses. */
async function watched(refuse = false, load = () => import("twoway")) {
  vi.resetModules();
  const t = await load();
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

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const user = { id: 1, name: "Ada" };
const text = JSON.stringify(user);

/** Enough rows for their codec to get generated code in a single call. */
const rows = Array(USES_BEFORE_CODE + 1).fill(user);
const rowsText = JSON.stringify(rows);

const CALLS = [
  ["parse", (t, codec, value) => t.parseOrThrow(codec, JSON.stringify(value))],
  ["stringify", (t, codec, value) => JSON.parse(t.stringify(codec, value))],
  ["decode", (t, codec, value) => t.decodeOrThrow(codec, value)],
  ["decode", (_, codec, value) => codec["~standard"].validate(value).value],
  ["validate", (t, codec, value) => t.is(codec, value) && value],
] as const;

describe("on a server, a codec", () => {
  it.each(CALLS)("moves up as %s is used, one part at a time", async (operation, call) => {
    const { t, evaluate, User } = await watched();
    const Users = t.array(User);
    expect(call(t, Users, [user])).toEqual([user]);
    expect(t.explain(Users).tiers[operation]).toBe("plain");
    for (let turn = 0; turn < 50; turn++) expect(call(t, Users, [user])).toEqual([user]);
    expect(t.explain(Users)).toMatchObject({ tiers: { [operation]: "tables" }, parts: [] });
    expect(evaluate).not.toHaveBeenCalled();

    expect(JSON.stringify(call(t, Users, rows)) === rowsText).toBe(true);
    expect(t.explain(Users)).toMatchObject({
      tiers: { [operation]: "tables" },
      parts: [{ path: "$[*]", tier: "generated", operations: [operation] }],
    });
    expect(t.explain(User).tiers[operation]).toBe("generated");
  });

  it("goes from the plain path straight to generated code in encode", async () => {
    const { t, User } = await watched();
    for (let turn = 0; turn < 100; turn++) t.encode(User, user);
    expect(t.explain(User).tiers.encode).toBe("plain");
    for (let turn = 0; turn < 5000; turn++) t.encode(User, user);
    expect(t.explain(User).tiers.encode).toBe("generated");
    expect(t.encode(User, user)).toEqual(user);
  });

  it("needs no JSON.parse on tables, in streams and in a handler too", async () => {
    const { t, User } = await watched();
    const { contract, createHandler, route } = await import("twoway/http");
    const echo = route({ method: "POST", path: "/", body: User, responses: { 200: User } });
    const handler = createHandler(contract({ echo }), {
      echo: ({ body }) => ({ status: 200, body }),
    });
    const headers = { "content-type": "application/json" };
    const request = () => new Request("http://localhost/", { method: "POST", headers, body: text });
    const natives = [vi.spyOn(JSON, "parse"), vi.spyOn(JSON, "stringify")];
    for (let turn = 0; turn < 50; turn++) await handler(request());
    for (const native of natives) expect(native).toHaveBeenCalled();

    for (const native of natives) native.mockClear();
    const reply = await (await handler(request())).text();
    const item = await t.parseStream(User, `[${text}]`).next();
    const lines = await new Response(t.stringifyStream(User, [user], { format: "ndjson" })).text();
    for (const native of natives) expect(native).not.toHaveBeenCalled();
    expect([reply, item.value, lines]).toEqual([text, { ok: true, value: user }, `${text}\n`]);
  });

  it("starts on tables with a large text", async () => {
    const { t, User } = await watched();
    const native = vi.spyOn(JSON, "parse");
    expect(t.parseOrThrow(t.array(User), `[${Array(5000).fill(text)}]`)).toHaveLength(5000);
    expect(native).not.toHaveBeenCalled();
  });
});

it("writes from tables once the plain path has written a large text", async () => {
  const { t, User } = await watched();
  const [Users, users] = [t.array(User), Array(5000).fill(user)];
  const first = t.stringify(Users, users);
  const native = vi.spyOn(JSON, "stringify");
  expect(t.stringify(Users, users) === first).toBe(true);
  expect(native).not.toHaveBeenCalled();
});

it("makes no tables for codecs that last one request, but does for a new one that lasts", async () => {
  const { t, User } = await watched();
  const reply = () => t.object({ data: User });
  const body = `{"data":${text}}`;
  for (let turn = 0; turn < USUAL_CODECS + 50; turn++) t.parseOrThrow(reply(), body);
  const native = vi.spyOn(JSON, "parse");
  const lasting = reply();
  t.parseOrThrow(lasting, body);
  expect(native).toHaveBeenCalled();
  for (let turn = 0; turn < 4; turn++) t.parseOrThrow(lasting, body);
  native.mockClear();
  t.parseOrThrow(lasting, body);
  t.parseOrThrow(t.array(User), `[${Array(500).fill(text)}]`);
  expect(native).not.toHaveBeenCalled();
});

it("waits longer for a generated reader in a process with many codecs", async () => {
  const { t, User } = await watched();
  for (let turn = 0; turn < 50 + FEW_CODECS; turn++) t.parseOrThrow(t.array(t.int), "[]");
  const Users = t.array(User);
  const tiers = Array.from({ length: TIMES_DUE }, () => {
    t.parseOrThrow(Users, rowsText);
    return t.explain(User).tiers.parse;
  });
  expect(tiers).toEqual([...Array(TIMES_DUE - 1).fill("tables"), "generated"]);
});

it("waits longer for calls on values too, but not for encode, which has no tables", async () => {
  const { t, User } = await watched();
  for (let turn = 0; turn < 50 + FEW_CODECS; turn++) t.decodeOrThrow(t.array(t.int), []);
  const tiersAfter = (codec, operation) =>
    Array.from({ length: TIMES_DUE }, () => {
      for (let use = 0; use < USES_BEFORE_CODE / USES_PER_VALUE; use++)
        t[operation](codec, { id: 1, name: "Ada" });
      return t.explain(codec).tiers[operation];
    });
  expect(tiersAfter(User, "decode")).toEqual([...Array(TIMES_DUE - 1).fill("tables"), "generated"]);
  expect(tiersAfter(t.extend(User, {}), "encode")[0]).toBe("generated");
});

it.each(["parse", "stringify", "decode", "encode", "validate"])(
  "%s generates no code for the idle parts of a large codec, until they get busy",
  async (operation) => {
    const { t, evaluate } = await watched();
    const members = Array.from({ length: 100 }, (_, index) =>
      t.object({ type: t.literal(index), data: t.object({ [`key${index}`]: t.int }) }),
    );
    const Events = t.array(t.union(members));
    const eventOf = (index) => ({ type: index, data: { [`key${index}`]: 1 } });
    const run = (events) =>
      t[operation](Events, operation === "parse" ? JSON.stringify(events) : events);
    const few = [eventOf(0)];
    for (let turn = 0; turn < 50; turn++) run(few);
    const isText = operation === "parse" || operation === "stringify";
    const uses = USES_BEFORE_CODE / (isText ? 1 : USES_PER_VALUE);
    for (let turn = 0; turn < uses; turn++) run(few);
    expect(t.explain(Events).tiers[operation]).toBe("generated");
    expect(sourcesWith(evaluate, "key99")).toBe(0);

    const many = Array(uses + 1).fill(eventOf(99));
    const result = run(many);
    expect(isText ? (result.value ?? JSON.parse(result)) : (result.value ?? result)).toEqual(many);
    expect(sourcesWith(evaluate, "key99")).toBeGreaterThan(0);
  },
);

it("does not list a leaf as generated, whose code serves only calls on the leaf itself", async () => {
  const { t, User } = await watched();
  for (let turn = 0; turn < 5100; turn++) t.decode(t.string, "a");
  expect(t.explain(t.string).tiers.decode).toBe("generated");
  expect(t.explain(User).parts).toEqual([]);
});

it.each([
  ["twoway", () => import("twoway"), false, 1],
  ["twoway, where eval is refused", () => import("twoway"), true, 1],
  ["twoway/no-eval", () => import("twoway/no-eval"), false, 0],
])(
  "%s reads a wide object the same before and after its builder is due",
  async (_, load, refuse, attempts) => {
    const { t, evaluate } = await watched(refuse, load);
    const each = (value) => Object.fromEntries([..."abcdefghijklm"].map((name) => [name, value]));
    const wide = Array(READS_BEFORE_BUILDER * 3).fill(each(1));
    expect(t.parseOrThrow(t.array(t.object(each(t.int))), JSON.stringify(wide))).toEqual(wide);
    expect(evaluate).toHaveBeenCalledTimes(attempts);
  },
);

describe("stays on tables, however much it is used,", () => {
  const both = (first, second) => async () => Object.assign({}, await first(), await second());
  const [main, noEval] = [() => import("twoway"), () => import("twoway/no-eval")];

  it.each([
    ["with twoway/no-eval", noEval],
    ["with twoway/no-eval, imported before twoway", both(noEval, main)],
    ["with twoway/no-eval, imported after twoway", both(main, noEval)],
    ["in a worker", () => import("twoway/worker")],
  ])("%s", async (_, load) => {
    const { t, evaluate, User } = await watched(false, load);
    expect(t.parseOrThrow(t.array(User), rowsText)).toHaveLength(rows.length);
    expect(t.explain(User).tiers.parse).toBe("tables");
    expect(evaluate).not.toHaveBeenCalled();
  });
});

it.each([
  ["twoway", () => import("twoway/browser"), "generated"],
  ["twoway/no-eval", () => import("twoway/no-eval-browser"), "tables"],
])("in a page, %s stays on the plain path until compile is called", async (_, load, tier) => {
  const { t, User } = await watched(false, load);
  const tierAfterUse = (codec) => {
    for (let turn = 0; turn < 50; turn++) expect(t.parseOrThrow(codec, text)).toEqual(user);
    return t.explain(codec).tiers.parse;
  };
  expect([tierAfterUse(User), tierAfterUse(t.compile(User))]).toEqual(["plain", tier]);
});

describe("parseAsync", () => {
  async function compiledCallback(decode) {
    const { t } = await watched();
    const codec = t.compile(t.array(t.custom(t.int, { decode, encode: (n) => n })));
    return { t, read: (text) => t.parseAsync(codec, text) };
  }

  it("runs fast code for a codec with a callback", async () => {
    const { read } = await compiledCallback((n) => n + 1);
    const native = vi.spyOn(JSON, "parse");
    const result = read("[1]");
    expect(native).not.toHaveBeenCalled();
    expect(await result).toEqual({ ok: true, value: [2] });
  });

  it("waits for a rule that a callback brings, even if that catches", async () => {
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
  });
});

describe("compile", () => {
  it("generates each job at its first use, and is idempotent", async () => {
    const { t, evaluate, User } = await watched();
    const Fast = t.compile(User);
    expect(t.compile(Fast)).toBe(Fast);
    expect(t.compile(User)).toBe(Fast);
    expect(evaluate).not.toHaveBeenCalled();
    t.parse(Fast, text);
    expect(evaluate).toHaveBeenCalled();
    evaluate.mockClear();
    t.parse(Fast, text);
    expect(evaluate).not.toHaveBeenCalled();
  });

  it("generates one reader for a part that codecs have in common", async () => {
    const { t, evaluate } = await watched();
    const Common = t.object({ common: t.int.with(t.min(0)) });
    for (const key of ["x", "y", "z"]) {
      const value = { [key]: [{ common: 1 }] };
      const codec = t.compile(t.object({ [key]: t.tuple([Common]) }));
      expect(t.parseOrThrow(codec, JSON.stringify(value))).toEqual(value);
    }
    expect(sourcesWith(evaluate, '"common"')).toBe(1);
  });

  it("keeps a field a field", async () => {
    const { t } = await watched();
    const size = t.compile(t.rename("SIZE", t.withDefault(t.int, 2)));
    expect(t.stringify(t.object({ size }), {})).toBe('{"SIZE":2}');
    expect(t.decodeOrThrow(size, undefined)).toBe(2);
  });

  it("runs on tables where evaluating code is forbidden, and asks only once", async () => {
    const { t, evaluate, User } = await watched(true);
    for (const codec of [t.compile(User), t.compile(t.nullable(User)), User]) {
      for (let turn = 0; turn < 50; turn++) {
        expect(t.stringify(codec, t.parseOrThrow(codec, text))).toBe(text);
        expect(t.encode(codec, t.decodeOrThrow(codec, user))).toEqual(user);
      }
    }
    expect(evaluate).toHaveBeenCalledTimes(1);
    expect(t.explain(t.compile(User)).tiers.parse).toBe("tables");
  });
});
