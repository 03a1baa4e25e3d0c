import { readFileSync } from "node:fs";
import { dataPath, describeWithData } from "@twoway/tools/data";
import * as t from "twoway/browser";
import { expect, it } from "vitest";
import { fast } from "../testing/value-jobs.js";

describeWithData("the generated writer on real input", () => {
  it.each(["twitter.json", "citm_catalog.json", "canada.json"])(
    "writes %s as JSON.stringify does",
    (file) => {
      const value: unknown = JSON.parse(readFileSync(dataPath("corpus", file), "utf8"));
      const expected = JSON.stringify(value);
      expect(fast("stringify", t.unknown, value) === expected).toBe(true);
      expect(
        Buffer.from(expected).equals(fast("stringifyBytes", t.unknown, value) as Uint8Array),
      ).toBe(true);
    },
  );
});
