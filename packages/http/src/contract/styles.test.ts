import fc from "fast-check";
import qs from "qs";
import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { fromContractSnapshot, toContractSnapshot } from "../changes/snapshot.js";
import { contract, diff, form, noBody, route, toOpenApi, type ParameterStyles } from "../index.js";
import { connect, issuesOf, post } from "../testing/connect.js";

const responses = { 204: noBody };
const STYLES = ["repeated", "brackets", "comma", "space", "pipe"] as const;
const Filter = t.object({
  tags: t.array(t.string),
  at: t.optional(t.object({ x: t.int, y: t.int })),
  note: t.optional(t.string),
});

const apiOf = (codec: t.AnyCodec, style: ParameterStyles) =>
  contract({
    get: route({ method: "GET", path: "/", query: codec, queryStyle: style, responses }),
    post: route({ method: "POST", path: "/", body: form(codec, { style }), responses }),
  });

function serve(codec: t.AnyCodec, style: ParameterStyles) {
  const received: unknown[] = [];
  const { client, call, requests } = connect(apiOf(codec, style), {
    get: ({ query }) => (received.push(query), { status: 204 }),
    post: ({ body }) => (received.push(body), { status: 204 }),
  });
  /** Sends a value as a query and as a form, checks that both arrive, and gives the query. */
  async function send(value: unknown): Promise<string> {
    await client.get({ query: value as never });
    await client.post({ body: value as never });
    expect(received.splice(0)).toEqual([value, value]);
    return new URL(requests.at(-2)!.url).search.slice(1);
  }
  const read = async (query: string) => (await call(`/?${query}`), received.pop());
  return { send, read, call, received };
}

describe("on the wire", () => {
  it.each([
    ["repeated", "tags=a&tags=b&at.x=1&at.y=2&note=c%7Cd%20e"],
    ["brackets", "tags%5B%5D=a&tags%5B%5D=b&at%5Bx%5D=1&at%5By%5D=2&note=c%7Cd%20e"],
    ["comma", "tags=a,b&at=x,1,y,2&note=c%7Cd%20e"],
    ["space", "tags=a%20b&at=x%201%20y%202&note=c%7Cd%20e"],
    ["pipe", "tags=a%7Cb&at=x%7C1%7Cy%7C2&note=c%7Cd%20e"],
  ] as const)("%s is written and read as OpenAPI spells it", async (style, query) => {
    const value = { tags: ["a", "b"], at: { x: 1, y: 2 }, note: "c|d e" };
    expect(await serve(Filter, style).send(value)).toBe(query);
  });

  it("brackets nest as Stripe and qs take them", async () => {
    const Subscription = t.object({
      items: t.array(t.object({ price: t.string, tax_rates: t.array(t.string) })),
      expand: t.array(t.string),
      metadata: t.record(t.string),
    });
    const value = {
      items: [{ price: "p", tax_rates: ["r"] }],
      expand: ["customer"],
      metadata: { "order.id": "7" },
    };
    const query = decodeURIComponent(await serve(Subscription, "brackets").send(value));
    expect(query).toBe(
      "items[0][price]=p&items[0][tax_rates][]=r&expand[]=customer&metadata[order.id]=7",
    );
    expect(qs.parse(query)).toEqual(value);
  });

  it("one parameter, with its aliases, may differ from the rest", async () => {
    const ids = t.rename("id", t.array(t.string), { aliases: ["ids"] });
    const { send, read } = serve(t.object({ ids, tags: t.array(t.string) }), {
      "*": "brackets",
      id: "pipe",
    });
    expect(await send({ ids: ["1", "2"], tags: ["a|b"] })).toBe("id=1%7C2&tags%5B%5D=a%7Cb");
    expect(await read("ids=1|2")).toEqual({ ids: ["1", "2"], tags: [] });
  });

  it("the handler reads other clients' spellings of a delimited list", async () => {
    const { read, call, received } = serve(Filter, "comma");
    for (const query of ["tags=a%2Cb", "tags=a&tags=b", "tags[]=a&tags[]=b", "tags=a,b&tags="]) {
      expect(await read(query)).toEqual({ tags: ["a", "b"] });
    }
    expect(await read("tags=")).toEqual({ tags: [] });
    await call("/", post("tags=a,b", "application/x-www-form-urlencoded"));
    expect(received).toEqual([{ tags: ["a", "b"] }]);
    expect(await issuesOf(await call("/?at=x,1,y"))).toEqual(["query at type"]);
    expect(await issuesOf(await call("/?at=x,1,x,2,y,3"))).toEqual(["query at.x duplicate_key"]);
  });

  it("the client refuses an item that holds the delimiter", async () => {
    await expect(serve(Filter, "comma").send({ tags: ["a,b"] })).rejects.toThrow("$.tags");
  });

  it("a value arrives as it was given, or is refused before it is sent", async () => {
    const Any = t.object({ list: t.array(t.string), map: t.record(t.string) });
    const text = fc.string({ unit: fc.constantFrom(..."abcdef1 ,|[].%+"), maxLength: 3 });
    const values = fc.record(
      { list: fc.array(text, { maxLength: 3 }), map: fc.dictionary(text, text, { maxKeys: 2 }) },
      { noNullPrototype: true },
    );
    for (const style of STYLES) {
      const { send } = serve(Any, style);
      let sent = 0;
      for (const { list, map } of fc.sample(values, { seed: 1, numRuns: 40 })) {
        await send({ list, map: { ...map } }).then(
          () => sent++,
          (error) => expect(error).toBeInstanceOf(t.CodecError),
        );
      }
      expect(sent).toBeGreaterThan(10);
    }
  });
});

it("a wrong style throws where it is written", () => {
  expect(() => apiOf(Filter, "csv" as never)).toThrow("expected one of repeated, brackets");
  expect(() => apiOf(Filter, { tag: "comma" })).toThrow('no parameter has the wire name "tag"');
  expect(() => form(Filter, { styles: "comma" } as never)).toThrow('no option "styles"');
  expect(() => route({ method: "GET", path: "/", queryStyle: "comma", responses })).toThrow(
    "the route has no query",
  );
});

it.each([
  ["repeated", "form", true],
  ["brackets", "deepObject", true],
  ["comma", "form", false],
  ["space", "spaceDelimited", false],
  ["pipe", "pipeDelimited", false],
] as const)("OpenAPI calls %s %s, for a query and for a form", (chosen, style, explode) => {
  const api = apiOf(t.pick(Filter, ["tags", "note"]), chosen);
  const { get, post } = toOpenApi(api, { title: "", version: "" }).paths["/"] as any;
  expect(get.parameters.map((one: any) => [one.style, one.explode])).toEqual([
    [style, explode],
    [undefined, undefined],
  ]);
  for (const { encoding } of Object.values<any>(post.requestBody.content)) {
    expect(encoding).toEqual({ tags: { style, explode } });
  }
});

it("a snapshot keeps the styles", () => {
  const api = apiOf(Filter, { tags: "pipe", "*": "brackets" });
  const stored = toContractSnapshot(api);
  expect(stored).toMatchObject({ version: 2 });
  expect(diff(fromContractSnapshot(stored), api).changes).toEqual([]);
  expect(diff(fromContractSnapshot(stored), apiOf(Filter, "brackets")).backward).toBe("breaking");
});

it.each([
  [t.array(t.string), ["a,b c|d", "e"], ["a", "b"]],
  [t.array(t.int), [1, 2], [3]],
  [t.object({ x: t.int }), { x: 1 }, { x: 2 }],
])(
  "diff calls a change of style breaking just where a request is misread",
  async (codec, ...all) => {
    const Query = t.object({ key: codec });
    for (const was of STYLES) {
      for (const is of STYLES) {
        let arrives = true;
        for (const key of all) {
          const query = await serve(Query, was)
            .send({ key })
            .catch(() => undefined);
          if (query === undefined) continue;
          arrives &&=
            JSON.stringify(await serve(Query, is).read(query)) === JSON.stringify({ key });
        }
        const { backward } = diff(apiOf(Query, was), apiOf(Query, is));
        expect([was, is, backward]).toEqual([was, is, arrives ? "compatible" : "breaking"]);
      }
    }
  },
);
