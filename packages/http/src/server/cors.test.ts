import * as t from "twoway";
import { expect, it } from "vitest";
import { contract, noBody, route, withHeaders, type CorsOptions } from "../index.js";
import { connect } from "../testing/connect.js";

const origin = "https://shop.example";
const api = contract(
  {
    put: route({
      method: "PUT",
      path: "/",
      headers: t.object({ "x-key": t.string }),
      body: t.int,
      responses: { 204: noBody },
    }),
    get: route({
      method: "GET",
      path: "/",
      responses: { 204: withHeaders(noBody, t.object({ "x-total": t.int })) },
    }),
    options: route({ method: "OPTIONS", path: "/", responses: { 200: t.int } }),
  },
  { security: { token: { type: "http", scheme: "bearer" } } },
);
const serve = (cors: CorsOptions, more = {}) =>
  connect(
    api,
    {
      put: () => ({ status: 204 }),
      get: () => ({ status: 204, headers: { "x-total": 1, vary: "Accept" } }),
      options: () => ({ status: 200, body: 1 }),
    },
    { cors, ...more },
  ).call;
const preflight = (from = origin) => ({
  method: "OPTIONS",
  headers: {
    origin: from,
    "access-control-request-method": "PUT",
    "access-control-request-headers": "content-type,x-other",
  },
});
const corsOf = ({ headers }: Response) =>
  Object.fromEntries(
    [...headers].flatMap(([name, value]) =>
      name.startsWith("access-control-") ? [[name.slice(15), value]] : [],
    ),
  );

it("answers a preflight with no sign-in, and leaves other OPTIONS requests to their route", async () => {
  const cors = { origins: [origin], credentials: true };
  const response = await serve(cors, { context: () => new Response(null, { status: 401 }) })(
    "/",
    preflight(),
  );
  expect([response.status, corsOf(response)]).toEqual([
    204,
    {
      "allow-origin": origin,
      "allow-credentials": "true",
      "allow-methods": "PUT",
      "allow-headers": "content-type, x-other",
      "max-age": "600",
    },
  ]);
  expect((await serve(cors)("/", { method: "OPTIONS", headers: { origin } })).status).toBe(200);
});

it("adds the contract's headers to those that are listed", async () => {
  const call = serve({ origins: "*", allowHeaders: ["x-trace"], exposeHeaders: ["etag"] });
  expect(corsOf(await call("/", preflight()))["allow-headers"]).toBe(
    "x-trace, x-key, authorization, content-type",
  );
  expect(corsOf(await call("/"))).toEqual({
    "allow-origin": "*",
    "expose-headers": "etag, x-total",
  });
});

it.each(["https://shop.example.net", "http://shop.example", "https://shop.exampl", "null", ""])(
  "grants %j nothing, and still varies by origin",
  async (other) => {
    for (const origins of [[origin], async (one: string) => new URL(one).origin === origin]) {
      const call = serve({ origins, credentials: true });
      const response = await call("/", { headers: other ? { origin: other } : {} });
      expect([corsOf(response), response.headers.get("vary")]).toEqual([{}, "Accept, Origin"]);
      expect(corsOf(await call("/", preflight(other)))).toEqual({});
    }
  },
);

it("lets a page read refusals, and a Response whose headers cannot change", async () => {
  const call = serve({ origins: [origin] });
  const redirecting = serve({ origins: [origin] }, { context: () => Response.redirect(origin) });
  const init = { headers: { origin } };
  const responses = await Promise.all([
    call("/none", init),
    call("/", { ...init, method: "PUT" }),
    call("/", { ...init, method: "HEAD" }),
    redirecting("/", init),
  ]);
  expect(responses.map((one) => [one.status, corsOf(one)["allow-origin"]])).toEqual(
    [404, 400, 204, 302].map((status) => [status, origin]),
  );
});

it.each<[unknown, string]>([
  [true, "expected { origins }"],
  [{ origin }, 'no option "origin"'],
  [{ origins: origin }, "a list, a function"],
  [{ origins: [`${origin}/`] }, "is no origin"],
  [{ origins: [`${origin}:443`] }, "is no origin"],
  [{ origins: ["https://*.example"] }, "is no origin"],
  [{ origins: "*", credentials: true }, "list the origins"],
  [{ origins: ["capacitor://localhost"], exposeHeaders: "etag" }, "a list of header names"],
])("refuses options that no browser would honour: %#", (cors, message) => {
  expect(() => serve(cors as CorsOptions)).toThrow(message);
});
