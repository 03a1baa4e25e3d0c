import { readFileSync } from "node:fs";
import { asCodec } from "@twoway/core/internal";
import { parse, stringify } from "@twoway/json/internal";
import { dataPath, describeWithData } from "@twoway/tools/data";
import { expect, test } from "vitest";
import { SchemaFile } from "./schema-file.js";

describeWithData("apis", () => {
  test("Stripe's fixtures are read and written back, but for one that lacks a required key", () => {
    const file = new SchemaFile(dataPath("apis", "stripe", "spec3.yaml"));
    const { resources } = JSON.parse(
      readFileSync(dataPath("apis", "stripe", "fixtures3.json"), "utf8"),
    );
    const names = Object.keys(resources);
    const { nodes } = file.import(
      names.map((name) => file.referenceTo(name)),
      { strict: true },
    );
    const refused = names.filter((name, index) => {
      const codec = asCodec(nodes[index]);
      const result = parse(codec, JSON.stringify(resources[name]));
      if (result.ok) expect(JSON.parse(stringify(codec, result.value))).toEqual(resources[name]);
      return !result.ok;
    });
    expect([names.length, refused]).toEqual([131, ["treasury.outbound_payment"]]);
  });
});
