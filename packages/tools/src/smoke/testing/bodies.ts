// Uploads, forms and event streams, which rest on each runtime's own Fetch classes. The checks run
// inside the runtime, and from outside against the runtime's server.
import * as t from "twoway";
import { contract, createClient, createHandler, events, form, raw, route } from "twoway/http";
import type { Handler } from "twoway/http";
import { same } from "./same.js";

const Upload = t.object({ title: t.string, tags: t.array(t.string), file: t.optional(t.file) });
const Received = t.object({
  title: t.string,
  tags: t.array(t.string),
  name: t.optional(t.string),
  bytes: t.optional(t.array(t.int)),
});
const numbers = { 200: events(t.int, { end: "[DONE]" }) };

export const api = contract({
  upload: route({
    method: "POST",
    path: "/upload",
    body: form(Upload),
    responses: { 200: Received },
  }),
  copy: route({
    method: "PUT",
    path: "/copy",
    body: raw("image/*"),
    responses: { 200: raw("image/png") },
  }),
  count: route({
    method: "GET",
    path: "/count",
    query: t.object({ to: t.int, pause: t.optional(t.int), fail: t.optional(t.boolean) }),
    responses: numbers,
  }),
  counting: route({
    method: "GET",
    path: "/counting",
    responses: { 200: t.object({ open: t.int, made: t.int }) },
  }),
});

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export function createBodiesHandler(): Handler {
  const counting = { open: 0, made: 0 };
  async function* count({ to = 0, pause = 0, fail = false }) {
    counting.open++;
    try {
      for (let number = 1; number <= to; number++) {
        if (pause) await sleep(pause);
        counting.made++;
        yield number;
      }
      if (fail) throw new Error("asked to fail");
    } finally {
      counting.open--;
    }
  }
  return createHandler(
    api,
    {
      async upload({ body: { file, ...rest } }) {
        const bytes = file && [...new Uint8Array(await file.arrayBuffer())];
        return { status: 200, body: { ...rest, name: file?.name, bytes } };
      },
      copy: ({ body }) => ({ status: 200, body: new Blob([body]) }),
      count: ({ query }) => ({ status: 200, body: count(query) }),
      counting: () => ({ status: 200, body: counting }),
    },
    { onError: (error) => (error as Error).message === "asked to fail" || console.error(error) },
  );
}

/** workerd drops all work of a request whose client has left, so there no `finally` block runs. */
export function bodyChecks(
  baseUrl: string,
  send: (request: Request) => Promise<Response>,
  { dropsRequests = false } = {},
): Record<string, () => Promise<void>> {
  const client = createClient(api, { baseUrl, fetch: send });
  const fields = { title: "é😀 a+b&c", tags: ["x", "y"] };
  const bytes = [0, 13, 10, 255];
  const file = () => new File([new Uint8Array(bytes)], "é.bin");
  const uploaded = { ...fields, name: "é.bin", bytes };

  async function eventsOf(query: { to: number; pause?: number; fail?: boolean }) {
    const reply = await client.count({ query });
    if (reply.status !== 200) throw new Error(`answered ${reply.status}`);
    return reply.body;
  }

  async function post(body: FormData | URLSearchParams): Promise<unknown> {
    body.append("title", fields.title);
    for (const tag of fields.tags) body.append("tags", tag);
    return (await send(new Request(`${baseUrl}/upload`, { method: "POST", body }))).json();
  }

  return {
    async "the client sends a form and an upload"() {
      same((await client.upload({ body: fields })).body, fields);
      same((await client.upload({ body: { ...fields, file: file() } })).body, uploaded);
    },

    async "the runtime's own forms are read"() {
      same(await post(new URLSearchParams()), fields);
      const withFile = new FormData();
      withFile.append("file", file());
      same(await post(withFile), uploaded);
    },

    async "raw bytes go both ways"() {
      const sent = Uint8Array.from({ length: 200_000 }, (_, at) => at % 251);
      const { body } = await client.copy({ body: new Blob([sent], { type: "image/png" }) });
      same((body as Uint8Array).join() === sent.join(), true);
    },

    async "events arrive, and a failure among them is no end"() {
      const seen: unknown[] = [];
      for (const fail of [false, true]) {
        try {
          for await (const number of await eventsOf({ to: 2, fail })) seen.push(number);
        } catch (error) {
          seen.push((error as Error).name);
        }
      }
      same(seen, [1, 2, 1, 2, "ResponseError"]);
    },

    async "events are ended when their client leaves"() {
      for await (const _ of await eventsOf({ to: 1e9, pause: 5 })) {
        same((await client.counting()).body.open, 1);
        break;
      }
      for (let turn = 0, before = -1; turn < 200; turn++) {
        const { open, made } = (await client.counting()).body;
        if (made === before && (dropsRequests || !open)) return;
        before = made;
        await sleep(50);
      }
      throw new Error("the events go on");
    },
  };
}
