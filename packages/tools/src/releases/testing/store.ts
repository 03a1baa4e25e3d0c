// A program for a release: writes a file in each way that the package can.
import { writeFile } from "node:fs/promises";
import * as t from "twoway";
import { saveConfig, writeJsonFile } from "twoway/node";
import { order, Order, settings, Settings } from "./models.js";

await writeJsonFile(Order, "stored/order.json", order);
await writeJsonFile(Order, "stored/ascii.json", order, { escape: "ascii", sortKeys: true });
await writeFile("stored/compact.json", t.stringifyBytes(Order, order));
await writeFile(
  "stored/orders.ndjson",
  t.stringifyStream(Order, [order, order], { format: "ndjson" }),
);
await writeFile("stored/orders.json", t.stringifyStream(Order, [order, order], { at: ["data"] }));

await saveConfig(Settings, "stored/new.json", settings);
await writeFile("stored/edited.jsonc", '{\n  // Where to listen\n  "hosts": [],\n}\n');
await saveConfig(Settings, "stored/edited.jsonc", settings);
await writeFile("stored/edited.json5", "{ hosts: ['localhost'] }\n");
await saveConfig(Settings, "stored/edited.json5", settings);
