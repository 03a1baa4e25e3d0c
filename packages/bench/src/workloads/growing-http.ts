// Bodies that come in many pieces, and changes to wide codecs, at any size.
import type * as Twoway from "twoway";
import type * as Http from "twoway/http";
import type * as Schema from "twoway/schema";
import type { Growing, Library } from "./growing.js";

/** `twoway/http` stands apart, since its `diff` has the name of `twoway/schema`'s. */
export interface Entries {
  readonly http: typeof Http;
  readonly diff: typeof Schema.diff;
}

function check(holds: boolean): void {
  if (!holds) throw new Error("The result is not the expected one");
}

function inChunks(bytes: Uint8Array, size: number): ReadableStream<Uint8Array> {
  let at = 0;
  return new ReadableStream({
    pull: (controller) =>
      at < bytes.length ? controller.enqueue(bytes.subarray(at, (at += size))) : controller.close(),
  });
}

function manyPieces({ http, ...t }: Library): Record<string, Growing> {
  const responses = { 200: http.events(t.json), 204: http.noBody };
  const api = http.contract({
    put: http.route({ method: "PUT", path: "/", body: t.json, responses }),
  });
  const handler = http.createHandler(api, { put: () => ({ status: 204 }) });
  const reading =
    (make: (count: number) => string, size: number): Growing =>
    (scale) => {
      const bytes = Buffer.from(make(2000 * scale));
      const headers = { "content-type": "text/event-stream" };
      const fetch = () => new Response(inChunks(bytes, size), { headers });
      return async () => {
        const reply = await http.createClient(api, { fetch }).put({ body: 0 });
        let sum = 0;
        if (reply.status === 200) for await (const event of reply.body) sum += Number(event);
        check(sum > 0);
      };
    };
  return {
    "request in one-byte chunks"(scale) {
      const bytes = Buffer.from(`${" ".repeat(2000 * scale)}1`);
      const init = {
        method: "PUT",
        headers: { "content-type": "application/json" },
        duplex: "half",
      };
      return async () => {
        const request = new Request("http://localhost/", { ...init, body: inChunks(bytes, 1) });
        check((await handler(request)).status === 204);
      };
    },
    "event in one-byte chunks": reading((count) => `data:${" ".repeat(count)}1\n\n`, 1),
    "event of many lines": reading((count) => `${"data\n".repeat(count)}data: 1\n\n`, Infinity),
    "events that end in CR": reading((count) => "data: 1\r\r".repeat(count), Infinity),
  };
}

function wideChanges(t: Library): Record<string, Growing> {
  const names = (count: number, prefix = "v") =>
    Array.from({ length: count }, (_, at) => prefix + at) as [string, ...string[]];
  const fields = (count: number, codec: Twoway.AnyCodec) =>
    t.object(Object.fromEntries(names(count).map((name) => [name, codec])));
  const members = (count: number) =>
    t.union(names(count).map((name) => t.object({ type: t.literal(name) })) as never);
  // The codecs are made anew, since what is worked out about one is kept.
  const breaking =
    (make: (scale: number) => [Twoway.AnyCodec, Twoway.AnyCodec]): Growing =>
    (scale) =>
    () =>
      check(t.diff(...make(scale)).forward === "breaking");
  return {
    "one enum value": breaking((scale) => [
      t.enumOf(names(400 * scale)),
      t.enumOf(names(400 * scale + 1)),
    ]),
    "all enum values": breaking((scale) => [
      t.enumOf(names(400 * scale)),
      t.enumOf(names(400 * scale, "w")),
    ]),
    "all fields": breaking((scale) => [fields(100 * scale, t.int), fields(100 * scale, t.string)]),
    "one union member": breaking((scale) => [members(100 * scale), members(100 * scale + 1)]),
  };
}

export const GROWING_HTTP: Readonly<Record<string, (library: Library) => Record<string, Growing>>> =
  {
    "many-pieces": manyPieces,
    "wide-changes": wideChanges,
  };
