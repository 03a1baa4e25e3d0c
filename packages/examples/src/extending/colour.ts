// A conversion of your own.
import * as t from "twoway";

export class Colour {
  constructor(readonly rgb: number) {}
}

/** A `Colour`, as `#rrggbb`. */
export const colour = t.custom(t.string.with(t.pattern(/^#[0-9a-fA-F]{6}$/)), {
  // The callbacks use the class, so their source alone would not tell `diff` what they do.
  id: "colour/1",
  jsonSchema: { format: "color" },
  is: (value) => value instanceof Colour,
  decode: (text) => new Colour(parseInt(text.slice(1), 16)),
  encode: ({ rgb }) => `#${rgb.toString(16).padStart(6, "0")}`,
});
