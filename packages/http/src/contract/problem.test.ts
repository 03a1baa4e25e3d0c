import * as t from "twoway";
import { expect, it } from "vitest";
import { contract, problem, route, toOpenApi } from "../index.js";
import { connect } from "../testing/connect.js";

const apiWith = (codec: typeof problem) =>
  contract({ get: route({ method: "GET", path: "/", responses: { 404: codec } }) });

it.each([
  ["as it is", problem, "Client error"],
  ["described", t.describe(problem, { description: "No such order" }), "No such order"],
  ["compiled", t.compile(problem), "Client error"],
  ["with a rule", problem.with(t.refine(({ status }) => status === 404)), "Client error"],
])("problem details, %s, travel under their own content type", async (_, codec, description) => {
  const body = { title: "Gone", status: 404, instance: "/orders/7" };
  const reply = await connect(apiWith(codec), { get: () => ({ status: 404, body }) }).client.get();
  expect(reply.headers.get("content-type")).toBe("application/problem+json");
  expect(reply.body).toEqual({ ...body, type: "about:blank", issues: [] });
  const { paths } = toOpenApi(apiWith(codec), { title: "Orders", version: "1" });
  expect(paths["/"]!.get!.responses).toMatchObject({
    404: { description, content: { "application/problem+json": {} } },
  });
});
