import Fastify from "fastify";
import { expectError, expectType } from "tsd";
import * as t from "twoway";
import { codecs, type CodecTypeProvider } from "twoway/fastify";
import { form, noBody } from "twoway/http";

const Order = t.object({ id: t.int64, at: t.date });
const ById = t.object({ id: t.int64 });

const app = Fastify().withTypeProvider<CodecTypeProvider>();
app.register(codecs, { context: (request) => request.ip });

const schema = {
  params: ById,
  querystring: t.object({ page: t.withDefault(t.int, 1) }),
  headers: t.object({ maxTries: t.rename("x-tries", t.int) }),
  body: Order,
  response: { 200: Order, 404: t.object({ reason: t.string }), 204: noBody },
};
app.put("/:id", { schema }, (request, reply) => {
  expectType<bigint>(request.params.id);
  expectType<number>(request.query.page);
  expectType<number>(request.headers.maxtries);
  expectType<{ id: bigint; at: Date }>(request.body);
  reply.code(404).send({ reason: "gone" });
  reply.code(204).send();
  expectError(reply.code(404).send(request.body));
  return request.body;
});

app.post("/form", { schema: { body: form(ById), querystring: { type: "object" } } }, (request) => {
  expectType<{ id: bigint }>(request.body);
  expectType<unknown>(request.query);
});
