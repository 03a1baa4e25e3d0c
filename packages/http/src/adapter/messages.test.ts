import * as t from "twoway";
import { form, jsonResponse, noBody, problem, readBody } from "twoway/http";
import { describe, expect, it } from "vitest";

const Payment = t.object({ id: t.int64, note: t.string });
const TEXT = '{"id":9007199254740993,"note":"é"}';
const payment = { id: 9007199254740993n, note: "é" };

const post = (body: BodyInit | null, headers: HeadersInit = {}): Request =>
  new Request("http://localhost/", {
    method: "POST",
    body,
    headers,
    duplex: "half",
  } as RequestInit);

describe("readBody", () => {
  it("keeps every digit, in a request and in a response", async () => {
    expect(await readBody(Payment, post(TEXT))).toEqual({ ok: true, value: payment });
    expect(await readBody(Payment, new Response(TEXT))).toEqual({ ok: true, value: payment });
  });

  it("says where a mistake stands", async () => {
    expect(await readBody(Payment, post('{"id":1,\n"note":2}'))).toMatchObject({
      issues: [{ path: ["note"], location: { line: 2, column: 8 } }],
    });
  });

  it("reads the charset that the content type names, and refuses an unknown one", async () => {
    const read = (charset: string) =>
      readBody(
        Payment,
        post(Buffer.from(TEXT, "latin1"), {
          "content-type": `application/json; charset=${charset}`,
        }),
      );
    expect(await read("iso-8859-1")).toEqual({ ok: true, value: payment });
    expect(await read("utf-8")).toMatchObject({ ok: false });
    expect(await read("ebcdic")).toMatchObject({
      issues: [{ message: expect.stringContaining("charset") }],
    });
  });

  it("stops reading an endless request at 1 MiB", async () => {
    let cancelled = false;
    const endless = new ReadableStream({
      pull: (controller) => controller.enqueue(new Uint8Array(65_536).fill(32)),
      cancel: () => void (cancelled = true),
    });
    expect(await readBody(Payment, post(endless))).toMatchObject({
      issues: [{ code: "limit", params: { option: "maxBytes", limit: 1_048_576 } }],
    });
    expect(cancelled).toBe(true);
  });

  it("allows a response more, and takes a limit for either", async () => {
    const long = () => new Response(TEXT.padEnd(2_000_000));
    expect(await readBody(Payment, long())).toMatchObject({ ok: true });
    expect(await readBody(form(Payment), long(), { maxBytes: 10 })).toMatchObject({
      issues: [{ code: "limit" }],
    });
  });

  it("refuses a compressed request, but not a response that fetch has decompressed", async () => {
    const headers = { "content-encoding": "gzip" };
    expect(await readBody(Payment, post(TEXT, headers))).toMatchObject({ ok: false });
    expect(await readBody(Payment, new Response(TEXT, { headers }))).toMatchObject({ ok: true });
  });

  it("takes no body only for an optional codec", async () => {
    expect(await readBody(Payment, post(null))).toMatchObject({ issues: [{ code: "missing" }] });
    expect(await readBody(t.optional(Payment), post(null))).toEqual({ ok: true, value: undefined });
  });

  it("reads both kinds of form", async () => {
    const fields = new URLSearchParams({ id: "9007199254740993", note: "é" });
    const multipart = new FormData();
    for (const [name, value] of fields) multipart.set(name, value);
    for (const body of [fields, multipart]) {
      expect(await readBody(form(Payment), post(body))).toEqual({ ok: true, value: payment });
    }
  });

  it("waits for async rules, and hands them the context", async () => {
    const Free = t.string.with(t.refineAsync(async (name, ctx) => name !== ctx.context, "taken"));
    expect(await readBody(Free, post('"ada"'), { context: "ada" })).toMatchObject({
      issues: [{ message: "taken" }],
    });
  });

  it("rejects for a mistake in the program", async () => {
    const used = post(TEXT);
    await used.json();
    await expect(readBody(Payment, used)).rejects.toThrow("has been read already");
    await expect(readBody(Payment, TEXT as never)).rejects.toThrow("a Request or a Response");
    const streamed = form(t.object({ file: t.file }), { stream: "file" });
    await expect(readBody(streamed, post(TEXT))).rejects.toThrow("only the route of a contract");
    await expect(readBody(noBody as never, post(TEXT))).rejects.toThrow("expected a codec");
  });
});

describe("jsonResponse", () => {
  it("writes with the codec, and keeps the status and headers", async () => {
    const response = jsonResponse(Payment, payment, { status: 201, headers: { location: "/1" } });
    expect(response.status).toBe(201);
    expect(Object.fromEntries(response.headers)).toEqual({
      "content-type": "application/json",
      location: "/1",
    });
    expect(await response.text()).toBe(t.stringify(Payment, payment));
  });

  it("takes another response's status, without the headers that describe its body", () => {
    const headers = {
      "content-length": "1",
      "content-encoding": "gzip",
      "content-type": "a/b+json",
    };
    const response = jsonResponse(Payment, payment, new Response("x", { status: 202, headers }));
    expect([response.status, ...response.headers]).toEqual([202, ["content-type", "a/b+json"]]);
  });

  it("labels problem details", () => {
    const { headers } = jsonResponse(problem, { title: "Gone", status: 410 }, { status: 410 });
    expect(headers.get("content-type")).toBe("application/problem+json");
  });

  it("throws for a value that does not fit", () => {
    expect(() => jsonResponse(t.number, NaN)).toThrow(t.CodecError);
  });
});
