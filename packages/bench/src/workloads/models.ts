import { sourceOf, type Contender } from "../contenders/contender.js";
import { printShapes } from "../shapes/dialect.js";
import * as s from "../shapes/shape.js";

export interface Model {
  readonly shape: s.Shape;
  readonly value: object;
}

/** Many different ten-field objects, as an application defines them, with a value for each. */
export function models(count: number): Model[] {
  return Array.from({ length: count }, (_, index) => {
    const columns: [string, s.Fields[string], unknown][] = [
      ["id", s.int, index],
      ["name", s.string, "Desk lamp"],
      ["email", s.string, "shop@example.com"],
      ["price", s.number, 24.5],
      ["stock", s.number, 12],
      ["listed", s.boolean, true],
      ["note", s.optional(s.string), "fragile"],
      ["parent", s.nullable(s.string), null],
      ["tags", s.array(s.string), ["home", "light"]],
      ["state", s.enumOf(["draft", "live", `retired${index}`]), "live"],
    ];
    return {
      shape: s.object(Object.fromEntries(columns.map(([key, shape]) => [key + index, shape]))),
      value: Object.fromEntries(columns.map(([key, , value]) => [key + index, value])),
    };
  });
}

/** A module that defines all the shapes, and exports a reader of the first. */
export function applicationSource(
  contender: Contender,
  shapes: readonly s.Shape[],
  operation: "decode" | "parse" = "decode",
): string {
  if (!contender.dialect) throw new Error(`${contender.name} has no schemas`);
  const { declarations, schemas } = printShapes(contender.dialect, shapes);
  const basis = contender.operations[operation]
    ? ""
    : `const decode = ${sourceOf(contender, "decode")};`;
  return `${contender.imports}
${declarations}
${contender.setUp(schemas[0] ?? "")}
${basis}
export const ${operation} = ${sourceOf(contender, operation)};
`;
}
