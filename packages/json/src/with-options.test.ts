import * as t from "twoway/browser";
import { expect, it } from "vitest";

it("binds reading, writing and core's operations", async () => {
  const bound = t.withOptions({ syntax: "jsonc", indent: 1, coerce: true });
  expect(bound.parseOrThrow(t.array(t.int), "[1,]")).toEqual([1]);
  expect(await bound.parseAsync(t.int, "1 // one")).toEqual({ ok: true, value: 1 });
  expect(bound.stringify(t.array(t.int), [1])).toBe("[\n 1\n]");
  expect(bound.decodeOrThrow(t.int, "2")).toBe(2);
  expect(bound.decoder(t.int)["~standard"].validate("3")).toEqual({ value: 3 });
});

it("is frozen, and does not follow later changes to the options", () => {
  const options = { maxBytes: 1 };
  const bound = t.withOptions(options);
  options.maxBytes = 100;
  expect(bound.parse(t.int, "10").ok).toBe(false);
  expect(Object.isFrozen(bound)).toBe(true);
});

it("puts a call's options on top, but not those that are undefined", () => {
  const bound = t.withOptions({ maxBytes: 1, syntax: "json5" });
  expect(bound.parseOrThrow(t.int, "0x10", { maxBytes: 4 })).toBe(16);
  expect(bound.parse(t.int, "10", { maxBytes: undefined }).ok).toBe(false);
});

it("leaves no operation out", () => {
  const operations = Object.keys(t).filter((name) =>
    /^(decode|encode|parse|stringify|validat|update|apply|clean|assert|is$)/.test(name),
  );
  expect(Object.keys(t.withOptions({})).sort()).toEqual(operations.sort());
});
