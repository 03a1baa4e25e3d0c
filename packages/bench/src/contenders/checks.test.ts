import { describe, expect, it } from "vitest";
import * as s from "../shapes/shape.js";
import { answersFor, checkedInput } from "./checks.js";
import { twowayAs } from "./twoway.js";
import { valibot } from "./valibot.js";

const ours = twowayAs("twoway", "twoway", "plain");
const text = '{"id":9007199254740993,"tags":["a","b"]}';
const answers = answersFor({ shape: s.object({ id: s.int64, tags: s.array(s.string) }), text });

const reading = (id) => (input) => {
  if (input.includes("true")) throw new Error("refused");
  return { id, tags: ["a", "b"] };
};

const writing = ({ tags }) => {
  if (tags.includes(true)) throw new Error("refused");
  return text;
};

describe("the check before timing", () => {
  it("passes a reader that is right and refuses a damaged copy", () => {
    expect(checkedInput("parse", ours, reading(9007199254740993n), answers)).toBe(text);
  });

  it("stops a reader that gives a wrong value", () => {
    expect(() => checkedInput("parse", ours, reading(9007199254740992n), answers)).toThrow(
      "read other data",
    );
  });

  it("lets a peer round a 64-bit id, as JSON.parse does", () => {
    expect(checkedInput("parse", valibot, reading(2 ** 53), answers)).toBe(text);
  });

  it("stops a reader that validates nothing", () => {
    expect(() => checkedInput("parse", valibot, JSON.parse, answers)).toThrow("damaged copy");
  });

  it("stops a writer that changes a digit", () => {
    const rounded = text.replace("993", "992");
    expect(() => checkedInput("stringify", ours, () => rounded, answers)).toThrow("other data");
    expect(checkedInput("stringify", ours, writing, answers)).toEqual({
      id: 9007199254740993n,
      tags: ["a", "b"],
    });
  });

  it("stops a writer that validates nothing, unless it is marked so", () => {
    expect(() => checkedInput("stringify", ours, () => text, answers)).toThrow("damaged copy");
    const marked = { ...ours, writesUnchecked: true };
    expect(() => checkedInput("stringify", marked, () => text, answers)).not.toThrow();
  });

  it("stops a refusal that finds nothing, or does not say where", () => {
    const refuse = (issues) => () => checkedInput("refuse", ours, () => issues, answers);
    expect(refuse(undefined)).toThrow("no mistake");
    expect(refuse([{ path: ["tags", 1] }])).toThrow("did not locate");
    expect(refuse([{ path: ["tags", 0], location: {} }])).toThrow("did not locate");
    expect(refuse([{ path: ["tags", 1], location: {} }])).not.toThrow();
  });
});
