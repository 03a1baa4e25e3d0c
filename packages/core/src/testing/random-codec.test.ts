import { expect, it } from "vitest";
import { missingNames } from "./missing-names.js";
import { randomCodec } from "./random-codec.js";

it("random codecs hold every kind, conversion and rule that the laws can be tested on", () => {
  const codecs = Array.from({ length: 1500 }, (_, seed) => randomCodec(seed).codec);
  expect(missingNames(codecs)).toEqual({
    // These have no value in JSON.
    kinds: ["never", "file"],
    // The first three cannot write. What others write need not read back as it was, and an instance has no value in JSON.
    conversions: [
      "transform",
      "transformAsync",
      "pipe",
      "standard",
      "instance",
      "masked",
      "strict",
    ],
    // The first needs a call that waits, and the second has random schemas of its own.
    rules: ["refineAsync", "schema"],
  });
});
