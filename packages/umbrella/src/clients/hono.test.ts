import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import * as t from "twoway";
import { describe, expect, it } from "vitest";

const Order = t.object({ id: t.int64, placedAt: t.rename("placed_at", t.date) });

const app = new Hono()
  .post("/orders", sValidator("json", Order), (c) =>
    c.text(`${c.req.valid("json").placedAt.getUTCFullYear()}`),
  )
  .get(
    "/orders",
    sValidator("query", t.decoder(t.object({ page: t.int }), { coerce: true })),
    (c) => c.json(c.req.valid("query")),
  )
  .post("/photos", sValidator("form", t.object({ photo: t.file })), (c) =>
    c.text(c.req.valid("form").photo.name),
  );

const post = (body) =>
  app.request("/orders", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });

describe("Hono's standard validator", () => {
  it("hands the route typed values", async () => {
    expect(await (await post({ id: 7, placed_at: "2031-03-09T08:15:30Z" })).text()).toBe("2031");
  });

  it("answers 400 with the issues", async () => {
    const reply = await post({ id: "9223372036854775808" });
    expect(reply.status).toBe(400);
    expect((await reply.json()).error).toMatchObject([
      { code: "range", path: ["id"] },
      { code: "missing", path: ["placed_at"] },
    ]);
  });

  it("coerces a query through decoder", async () => {
    expect(await (await app.request("/orders?page=2")).json()).toEqual({ page: 2 });
    expect((await app.request("/orders?page=")).status).toBe(400);
  });

  it("takes a form's file", async () => {
    const body = t.encodeForm(t.object({ photo: t.file }), { photo: new File(["x"], "a.png") });
    expect(await (await app.request("/photos", { method: "POST", body })).text()).toBe("a.png");
  });
});
