import { Client } from "@modelcontextprotocol/client";
import { InMemoryTransport, McpServer } from "@modelcontextprotocol/server";
import { generateText, Output, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import * as t from "twoway";
import { expect, test } from "vitest";
import { forStrictOutput, toJsonSchema, withJsonSchema } from "../index.js";
import { ajvFor } from "../testing/ajv.js";

const target = "draft-2020-12";
const Booking = t.object({
  guest: t.rename("guest_name", t.string),
  at: t.date,
  seats: t.withDefault(t.int, 2),
  note: t.optional(t.string),
});

test("input describes what is accepted, and output the typed side", () => {
  const codec = t.object({
    a: t.rename("b", t.asString(t.number)),
    c: t.withDefault(t.boolean, true),
  });
  const { jsonSchema } = withJsonSchema(codec)["~standard"];
  expect(jsonSchema.input({ target })).toEqual(toJsonSchema(codec));
  expect(jsonSchema.output({ target })).toMatchObject({
    properties: { a: { type: "number" }, c: { type: "boolean" } },
    required: ["a", "c"],
  });
});

test("output throws where the typed side is not JSON, and both for a target that is not known", () => {
  const { jsonSchema } = withJsonSchema(Booking)["~standard"];
  expect(() => jsonSchema.output({ target })).toThrow("the typed side, which holds a Date");
  expect(() => jsonSchema.input({ target: "draft-04" })).toThrow('not "draft-04"');
});

test("it keeps fast code and field modifiers, and survives compile", () => {
  const compiled = t.compile(Booking);
  expect((compiled as any).fastCode).toBeDefined();
  expect((withJsonSchema(compiled) as any).fastCode).toBe((compiled as any).fastCode);
  expect(t.compile(withJsonSchema(Booking))["~standard"].jsonSchema.input({ target })).toEqual(
    toJsonSchema(Booking),
  );
  expect(
    withJsonSchema(t.string).with(t.minLength(1))["~standard"].jsonSchema.input({ target }),
  ).toMatchObject({ minLength: 1 });
  expect(t.decode(t.object({ a: withJsonSchema(t.optional(t.int)) }), {})).toEqual({
    ok: true,
    value: {},
  });
});

test("a codec is a tool's schema in the MCP SDK", async () => {
  const server = new McpServer({ name: "tables", version: "1.0.0" });
  const Receipt = t.object({ year: t.int, seats: t.int });
  server.registerTool(
    "book",
    { inputSchema: withJsonSchema(Booking), outputSchema: withJsonSchema(Receipt) },
    ({ at, seats }) => ({
      content: [],
      structuredContent: { year: at.getUTCFullYear(), seats },
    }),
  );
  const client = new Client({ name: "test", version: "1.0.0" });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);

  const { tools } = await client.listTools();
  expect(tools[0]!.inputSchema).toMatchObject({ type: "object", required: ["guest_name", "at"] });
  const good = await client.callTool({
    name: "book",
    arguments: { guest_name: "A", at: "2031-03-09T19:00:00Z" },
  });
  expect(good.structuredContent).toEqual({ year: 2031, seats: 2 });
  const bad = await client.callTool({
    name: "book",
    arguments: { guest_name: "A", at: "tonight" },
  });
  expect(bad.isError).toBe(true);
  expect(JSON.stringify(bad.content)).toContain("expected a date and time");
  await client.close();
});

function modelThatSays(part: object) {
  const usage = { inputTokens: { total: 1 }, outputTokens: { total: 1 } };
  const reply = { content: [part], finishReason: { unified: "stop" }, usage, warnings: [] };
  return new MockLanguageModelV3({ doGenerate: async () => reply as never });
}

test("a codec is the schema of an output in the ai package", async () => {
  const schema = forStrictOutput(Booking);
  const ask = (model: MockLanguageModelV3) =>
    generateText({ model, prompt: "Book.", output: Output.object({ schema }) });
  const model = modelThatSays({
    type: "text",
    text: '{"guest_name":"A","at":"2031-03-09T19:00:00Z","seats":null,"note":null}',
  });
  expect((await ask(model)).output).toStrictEqual({
    guest: "A",
    at: new Date("2031-03-09T19:00:00Z"),
    seats: 2,
  });
  expect(model.doGenerateCalls[0]!.responseFormat).toMatchObject({
    schema: { required: ["guest_name", "at", "seats", "note"], additionalProperties: false },
  });
  await expect(ask(modelThatSays({ type: "text", text: '{"guest_name":1}' }))).rejects.toThrow(
    "did not match schema",
  );
});

test("a union at the root, and a record, still take their values once the ai package has closed them", async () => {
  const Step = t.union([t.object({ say: t.string }), t.object({ wait: t.int })]);
  for (const [schema, wire, output] of [
    [forStrictOutput(Step), { value: { wait: 2 } }, { wait: 2 }],
    [withJsonSchema(Step), { wait: 2 }, { wait: 2 }],
    [withJsonSchema(t.object({ meta: t.record(t.json) })), { meta: { a: 1 } }, { meta: { a: 1 } }],
  ]) {
    const model = modelThatSays({ type: "text", text: JSON.stringify(wire) });
    const result = await generateText({ model, prompt: "Go.", output: Output.object({ schema }) });
    expect(result.output).toEqual(output);
    const fits = ajvFor(model.doGenerateCalls[0]!.responseFormat.schema, "draft-07");
    expect([fits(wire), fits({ wait: "2" })]).toEqual([true, false]);
  }
});

test("a codec is the schema of a tool in the ai package", async () => {
  const input = '{"guest_name":"A","at":"2031-03-09T19:00:00Z"}';
  const model = modelThatSays({ type: "tool-call", toolCallId: "1", toolName: "book", input });
  const book = tool({
    inputSchema: withJsonSchema(Booking),
    execute: ({ at }) => at.getUTCFullYear(),
  });
  const { toolResults } = await generateText({ model, prompt: "Book.", tools: { book } });
  expect(toolResults.map(({ output }) => output)).toEqual([2031]);
});

test("an example that holds a long integer is left out of the typed side", () => {
  const codec = t.array(t.describe(t.json, { name: "Any", examples: [2n ** 70n, 1] }));
  const { $defs } = withJsonSchema(codec)["~standard"].jsonSchema.output({ target });
  expect($defs).toEqual({ Any: { examples: [1] } });
});
