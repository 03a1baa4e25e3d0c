// A program for today's build: throws unless the module that a release compiled gives right results.
import { deepStrictEqual } from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as t from "twoway/no-eval";
import { order, Order } from "./stored/models.fast.js";

const text = readFileSync("stored/compact.json", "utf8");
deepStrictEqual(t.parseOrThrow(Order, text), order);
deepStrictEqual(t.stringify(Order, order), text);
deepStrictEqual(t.decodeOrThrow(Order, t.encode(Order, order)), order);
deepStrictEqual([t.is(Order, order), t.is(Order, { ...order, id: 1.5 })], [true, false]);

const { issues } = t.parse(Order, text.replace('"quantity":2', '"quantity":0'));
deepStrictEqual(
  issues.map(({ code, path }) => [code, ...path]),
  [["range", "items", 0, "quantity"]],
);
