// A program for today's build: throws unless each file that store.ts wrote gives its value back.
import { deepStrictEqual } from "node:assert/strict";
import { createReadStream } from "node:fs";
import * as t from "twoway";
import { loadConfig, readJsonFile } from "twoway/node";
import { order, Order, settings, Settings } from "./models.js";

const good = { ok: true, value: order };

for (const file of ["order.json", "ascii.json", "compact.json"]) {
  deepStrictEqual(await readJsonFile(Order, `stored/${file}`), good);
}
for (const [file, options] of [
  ["orders.ndjson", { format: "ndjson" }],
  ["orders.json", { at: ["data"] }],
] as const) {
  const results = [];
  for await (const result of t.parseStream(Order, createReadStream(`stored/${file}`), options)) {
    results.push(result);
  }
  deepStrictEqual(results, [good, good]);
}
for (const file of ["new.json", "edited.jsonc", "edited.json5"]) {
  deepStrictEqual(await loadConfig(Settings, `stored/${file}`), { ok: true, value: settings });
}
