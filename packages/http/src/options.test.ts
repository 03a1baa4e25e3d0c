import * as t from "twoway";
import * as http from "twoway/http";
import * as schema from "twoway/schema";
import { expect, it } from "vitest";

const api = http.contract({});

it.each([
  ["context", (options) => schema.diff(t.int, t.int, options)],
  ["context", (options) => http.diff(api, api, options)],
  ["direction", (options) => schema.toJsonSchema(t.int, options)],
  ["formats", (options) => schema.fromJsonSchema({}, options)],
  ["seed", (options) => schema.sample(t.int, options)],
  ["baseUrl", (options) => http.createClient(api, options)],
  ["maxBytes", (options) => http.createHandler(api, {}, options)],
  ["onError", (options) => http.createHandler(api, {}, options)],
  ["end", (options) => http.events(t.int, options)],
  ["servers", (options) => http.toOpenApi(api, { title: "a", version: "1", ...options })],
])("a near miss of %s throws", (name, call) => {
  expect(() => call({ [`${name}s`]: 1 })).toThrow(`did you mean "${name}"?`);
});
