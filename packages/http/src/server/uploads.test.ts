import * as t from "twoway";
import { expect, it } from "vitest";
import { fromContractSnapshot, toContractSnapshot } from "../changes/snapshot.js";
import { contract, diff, form, route, toOpenApi, type Upload } from "../index.js";
import { connect, post } from "../testing/connect.js";

const One = t.object({ file: t.file, title: t.string, note: t.optional(t.string) });
const Many = t.object({ files: t.array(t.file) });
const TYPE = "multipart/form-data; boundary=b";
const part = (name: string, content: string, filename?: string) =>
  `--b\r\nContent-Disposition: form-data; name=${name}${filename === undefined ? "" : `; filename="${filename}"`}\r\n\r\n${content}\r\n`;
const END = "--b--\r\n";
const textOf = ({ stream }: Upload) => new Response(stream).text();

function apiOf(options: object = {}) {
  const common = { method: "POST", maxBytes: 2000, responses: { 200: t.array(t.string) } } as const;
  return contract({
    one: route({ ...common, path: "/one", body: form(One, { ...options, stream: "file" }) }),
    many: route({ ...common, path: "/many", body: form(Many, { ...options, stream: "files" }) }),
    whole: route({ ...common, path: "/whole", body: form(One, options) }),
  });
}

function serve(options?: object, settings?: object) {
  const { client, call } = connect(
    apiOf(options),
    {
      one: async ({ body }) => ({
        status: 200,
        body: [body.title, body.file.name, await textOf(body.file)],
      }),
      async many({ body }) {
        const texts: string[] = [];
        for await (const file of body.files)
          if (file.name !== "skip") texts.push(await textOf(file));
        return { status: 200, body: texts };
      },
      whole: async ({ body }) => ({
        status: 200,
        body: [body.title, body.file.name, await body.file.text()],
      }),
    },
    settings,
  );
  async function send(path: string, ...chunks: string[]) {
    const stream = ReadableStream.from(chunks.map((chunk) => new TextEncoder().encode(chunk)));
    const reply = await call(path, post(stream, TYPE));
    const body = await reply.json();
    return reply.ok ? body : `${reply.status} ${body.detail} ${body.issues[0]?.message ?? ""}`;
  }
  return { client, send };
}

it("the client sends the streamed field last, and the route reads it", async () => {
  const { client } = serve();
  const file = new File(["abc"], "a.txt");
  expect(await client.one.orThrow({ body: { file, title: "T" } })).toEqual(["T", "a.txt", "abc"]);
  const files = [file, new File(["x"], "skip"), new File([], "empty"), file];
  expect(await client.many.orThrow({ body: { files } })).toEqual(["abc", "", "abc"]);
  expect(await client.many.orThrow({ body: { files: [] } })).toEqual([]);
});

it("the route runs before the file has arrived, and the body is read only as fast as the route reads", async () => {
  let pulls = 0;
  const endless = new ReadableStream(
    {
      pull: (to) =>
        to.enqueue(
          new TextEncoder().encode(
            pulls++ ? "x".repeat(50) : part("title", "T") + part("file", "", "a"),
          ),
        ),
    },
    { highWaterMark: 0 },
  );
  const { call } = connect(contract({ one: apiOf().routes.one }), {
    one: async ({ body }) => (await body.file.stream.getReader().read(), { status: 200, body: [] }),
  });
  expect((await call("/one", post(endless, TYPE))).status).toBe(200);
  expect(pulls).toBeLessThan(4);
});

it("a body is read alike wherever it is cut into chunks", async () => {
  const content = "\r\r\n-\r\n--c\r\n--";
  const text = `preamble\r\n${part("title", "")}${part("file", content, "a")}${END}`;
  const { send } = serve();
  expect(await send("/one", ...text)).toEqual(["", "a", content]);
  for (let at = 1; at < text.length; at++) {
    expect(await send("/one", text.slice(0, at), text.slice(at))).toEqual(["", "a", content]);
  }
});

it("a body that ends early is never taken for a whole one", async () => {
  const text = `${part("files", "abc", "a")}${part("files", "def", "b")}--b--`;
  const { send } = serve();
  for (let at = 0; at < text.length; at++)
    expect(await send("/many", text.slice(0, at))).toMatch(/^400/);
});

it.each([
  [
    [part("file", "a", "a"), part("title", "T")],
    'The part "title" follows the field "file", which must come last',
  ],
  [[part("title", "T"), part("file", "a", "a"), part("note", "N")], "must come last"],
  [[part("title", "T"), part("file", "a", "a"), part("file", "b", "b")], "holds one file"],
  [[part("title", "T"), part("file", "a", "")], "needs a file name"],
  [[part("title", "T"), part("file", "", "")], "missing"],
])("nothing is dropped in silence (%#)", async (parts, words) => {
  const refusal = await serve().send("/one", ...parts, END);
  expect(refusal).toMatch(/^400/);
  expect(refusal).toContain(words);
});

it("a file input that was left empty is skipped", async () => {
  const empty = part("files", "", "");
  expect(await serve().send("/many", empty, part("files[]", "a", "a"), empty, END)).toEqual(["a"]);
});

it.each(["/one", "/whole"])(
  "%s refuses a body past any limit, and takes one at it",
  async (path) => {
    const body = (size: number) => [part("title", "T"), part("file", "x".repeat(size), "a"), END];
    expect(await serve({ maxParts: 2, maxPartBytes: 5 }).send(path, ...body(5))).toHaveLength(3);
    expect(await serve({ maxPartBytes: 5 }).send(path, ...body(6))).toContain(
      '413 The part "file" is larger than 5',
    );
    expect(await serve({ maxParts: 1 }).send(path, ...body(1))).toContain(
      "413 The form has more than 1",
    );
    expect(await serve({ maxBufferedBytes: 10 }).send(path, ...body(1))).toContain(
      "413 The form's fields",
    );
    expect(await serve().send(path, ...body(2000))).toContain("413 The body is larger than 2000");
  },
);

it("a body that context has read whole still reaches the route", async () => {
  const { send } = serve({}, { context: ({ rawBody }) => rawBody() });
  expect(await send("/many", part("files", "a", "a"), END)).toEqual(["a"]);
});

it("a field that cannot stream is refused where it is written", () => {
  expect(() => form(One, { stream: "title" })).toThrow("must be a file");
  const Small = t.object({ file: t.file.with(t.maxLength(5)) });
  expect(() => form(Small, { stream: "file" })).toThrow("maxPartBytes");
  expect(() => form(One, { maxParts: NaN })).toThrow("expected maxParts to be a number");
});

it("the limits and the streamed field show in snapshots, diff and OpenAPI", () => {
  const api = apiOf({ maxParts: 5, maxBufferedBytes: Infinity });
  const stored = fromContractSnapshot(toContractSnapshot(api));
  expect(diff(stored, api).changes).toEqual([]);
  const lower = apiOf({ maxParts: 4, maxBufferedBytes: Infinity });
  expect(diff(stored, lower)).toMatchObject({ backward: "breaking", forward: "compatible" });
  const { one, whole } = api.routes;
  const before = contract({ one: route({ ...whole.definition, path: "/one" }) });
  expect(diff(before, contract({ one }))).toMatchObject({
    backward: "breaking",
    forward: "compatible",
  });
  expect(toOpenApi(api, { title: "", version: "" }).paths["/one"]?.post?.requestBody).toMatchObject(
    {
      content: {
        "multipart/form-data": { "x-last-part": "file", "x-part-limits": { maxParts: 5 } },
      },
    },
  );
});

it("a file of many chunks arrives whole as a File", async () => {
  const save = route({ ...apiOf().routes.whole.definition, maxBytes: 1e6 });
  const text = Array.from({ length: 30_000 }, (_, index) => index).join("\r\n-");
  const { client } = connect(contract({ save }), {
    save: async ({ body }) => ({ status: 200, body: [await body.file.text()] }),
  });
  expect(await client.save.orThrow({ body: { title: "", file: new File([text], "a") } })).toEqual([
    text,
  ]);
});
