import type { Contender } from "./contender.js";

/**
 * The yardstick. It validates nothing and converts nothing. Where there is no native call, the
 * yardstick is `JSON.parse` of the same data.
 */
export const native: Contender = {
  name: "native",
  imports: "",
  setUp: () => "",
  operations: {
    parse: "(text) => JSON.parse(text)",
    decode: "(text) => JSON.parse(text)",
    refuse: "(text) => JSON.parse(text)",
    stringify: "(value) => JSON.stringify(value)",
  },
  inPlace: true,
};
