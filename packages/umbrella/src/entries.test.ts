import { expect, it } from "vitest";
import * as browser from "./browser.js";
import * as main from "./index.js";
import * as noEvalBrowser from "./no-eval-browser.js";
import * as noEval from "./no-eval.js";
import * as worker from "./worker.js";

it("twoway exports the same things under every condition", () => {
  expect({ ...browser }).toStrictEqual({ ...main });
  expect({ ...worker }).toStrictEqual({ ...main });
});

it("twoway/no-eval differs only in its compile, which returns its argument", () => {
  const codec = noEval.array(noEval.string);
  expect({ ...noEval, compile: main.compile }).toStrictEqual({ ...main });
  expect({ ...noEvalBrowser }).toStrictEqual({ ...noEval });
  expect(noEval.compile(codec)).toBe(codec);
});
