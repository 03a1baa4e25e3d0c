import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { contract, diff, events, form, noBody, problem, raw, route } from "../index.js";
import { connect, post } from "../testing/connect.js";
import { fromContractSnapshot, toContractSnapshot } from "./snapshot.js";

const apiOf = (more: object) =>
  contract({
    one: route({ method: "POST", path: "/", responses: { 204: noBody }, ...more } as any),
  });
const stored = (more: object) =>
  fromContractSnapshot(JSON.parse(JSON.stringify(toContractSnapshot(apiOf(more)))));

const narrow = t.object({ state: t.enumOf(["open"]) });
const wide = t.object({ state: t.enumOf(["open", "paid"]) });
const reply = (body: object) => ({ responses: { 200: body } });
const query = (a: t.AnyField) => ({ query: t.object({ a }) });
const bearer = { type: "http", scheme: "bearer" };
const [yes, no, maybe] = ["compatible", "breaking", "unknown"];

it.each<[string, object, object, string, string]>([
  ["a wider request", { body: narrow }, { body: wide }, yes, no],
  ["a wider reply", reply(narrow), reply(wide), no, yes],
  ["a wider event", reply(events(narrow)), reply(events(wide)), no, yes],
  ["a wider form", { body: form(narrow) }, { body: form(wide) }, yes, no],
  ["a new status", {}, { responses: { 204: noBody, 409: noBody } }, no, yes],
  [
    "the automatic 400, declared",
    { body: wide },
    { body: wide, responses: { 204: noBody, 400: problem } },
    yes,
    yes,
  ],
  [
    "a 400 where there was no automatic one",
    {},
    { responses: { 204: noBody, 400: problem } },
    no,
    yes,
  ],
  ["a body in a reply that had none", reply(noBody), reply(wide), yes, no],
  ["a new body", {}, { body: wide }, no, yes],
  ["a new optional body", {}, { body: t.optional(wide) }, yes, yes],
  ["a body that becomes optional", { body: wide }, { body: t.optional(wide) }, yes, no],
  ["JSON in place of a form", { body: form(wide) }, { body: wide }, no, no],
  ["a wider raw type", { body: raw("image/png") }, { body: raw("image/*") }, yes, no],
  ["a higher limit", { maxBytes: 1 }, { maxBytes: 2 }, yes, no],
  ["another path", {}, { path: "/a" }, no, no],
  ["a new required query key", {}, query(t.int), no, yes],
  ["a new required list in a query", {}, query(t.array(t.int)), yes, yes],
  ["a new required set in a query", {}, query(t.set(t.int)), yes, yes],
  ["a new list that may not be empty", {}, query(t.array(t.int).with(t.minLength(1))), no, yes],
  [
    "a new list inside a query's object",
    query(t.object({ b: t.int })),
    query(t.object({ b: t.int, c: t.array(t.int) })),
    yes,
    yes,
  ],
  [
    "a query list that becomes required",
    query(t.optional(t.array(t.int))),
    query(t.array(t.int)),
    yes,
    yes,
  ],
  [
    "a query list that becomes required and narrower",
    query(t.optional(t.array(t.number))),
    query(t.array(t.int)),
    no,
    yes,
  ],
  ["a new required list in a header", {}, { headers: t.object({ a: t.array(t.int) }) }, no, yes],
  [
    "a new checkbox",
    { body: form(wide) },
    { body: form(t.extend(wide, { news: t.boolean })) },
    yes,
    yes,
  ],
  ["a new query key with a default", {}, query(t.withDefault(t.int, 1)), yes, yes],
  ["a query number that becomes any text", query(t.int), query(t.string), yes, no],
  [
    "a query value that becomes a list",
    query(t.int),
    query(t.array(t.int)),
    maybe,
    expect.not.stringMatching(yes),
  ],
  [
    "a header in another case",
    { headers: t.object({ etag: t.int }) },
    { headers: t.object({ ETag: t.int }) },
    yes,
    yes,
  ],
  [
    "a renamed path parameter",
    { path: "/:a", params: t.object({ a: t.int }) },
    { path: "/:b", params: t.object({ b: t.int }) },
    yes,
    yes,
  ],
  [
    "swapped path parameters",
    { path: "/:a/:b", params: t.object({ a: t.int, b: t.boolean }) },
    { path: "/:b/:a", params: t.object({ a: t.int, b: t.boolean }) },
    no,
    no,
  ],
  [
    "swapped path parameters of one type",
    { path: "/:a/:b", params: t.object({ a: t.int, b: t.int }) },
    { path: "/:b/:a", params: t.object({ a: t.int, b: t.int }) },
    no,
    no,
  ],
  [
    "path parameters that go to each other's properties",
    { path: "/:a/:b", params: t.object({ a: t.int, b: t.int }) },
    { path: "/:a/:b", params: t.object({ a: t.rename("b", t.int), b: t.rename("a", t.int) }) },
    no,
    no,
  ],
  [
    "a path parameter that takes over another's name",
    { path: "/:id/:user", params: t.object({ id: t.int, user: t.int }) },
    { path: "/:org/:id", params: t.object({ org: t.int, id: t.int }) },
    maybe,
    maybe,
  ],
  ["a new end marker", reply(events(wide)), reply(events(wide, { end: "[DONE]" })), no, no],
  [
    "another end marker",
    reply(events(wide, { end: "END" })),
    reply(events(wide, { end: "[DONE]" })),
    no,
    no,
  ],
  ["a new sign-in", {}, { security: { bearer } }, no, yes],
  ["a renamed scheme", { security: { bearer } }, { security: { token: bearer } }, yes, yes],
  [
    "a second way to sign in",
    { security: { bearer } },
    { security: { bearer, tls: { type: "mutualTLS" } } },
    yes,
    no,
  ],
  [
    "a new scope",
    { security: { bearer } },
    { security: { bearer: { ...bearer, scopes: ["write"] } } },
    no,
    yes,
  ],
])("judges %s, either way round and from a snapshot", (_, before, after, backward, forward) => {
  expect(diff(apiOf(before), apiOf(after))).toMatchObject({ backward, forward });
  expect(diff(apiOf(after), apiOf(before))).toMatchObject({ backward: forward, forward: backward });
  expect(diff(stored(before), apiOf(after))).toMatchObject({ backward, forward });
  expect(diff(stored(after), apiOf(after))).toEqual({ backward: yes, forward: yes, changes: [] });
});

it("does not pass a wider query codec that no longer reads an absent list as empty", () => {
  const list = t.array(t.string);
  const verdict = (before, after) => diff(stored(query(before)), apiOf(query(after))).backward;
  for (const wider of [t.union([list, t.string]), t.json]) {
    expect(t.decodeQuery(t.object({ a: wider }), "").ok).toBe(false);
    expect(verdict(list, wider)).toBe(maybe);
    expect(verdict(t.object({ b: list }), t.object({ b: wider }))).toBe(maybe);
    expect(verdict(list.with(t.minLength(1)), wider)).toBe(yes);
  }
  expect(verdict(t.object({ b: list }), t.json)).toBe(maybe);
  for (const wider of [t.nullable(list), t.optional(list)]) expect(verdict(list, wider)).toBe(yes);
});

it("does not pass a new list in a query where a callback may refuse it empty", () => {
  const tags = t.array(t.string);
  const checked = [
    t.object({ tags: tags.with(t.refine((list) => list.length > 0)) }),
    t.object({ tags }).with(t.refine((search) => search.tags.length > 0)),
  ];
  for (const query of checked) {
    expect(diff(apiOf({}), apiOf({ query })).backward).not.toBe(yes);
    expect(diff(apiOf({}), stored({ query })).backward).not.toBe(yes);
  }
});

it("names the route, the part and the status of a change, with a witness", () => {
  expect(diff(apiOf(reply(narrow)), apiOf(reply(wide))).changes).toMatchObject([
    {
      route: "POST /",
      in: "reply",
      status: 200,
      path: ["state"],
      breaks: ["backward"],
      witness: { state: "paid" },
      texts: { backward: '{"state":"paid"}' },
    },
  ]);
});

it("gives a request witness that the old server takes and the new one refuses", async () => {
  const apis = [apiOf({ body: wide }), apiOf({ body: narrow })] as const;
  const text = diff(...apis).changes[0]!.texts!.backward!;
  const replies = apis.map((api) =>
    connect(api, { one: () => ({ status: 204 }) } as any).call("/", post(text)),
  );
  expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([204, 400]);
});

it("points a codec to the other diff", () => {
  expect(() => diff(wide as any, wide as any)).toThrow("diff: before: expected a contract");
});

it.each([
  [t.string, maybe],
  [t.int, yes],
])("a new fixed path matters only where a parameter could have its text (%#)", (id, verdict) => {
  const before = apiOf({ path: "/:id/:line", params: t.object({ id, line: t.int }) });
  const latest = apiOf({ path: "/latest/:line", params: t.object({ line: t.int }) });
  const after = contract({ before, latest });
  expect(diff(before, after)).toMatchObject({ backward: verdict, forward: no });
  expect(diff(after, before)).toMatchObject({ backward: no, forward: verdict });
});

const aliased = (codec: t.AnyField) => t.rename("a", codec, { aliases: ["old"] });

describe.each<[string, (codec: t.AnyCodec) => object]>([
  ["body", (body) => ({ body })],
  ["query", (query) => ({ query })],
  ["form", (codec) => ({ body: form(codec) })],
  ["header", (headers) => ({ headers })],
])("a field of a %s", (_, partOf) => {
  it.each<[string, t.AnyField, t.AnyField, string]>([
    ["its default", t.withDefault(t.int, 1), t.int, no],
    ["the default of its text", t.withDefault(t.string, "x"), t.string, no],
    ["its default, but is optional", t.withDefault(t.int, 1), t.optional(t.int), yes],
    ["an alias", aliased(t.string), t.string, no],
    ["an alias, and is optional", aliased(t.optional(t.string)), t.optional(t.string), maybe],
    ["ignoreCase", t.enumOf(["x", "y"], { ignoreCase: true }), t.enumOf(["x", "y"]), no],
    ["its fallback", t.fallback(t.int, 0), t.int, no],
    [
      "lowercase",
      t.string.with(t.lowercase(), t.pattern(/^[a-z]+$/)),
      t.string.with(t.pattern(/^[a-z]+$/)),
      no,
    ],
  ])("that loses %s is judged by what the old server took", (_, was, is, backward) => {
    const [before, after] = [was, is].map((a) => partOf(t.object({ a }))) as [object, object];
    expect(diff(apiOf(before), apiOf(after)).backward).toBe(backward);
    expect(diff(stored(before), apiOf(after)).backward).toBe(backward);
    if (backward !== yes) expect(diff(apiOf(after), apiOf(before)).backward).toBe(yes);
  });

  it("that is optional and has another key is not passed, unless the old one is an alias", () => {
    const verdict = (a: t.AnyField) =>
      diff(apiOf(partOf(t.object({ a: t.optional(t.string) }))), apiOf(partOf(t.object({ a }))))
        .backward;
    expect(verdict(t.rename("b", t.optional(t.string)))).toBe(maybe);
    expect(verdict(t.rename("b", t.optional(t.string), { aliases: ["a"] }))).toBe(yes);
  });

  it("that changes keys with another is not passed", () => {
    const before = t.object({ a: t.string, b: t.string });
    const after = t.object({ a: t.rename("b", t.string), b: t.rename("a", t.string) });
    expect(diff(apiOf(partOf(before)), apiOf(partOf(after))).backward).toBe(maybe);
  });
});

it.each<[string, t.AnyCodec, t.AnyCodec]>([
  ["a default", t.object({ a: t.withDefault(t.int, 1) }), t.object({ a: t.int })],
  ["an alias", t.object({ a: aliased(t.int) }), t.object({ a: t.int })],
  [
    "onNull",
    t.object({ a: t.withDefault(t.int, 1, { onNull: true }) }),
    t.object({ a: t.withDefault(t.int, 1) }),
  ],
  [
    "unknown keys",
    wide,
    t.object({ state: t.enumOf(["open", "paid"]) }, { unknownKeys: "reject" }),
  ],
  ["trim", t.string.with(t.trim(), t.maxLength(1)), t.string.with(t.maxLength(1))],
])("losing %s breaks a request, with a witness, and no reply", async (_, before, after) => {
  const apis = [apiOf({ body: before }), apiOf({ body: after })] as const;
  const changes = diff(...apis).changes.filter(({ breaks }) => breaks.length);
  expect(changes).toMatchObject([{ breaks: ["backward"] }]);
  const replies = apis.map((api) =>
    connect(api, { one: () => ({ status: 204 }) } as any).call(
      "/",
      post(changes[0]!.texts!.backward!),
    ),
  );
  expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([204, 400]);
  expect(diff(apiOf(reply(before)), apiOf(reply(after))).backward).toBe(yes);
});
