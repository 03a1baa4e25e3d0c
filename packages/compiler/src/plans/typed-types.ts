import {
  Alternatives,
  ANY_JSON,
  ARRAY,
  BOOLEAN,
  NULL,
  NUMBER,
  OBJECT,
  OTHER,
  STRING,
  wireTypeOf,
  type Node,
} from "@twoway/core/internal";

/** The bits of `wireTypeOf` for every typed value that a codec may take, and perhaps more. */
export function typedTypes(root: Node): number {
  const nodes = new Alternatives([root]);
  let types = 0;
  for (const node of nodes) {
    switch (node.kind) {
      case "string":
      case "decimal":
        types |= STRING;
        break;
      case "number":
      case "int":
      case "bigint":
        types |= NUMBER;
        break;
      case "boolean":
        types |= BOOLEAN;
        break;
      case "enum":
        for (const entry of node.entries) types |= wireTypeOf(entry.typed);
        break;
      case "array":
      case "tuple":
        types |= ARRAY;
        break;
      case "object":
        types |= OBJECT;
        break;
      case "record":
        types |= node.typed === "map" ? OTHER : OBJECT;
        break;
      case "never":
        break;
      case "json":
      case "unknown":
      case "file":
        return ANY_JSON | OTHER;
      case "convert":
        if (node.conversion.Class) types |= OBJECT;
        else if (/^(date|epochMillis|epochSeconds|bytes|set|map)$/.test(node.conversion.name))
          types |= OTHER;
        else return ANY_JSON | OTHER;
        break;
      default:
        if (node.kind === "nullable") types |= NULL;
        for (const child of node.children()) nodes.add(child);
    }
  }
  return types;
}
