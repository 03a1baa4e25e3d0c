import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Window } from "happy-dom";
import qs from "qs";
import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { contract, form, noBody, route } from "../index.js";
import { connect, post } from "../testing/connect.js";

const URL_ENCODED = "application/x-www-form-urlencoded";

/** Posts to a form route, and gives the body that the route got, or the status and the messages. */
async function send(fields, body: BodyInit, type = URL_ENCODED) {
  let got;
  const api = contract({
    save: route({
      method: "POST",
      path: "/",
      body: form(t.object(fields)),
      responses: { 204: noBody },
    }),
  });
  const { call } = connect(api, { save: ({ body }) => ((got = body), { status: 204 }) });
  const reply = await call("/", post(body, type));
  if (reply.ok) return got;
  const { issues = [] } = await reply.json();
  return `${reply.status} ${issues.map(({ message }) => message).join()}`;
}

const latin1 = (text: string) => Buffer.from(text, "latin1");
const part = (head: string, content: string) =>
  `--b\r\nContent-Disposition: form-data; ${head}\r\n\r\n${content}\r\n`;
const sendParts = (fields, ...parts: string[]) =>
  send(fields, latin1(`${parts.join("")}--b--`), 'multipart/form-data; boundary="b"');

describe("what qs writes", () => {
  const fields = {
    ids: t.array(t.int),
    one: t.array(t.enumOf(["new", "old"])),
    f: t.record(t.array(t.enumOf(["red", "blue"]))),
    range: t.object({ from: t.date, to: t.nullable(t.date), open: t.boolean }),
  };
  const value = {
    ids: [1, 20, 300],
    one: ["new"],
    f: { color: ["red", "blue"], trim: ["red"] },
    range: { from: new Date(0), to: null, open: false },
  };
  const rows = t.array(
    t.object({ name: t.string, tags: t.array(t.string), size: t.object({ w: t.int }) }),
  );
  const photos = [
    { name: "a, b", tags: ["x", "y"], size: { w: 1 } },
    { name: "c&d", tags: ["z"], size: { w: 2 } },
  ];
  const OPTIONS = [{}, { allowDots: true }, { encodeValuesOnly: true }, { commaRoundTrip: true }];

  it.each(["indices", "brackets", "repeat", "comma"])("reads back as %s", async (arrayFormat) => {
    for (const options of OPTIONS) {
      const text = qs.stringify(value, { arrayFormat, ...options });
      expect(t.decodeQuery(t.object(fields), text)).toEqual({ ok: true, value });
      expect(await send(fields, text)).toEqual(value);
      // This format writes an object as "[object Object]".
      const written = qs.stringify({ photos }, { arrayFormat, ...options });
      expect(t.decodeQuery(t.object({ photos: rows }), written)).toMatchObject(
        arrayFormat === "comma" ? { ok: false } : { ok: true, value: { photos } },
      );
    }
  });

  it("reads back an empty list", async () => {
    const text = qs.stringify({ tags: [] }, { allowEmptyArrays: true });
    expect(await send({ tags: t.optional(t.array(t.string)) }, text)).toEqual({ tags: [] });
  });
});

describe("a URL-encoded form", () => {
  const name = { name: t.string };

  it.each([
    ["ISO-8859-1", "name=Ada+L%26", "Ada L&"],
    ["us-ascii", "name=Ada", "Ada"],
    ["ISO-8859-1", "name=M%FCller+\xe9", "Müller é"],
    ["windows-1252", "name=%80", "€"],
    ["Shift_JIS", "name=%83A", "ア"],
  ])("labelled %s is read: %s", async (charset, text, value) => {
    expect(await send(name, latin1(text), `${URL_ENCODED}; charset=${charset}`)).toEqual({
      name: value,
    });
  });

  it.each([
    ["ISO-8859-1", "name=M%C3%BCller", "400 expected text in the charset"],
    ["us-ascii", "name=%FC", "400 expected text in the charset"],
    ["utf-16", "name=a", "415"],
    ["klingon", "name=a", "415"],
    ["utf-8", '{"name":"a"}', "400 expected a URL-encoded form, got JSON"],
  ])("labelled %s is refused: %s", async (charset, text, words) => {
    expect(await send(name, text, `${URL_ENCODED}; charset=${charset}`)).toContain(words);
  });
});

describe("a multipart form", () => {
  it("is read as .NET writes it, with unquoted names", async () => {
    const { title, photo } = await sendParts(
      { title: t.string, photo: t.file },
      "a preamble\r\n",
      part("name=title\r\nContent-Type: text/plain; charset=utf-8", "a\r\n--c"),
      part(
        "name=photo; filename=x; filename*=utf-8''caf%C3%A9.png\r\ncontent-type: image/png",
        "\xff\r",
      ),
    );
    expect([title, photo.name, photo.type]).toEqual(["a\r\n--c", "café.png", "image/png"]);
    expect([...new Uint8Array(await photo.arrayBuffer())]).toEqual([255, 13]);
  });

  it("is read as the platform writes it", async () => {
    const data = new FormData();
    data.append('by[a";\nb]', "");
    data.append("photo", new File(["x"], 'C:\\é "1".txt\\'));
    const sent = new Response(data);
    const fields = { by: t.record(t.string), photo: t.file };
    const { by, photo } = await send(
      fields,
      await sent.arrayBuffer(),
      sent.headers.get("content-type"),
    );
    expect([by, photo.name]).toEqual([{ 'a";\r\nb': "" }, 'C:\\é "1".txt\\']);
  });

  it("heeds a part's own charset, transfer encoding and JSON type", async () => {
    const json = "\r\nContent-Type: application/json";
    const fields = {
      a: t.string,
      b: t.string,
      tags: t.array(t.string),
      raw: t.string,
      meta: t.object({ n: t.int }),
    };
    expect(
      await sendParts(
        fields,
        part('name="a"\r\nContent-Type: text/plain; charset=ISO-8859-1', "\xe9"),
        part('name="b"\r\nContent-Transfer-Encoding: base64', "aG\r\nk="),
        part(`name="tags"${json}`, '["x","y"]'),
        part(`name="raw"${json}`, "[1]"),
        part(`name="meta"; filename="blob"${json}`, '{"n":1}'),
      ),
    ).toEqual({ a: "é", b: "hi", tags: ["x", "y"], raw: "[1]", meta: { n: 1 } });
  });

  it.each([
    ["", part("name=a", "1"), "let fetch set that header"],
    ["; boundary=c", part("name=a", "1"), "does not hold the boundary"],
    ["; boundary=b", part("name=a", "1"), "ends before its closing boundary"],
    ["; boundary=b", "--b\nContent-Disposition: form-data; name=a\n\n1\n--b--", "CRLF"],
    ["; boundary=b", `${part("filename=a", "1")}--b--`, "no name"],
    [
      "; boundary=b",
      `${part("name=a\r\nContent-Transfer-Encoding: x", "1")}--b--`,
      "transfer encoding",
    ],
  ])("that is broken names the cause (%#)", async (parameter, body, cause) => {
    expect(await send({ a: t.int }, body, `multipart/form-data${parameter}`)).toContain(cause);
  });
});

it("an id from a form route does not keep the body alive", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  const id = "an-id-that-is-long-enough";
  const keep = () => send({ id: t.string }, `id=${id}&x=${"x".repeat(1e6)}`);
  const kept = [await keep()];
  const before = (collect(), process.memoryUsage().heapUsed);
  while (kept.length < 13) kept.push(await keep());
  expect((collect(), process.memoryUsage().heapUsed) - before).toBeLessThan(6e6);
  expect(kept[12]).toEqual({ id });
});

it("happy-dom's FormData and files are taken", () => {
  const { FormData, File } = new Window();
  const data = new FormData();
  data.append("photo", new File(["four"], "a.txt"));
  data.append("none", new File([], ""));
  const upTo = (bytes) =>
    t.object({ photo: t.file.with(t.maxLength(bytes)), none: t.optional(t.file) });
  expect(t.decodeForm(upTo(4), data)).toStrictEqual({
    ok: true,
    value: { photo: data.get("photo") },
  });
  expect(t.decodeForm(upTo(3), data).issues[0].message).toBe(
    "expected at most 3 bytes, got 4 bytes",
  );
});

it("the client leaves out an optional query field that is empty", async () => {
  const query = t.object({
    filter: t.optional(t.object({ tags: t.optional(t.set(t.string)) })),
    colours: t.optional(t.array(t.string)),
    sizes: t.withDefault(t.array(t.int), [1]),
  });
  const api = contract({
    find: route({ method: "GET", path: "/", query, responses: { 204: noBody } }),
  });
  const { client, requests } = connect(api, { find: () => ({ status: 204 }) });
  await client.find({ query: { filter: {}, colours: [] } });
  await client.find({ query: { filter: { tags: new Set() } } });
  expect(requests.map(({ url }) => new URL(url).search)).toEqual(["?sizes=1", "?sizes=1"]);
  // No key would mean the default, which is another list.
  await expect(client.find({ query: { sizes: [] } })).rejects.toThrow("an empty list");
});
