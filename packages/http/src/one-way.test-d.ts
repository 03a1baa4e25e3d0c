import { expectError, expectType } from "tsd";
import * as t from "twoway";
import { contract, createClient, createHandler, events, form, noBody, route } from "twoway/http";

const Tagged = t.object({ tags: t.array(t.transform(t.string, (text) => text.length)) });
const value = { tags: [1] };

expectError(t.stringify(Tagged, value));
expectError(t.stringifyBytes(Tagged, value));
expectError(t.stringifyStream(Tagged, [value]));
expectError(t.updateText(Tagged, "{}", value));
expectError(t.withOptions({}).stringify(Tagged, value));
expectError(t.stringify(t.jsonString(Tagged), value));
expectError(t.stringify(t.compile(Tagged), value));

// The end that reads a part with a one-way step works, and the end that would write it does not.
const responses = { 204: noBody };
const requests = contract({
  find: route({ method: "GET", path: "/", query: Tagged, responses }),
  add: route({ method: "POST", path: "/", body: form(Tagged), responses }),
});
createHandler(requests, {
  find: ({ query }) => (expectType<number[]>(query.tags), { status: 204 }),
  add: ({ body }) => (expectType<number[]>(body.tags), { status: 204 }),
});
expectError(createClient(requests).find({ query: value }));
expectError(createClient(requests).add({ body: value }));

const replies = contract({ get: route({ method: "GET", path: "/", responses: { 200: Tagged } }) });
expectType<number[]>((await createClient(replies).get()).body.tags);
expectError(createHandler(replies, { get: () => ({ status: 200, body: value }) }));

declare const values: AsyncIterable<typeof value>;
const stream = contract({
  get: route({ method: "GET", path: "/", responses: { 200: events(Tagged) } }),
});
expectError(createHandler(stream, { get: () => ({ status: 200, body: values }) }));
