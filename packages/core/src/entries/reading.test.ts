import { expect, it } from "vitest";
import { encodeEntries } from "./encode-entries.js";
import { QUERY_STYLE, type Style } from "./style.js";
import * as t from "../index.js";
import { nodeOf } from "../model/define.js";

const BRACKETS: Style = { ...QUERY_STYLE, parameters: new Map([["*", "brackets"]]) };

function lostAt(codec: t.AnyCodec, value: unknown, style = QUERY_STYLE): unknown {
  const result = encodeEntries(nodeOf(t.object({ a: codec }), "test"), { a: value }, style);
  return result.ok ? undefined : result.issues[0]?.path[0];
}

it("does not write a key that a reader would take for an unnumbered row", () => {
  const nested = t.record(t.record(t.string));
  expect(lostAt(nested, { "": { b: "x" } }, BRACKETS)).toBe("a");
  expect(lostAt(t.json, { "": { b: "x" } }, BRACKETS)).toBe("a");
  expect(lostAt(nested, { row: { b: "x" } }, BRACKETS)).toBeUndefined();
});

it("does not write a value that a reader would take for JSON", () => {
  const words = t.array(t.enumOf(["[]", "[x"]));
  expect(lostAt(words, ["[]"])).toBe("a");
  expect(lostAt(words, ["[x"])).toBeUndefined();
});
