import { format } from "prettier";
import { expect, it } from "vitest";
import { arrow, call, constant, list, method, object, reference, source } from "./expression.js";
import { printModule } from "./module.js";
import { commentLines } from "./text.js";

const fields = (count: number) =>
  Array.from({ length: count }, (_, index) => ({
    key: `field${index}`,
    value: source("t.string"),
  }));

it("a definition comes after those that it needs at once", () => {
  const module = printModule([
    { name: "A", value: call("t.array", reference("B")) },
    {
      name: "B",
      value: call("t.object", object([{ key: "a", value: reference("A"), getter: true }])),
    },
    { name: "C", value: call("t.lazy", arrow("()", reference("D"))) },
    { name: "D", value: source("t.int") },
  ]);
  expect(module.match(/(?<=const )\w/g)).toEqual(["B", "A", "C", "D"]);
});

it("Prettier leaves a printed module as it is", async () => {
  const words = Array.from({ length: 20 }, (_, index) => `word ${index}`);
  const properties = [
    {
      key: "long",
      value: call("t.optional", call("t.enumOf", constant(words))),
      comment: words.join(" "),
    },
    { key: "rows", value: call("t.array", call("t.object", object(fields(5)))) },
    {
      key: "strict",
      value: call("t.object", object(fields(4)), constant({ unknownKeys: "reject" })),
    },
    {
      key: "either",
      value: call(
        "t.union",
        list([call("t.object", object(fields(3))), call("t.object", object(fields(3)))]),
      ),
    },
    { key: "a b", value: method(source("t.int64"), "with", call("t.min", constant(-1n))) },
  ];
  const module = printModule([{ name: "A", value: call("t.object", object(properties)) }]);
  expect(module).toBe(await format(module, { parser: "typescript", printWidth: 100 }));
});

it("a comment can neither end early nor instruct the compiler", () => {
  expect(commentLines("a */ b\n@ts-nocheck\u2028", 100)).toEqual([
    "/**",
    " * a *\\/ b",
    " * \\@ts-nocheck",
    " */",
  ]);
});
