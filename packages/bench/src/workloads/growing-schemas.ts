// JSON Schemas with a `oneOf` of any width, whose alternatives must not be compared pair by pair.
import type * as Schema from "twoway/schema";
import type { Growing, Library } from "./growing.js";

export function wideSchemas(library: Library): Record<string, Growing> {
  const t = library as Library & typeof Schema;
  const importing =
    (alternative: (at: number) => object, value: unknown): Growing =>
    (scale) => {
      const oneOf = Array.from({ length: 250 * scale }, (_, at) => alternative(at));
      return () => {
        if (!t.is(t.fromJsonSchema({ oneOf }), value))
          throw new Error("The result is not the expected one");
      };
    };
  return {
    constants: importing((at) => ({ const: at, title: `Number ${at}` }), 7),
    tags: importing(
      (at) => ({ type: "object", required: ["k"], properties: { k: { const: at } } }),
      { k: 7 },
    ),
    patterns: importing((at) => ({ type: "string", pattern: `^${at}$` }), "7"),
  };
}
