import { expect, it } from "vitest";
import { JsonReader, JsonSyntaxError } from "../index.js";

it("iterates over tokens", () => {
  const options = { syntax: "json5", numbers: "natural" } as const;
  expect([...new JsonReader("{a: [9007199254740993, 'x', false, null]}", options)]).toEqual([
    { type: "beginObject" },
    { type: "key", value: "a" },
    { type: "beginArray" },
    { type: "number", value: 9007199254740993n },
    { type: "string", value: "x" },
    { type: "boolean", value: false },
    { type: "null", value: null },
    { type: "endArray" },
    { type: "endObject" },
  ]);
});

it("picks values out and skips the rest", () => {
  const reader = new JsonReader(
    '{"skip":[{"a":[]}],"all":{"b":[1]},"list":["s",1.5,1.50,true,null]}',
  );
  reader.beginObject();
  expect(reader.nextKey()).toBe("skip");
  reader.skipValue();
  expect([reader.nextKey(), reader.nextValue()]).toEqual(["all", { b: [1] }]);
  reader.nextKey();
  reader.beginArray();
  expect([reader.nextString(), reader.nextNumber()]).toEqual(["s", 1.5]);
  expect(reader.nextRawNumber().text).toBe("1.50");
  expect([reader.nextBoolean(), reader.nextNull(), reader.hasNext()]).toEqual([true, null, false]);
  reader.endArray();
  reader.endObject();
  expect([reader.next(), reader.next()]).toEqual([{ type: "end" }, { type: "end" }]);
});

it("knows the path and location of each token", () => {
  const reader = new JsonReader('\ufeff{"a":\r\n [1]\n}');
  const places = [];
  for (; reader.peek() !== "end"; reader.next()) {
    places.push(`${reader.path.join("/")} ${reader.location.line}:${reader.location.column}`);
  }
  expect(places).toEqual([" 1:1", "a 1:2", "a 2:2", "a/0 2:3", "a 2:4", " 3:1"]);
});

it("leaves a token of the wrong type unread", () => {
  const reader = new JsonReader("[1]");
  reader.beginArray();
  expect(() => reader.nextString()).toThrow("expected a string, got a number (line 1, column 2)");
  expect(reader.nextNumber()).toBe(1);
  expect(() => reader.skipValue()).toThrow("expected a value, got the end of the array");
});

it("checks what it skips, and stays failed", () => {
  const reader = new JsonReader("[[1,],2]");
  reader.beginArray();
  expect(() => reader.skipValue()).toThrow("trailing comma");
  expect(() => reader.next()).toThrow(JsonSyntaxError);
});

it("refuses a repeated key only when asked", () => {
  const text = '{"a":{"a":1},"a":2}';
  expect([...new JsonReader(text)].filter(({ type }) => type === "key")).toHaveLength(3);
  const reader = new JsonReader(text, { duplicateKeys: "reject" });
  reader.beginObject();
  reader.nextKey();
  reader.nextValue();
  expect(() => reader.nextKey()).toThrow("duplicate key");
});
