import { importGenerated } from "../harness/generated.js";
import type { Shape } from "../shapes/shape.js";
import { definitionsOf, type Call, type Contender } from "./contender.js";

/**
 * One function on a contender's schema for a shape, in a module that no other call shares. `source`
 * may use what the contender's `setUp` declares.
 */
export function importCall(contender: Contender, shape: Shape, source: string): Promise<Call> {
  const { declarations, schemas } = definitionsOf(contender, [shape]);
  const lines = [contender.imports, declarations, contender.setUp(schemas.join())];
  return importGenerated(contender.name, `${lines.join("\n")}\nexport default ${source};\n`);
}
