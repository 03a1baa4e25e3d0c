import * as t from "twoway";
import { loadConfig, readJsonFile, saveConfig, writeJsonFile } from "twoway/node";
import { JsonReader, JsonWriter, parseDocument, parseJson, stringifyJson } from "twoway/parser";
import { describe, expect, it } from "vitest";

const Empty = t.object({});
const same = (value) => value;

/** By the option that is meant, calls that take it. */
const CALLS = {
  unknownKeys: [(o) => t.object({}, o), (o) => t.classOf(class {}, {}, o)],
  create: [(o) => t.classOf(class {}, {}, o)],
  ignoreCase: [(o) => t.enumOf(["a"], o), (o) => t.enumWithDefault(["a"], "b", o)],
  unknownTag: [(o) => t.union([t.int], o)],
  otherwise: [(o) => t.tagged("t", { a: Empty }, o)],
  async: [(o) => t.fromStandard(t.int, o)],
  compare: [(o) => t.custom(t.int, { decode: same, encode: same, ...o })],
  aliases: [(o) => t.rename("a", t.int, o)],
  mask: [(o) => t.visibleIn("a", t.int, o)],
  onNull: [(o) => t.withDefault(t.int, 1, o)],
  deprecated: [(o) => t.describe(t.int, o)],
  message: [(o) => t.refine(same, o), (o) => t.refineAsync(same, o)],
  color: [(o) => t.formatIssues([], o)],
  comment: [
    (o) => parseDocument("{}").set(["a"], 1, o),
    (o) => parseDocument("[]").insert([0], 1, o),
  ],
  maxDepth: [
    ...[t.decode, t.decodeAsync, t.encode, t.validate, t.is, t.stringify, t.stringifyBytes].flatMap(
      (call) => [(o) => call(Empty, {}, o), (o) => call(t.compile(Empty), {}, o)],
    ),
    ...[t.parse, t.parseAsync, t.parseStream, t.parsePartial].map(
      (call) => (o) => call(t.compile(Empty), "{}", o),
    ),
    ...[t.decoder, t.encoder, t.validator].map((call) => (o) => call(Empty, o)),
    ...[t.applyPatch, t.decodeInto].map((call) => (o) => call(Empty, {}, {}, o)),
    ...[loadConfig, readJsonFile].map((call) => (o) => call(Empty, "absent/a.json", o)),
    ...[saveConfig, writeJsonFile].map((call) => (o) => call(Empty, "absent/a.json", {}, o)),
    (o) => t.stringifyStream(Empty, [], o),
    (o) => t.updateText(Empty, "{}", {}, o),
    (o) => t.withOptions(o),
    ...[t.decodeEnv, t.encodeQuery, t.encodeForm].map((call) => (o) => call(Empty, {}, o)),
    ...[t.decodeQuery, t.decodeForm, t.decodeFormAsync].map(
      (call) => (o) => call(Empty, new URLSearchParams(), o),
    ),
    (o) => parseJson("1", o),
    (o) => parseDocument("1", o),
    (o) => new JsonReader("1", o),
  ],
  indent: [(o) => stringifyJson(1, o), (o) => new JsonWriter(o)],
};

describe("a misspelt option", () => {
  it.each(Object.entries(CALLS))("throws, and names %s", async (name, calls) => {
    const swapped = name[1] + name[0] + name.slice(2);
    for (const key of [
      name.slice(0, -1),
      name.toUpperCase(),
      name + "s",
      ...(name.length > 5 ? [swapped] : []),
    ]) {
      for (const call of calls) {
        await expect(async () => call({ [key]: 1 })).rejects.toThrow(
          `unknown option "${key}"; did you mean "${name}"?`,
        );
      }
    }
  });

  it("is found when it joins an object that has passed before", () => {
    const options = { maxDepth: 9 };
    t.parse(t.int, "1", options);
    expect(() => t.parse(t.int, "1", Object.assign(options, { maxByte: 1 }))).toThrow(TypeError);
  });

  it("is not found in an object that serves both parse and formatIssues", () => {
    expect(t.parse(t.int, "1", { source: "1", file: "a.json" }).ok).toBe(true);
    expect(t.formatIssues([], { coerce: true, file: "a.json" })).toBe("");
  });

  it("is not another function's option, nor a key beside the right one", () => {
    const shared = { syntax: "jsonc", indent: 2, signal: null, context: 1, content: 2 };
    expect(t.decode(t.int, 1, shared).ok).toBe(true);
    expect(parseJson("1", { syntax: "jsonc", signal: null, maxIssues: 1 })).toBe(1);
    expect(() => t.decode(t.int, 1, { content: 2 })).toThrow('"context"');
  });
});
