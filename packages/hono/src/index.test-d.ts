import { Hono } from "hono";
import { hc, type InferRequestType } from "hono/client";
import { expectError, expectType } from "tsd";
import * as t from "twoway";
import { reply, validate } from "twoway/hono";

const Order = t.object({ at: t.date });
const query = t.object({ page: t.optional(t.int), tags: t.array(t.int) });

const app = new Hono<{ Variables: { user: string } }>().put(
  "/:id",
  validate({ param: t.object({ id: t.int64 }), query, json: Order }),
  (c) => {
    expectType<bigint>(c.req.valid("param").id);
    expectType<number[]>(c.req.valid("query").tags);
    expectType<string>(c.var.user);
    expectError(c.req.valid("form"));
    expectError(reply(c, Order, { at: "today" }));
    return reply(c, Order, c.req.valid("json"), 201);
  },
);

const { $put } = hc<typeof app>("/")[":id"];
expectType<{ at: string }>({} as InferRequestType<typeof $put>["json"]);
$put({ param: { id: "1" }, query: { tags: ["1"] }, json: { at: "" } }).then(async (response) => {
  expectType<201>(response.status);
  expectType<{ at: string }>(await response.json());
});
expectError($put({ param: { id: "1" }, query: { tags: ["1"], page: 1 }, json: { at: "" } }));
