// What teams write around the library: functions that are generic in a codec, a contract or a context.
import { expectAssignable, expectType } from "tsd";
import * as t from "twoway";
import { contract, createClient, createHandler, route } from "twoway/http";
import type { Client, ContextInput, Contract, Handler } from "twoway/http";
import type { HandlerOptions, Handlers } from "twoway/http";

const update = <C extends t.AnyCodec>(item: C) =>
  route({
    method: "PUT",
    path: "/items/:id",
    params: t.object({ id: t.int }),
    body: item,
    responses: { 200: item },
  });
const api = contract({ update: update(t.string) });

const connect = <A extends Contract>(api: A): Client<A> => createClient(api);
const reply = await connect(api).update({ params: { id: 1 }, body: "a" });
if (reply.status === 200) expectType<string>(reply.body);

const serve = <A extends Contract>(api: A, handlers: Handlers<A>) => createHandler(api, handlers);
expectType<Handler>(serve(api, { update: ({ body }) => ({ status: 200, body }) }));

const serveWith = <A extends Contract, Context>(
  api: A,
  context: (input: ContextInput) => Promise<Context>,
  handlers: Handlers<A, Context>,
  options?: HandlerOptions<Context>,
) => createHandler<A, Context>(api, handlers, { ...options, context });
const handler = serveWith(api, async () => ({ user: "Ada" }), {
  update: ({ context }) => ({ status: 200, body: context.user }),
});

expectAssignable<(request: Request) => Promise<Response>>(handler);
expectAssignable<Handler>(async (request: Request) => new Response(request.url));
