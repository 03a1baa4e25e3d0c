import * as compiler from "@twoway/compiler";
import * as json from "@twoway/json";
import { expect, it } from "vitest";
import * as browser from "./browser.js";
import * as main from "./index.js";
import * as noEval from "./no-eval.js";

const namesOf = (entry: object) => Object.keys(entry).sort();

it("the main, browser and no-eval entries export the same names", () => {
  expect(namesOf(browser)).toEqual(namesOf(main));
  expect(namesOf(noEval)).toEqual(namesOf(main));
});

it("the main entry has the operations that compile by themselves", () => {
  expect(namesOf(compiler)).toEqual(expect.arrayContaining(["compile", "parse", "stringify"]));
  expect({ ...main }).toMatchObject({ ...compiler });
});

it("the browser entry has the plain operations and the real compile", () => {
  expect({ ...browser }).toMatchObject({ ...json, compile: compiler.compile });
});

it("the no-eval entry has the plain operations, and its compile returns its argument", () => {
  const codec = noEval.array(noEval.string);
  expect({ ...noEval }).toMatchObject({ ...json });
  expect(noEval.compile(codec)).toBe(codec);
});
