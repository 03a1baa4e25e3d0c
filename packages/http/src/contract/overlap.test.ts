import fc from "fast-check";
import * as t from "twoway";
import { expect, it } from "vitest";
import { contract, route } from "../index.js";
import { connect } from "../testing/connect.js";

/** Each route answers with its own path. */
function serve(paths: string[]) {
  const namesIn = (path: string) => path.match(/(?<=:)\w+/g) ?? [];
  const each = (make: (path: string) => any) => Object.fromEntries(paths.map((p) => [p, make(p)]));
  const routes = each((path) => {
    const params = t.object(Object.fromEntries(namesIn(path).map((name) => [name, t.string])));
    return route({ method: "GET", path, params, responses: { 200: t.string } } as any);
  });
  return connect(
    contract(routes),
    each((path) => () => ({ status: 200, body: path })),
  ) as any;
}

it("a call names the route that its value would reach", async () => {
  const { client } = serve(["/users/:name", "/users/me"]);
  await expect(client["/users/:name"]({ params: { name: "me" } })).rejects.toThrow(
    "$.name: with this value the request would go to GET /users/me",
  );
});

it("a call is refused exactly where the router would give it to another route", async () => {
  const text = fc.constantFrom("a", "b");
  const path = fc
    .tuple(
      fc.constantFrom("a", "b", ":x"),
      fc.constantFrom("a", ":y"),
      fc.constantFrom("", "a", ":z"),
    )
    .map((segments) => `/${segments.join("/")}`);
  const values = fc.record({ x: text, y: text, z: text });
  const property = fc.asyncProperty(fc.uniqueArray(path), values, async (paths, params: any) => {
    const { client, call } = serve(paths);
    for (const own of paths) {
      const reached = await (await call(own.replace(/:(\w)/g, (_, name) => params[name]))).json();
      const outcome = await client[own]({ params }).then(
        (reply: any) => reply.body,
        (error: Error) => error.name,
      );
      expect(outcome).toBe(reached === own ? own : "CodecError");
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});
