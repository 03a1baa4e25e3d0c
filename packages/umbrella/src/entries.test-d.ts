import { expectAssignable, expectType } from "tsd";
import * as t from "twoway";
import * as noEval from "twoway/no-eval";
import * as browser from "./browser.js";

// Changing the entry changes no type.
expectAssignable<typeof t>(noEval);
expectAssignable<typeof t>(browser);
expectAssignable<typeof noEval>(t);

expectType<string[]>(noEval.parseOrThrow(noEval.compile(t.array(t.string)), "[]"));
