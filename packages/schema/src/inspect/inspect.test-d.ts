import { expectError, expectType } from "tsd";
import * as t from "twoway";
import { inspect, type InspectedField, type InspectedRule, type Inspection } from "../index.js";

const found = inspect(t.optional(t.int));
expectType<Inspection>(found);
expectType<readonly InspectedRule[]>(found.rules);
expectError(found.fields);
expectError((found.optional = true));

if (found.kind === "object") expectType<readonly InspectedField[]>(found.fields);
if (found.kind === "set") expectType<Inspection>(found.item);
if (found.kind === "lazy") expectType<Inspection>(found.target());
if (found.default?.kind === "value") expectType<unknown>(found.default.value);
expectError(found.default?.value);
