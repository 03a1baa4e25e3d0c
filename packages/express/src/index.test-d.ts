import express, { type RequestHandler } from "express";
import { expectError, expectType } from "tsd";
import * as t from "twoway";
import { reply, validate } from "twoway/express";

const Order = t.object({ id: t.int64, at: t.date });
const codecs = { params: t.object({ id: t.int64 }), query: t.object({ page: t.int }), body: Order };
declare const signedIn: RequestHandler;

express().put("/:id", validate(codecs), (request, response) => {
  expectType<bigint>(request.params.id);
  expectType<number>(request.query.page);
  expectType<{ id: bigint; at: Date }>(request.body);
  reply(response.status(201), Order, request.body);
  expectError(reply(response, Order, { id: 1n }));
});

express().post("/", signedIn, validate({ body: Order }), (request) => {
  expectType<Date>(request.body.at);
});

// With the handler inside, decoded parameters fit beside middleware that expects strings.
express().put(
  "/:id",
  signedIn,
  validate(codecs, async (request) => {
    expectType<bigint>(request.params.id);
  }),
);
