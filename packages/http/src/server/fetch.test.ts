import * as t from "twoway";
import { contract, createHandler, route } from "twoway/http";
import { expect, it } from "vitest";

const body = t.optional(t.string);
const echo = route({ method: "POST", path: "/", body, maxBytes: 10, responses: { 200: t.string } });
const handler = createHandler(contract({ echo }), {
  echo: ({ body }) => ({ status: 200, body: body ?? "none" }),
});

it.each([
  ['"hello"', 200, '"hello"'],
  [null, 200, '"none"'],
  ['"more than ten bytes"', 413, expect.stringContaining("larger than 10 bytes")],
])("reads %s from a request that has no stream, as in Firefox", async (body, status, text) => {
  const init = { method: "POST", body, headers: { "content-type": "application/json" } };
  const request = new Request("http://localhost/", init);
  const reply = await handler(Object.defineProperty(request, "body", { value: undefined }));
  expect([reply.status, await reply.text()]).toEqual([status, text]);
});
