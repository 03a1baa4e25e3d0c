// Fills a table in from its codec.
import type { Node } from "@twoway/core/internal";
import { EnumTable } from "./enum-table.js";
import { ObjectTable } from "./object-table.js";
import { RulesTable } from "./rules-table.js";
import {
  ANY,
  ARRAY,
  BIGINT,
  BOOLEAN,
  CONVERT,
  DATE,
  DECIMAL,
  ENUM,
  FALLBACK,
  FIELD,
  INT,
  NULLABLE,
  NUMBER,
  OBJECT,
  PENDING,
  PLAIN,
  QUOTED,
  RECORD,
  RULES,
  SECRET,
  STRING,
  tableOf,
  TAGGED,
  TUPLE,
  UNION,
  WIDE,
  type AnyTable,
  type RecordKeys,
  type Table,
} from "./table.js";
import { TaggedTable, UnionTable } from "./union-table.js";
import { keepsKeys } from "../plans/records.js";
import { isDate, isDateKind, quotesBareScalar } from "../plans/scalars.js";
import { keysOnly } from "../runtime/keys-only.js";

type Content = readonly [kind: number, inner?: Table | undefined, detail?: unknown];

function contentOf(node: Node, tagKey: string | undefined): Content {
  switch (node.kind) {
    case "string":
      return [STRING];
    case "boolean":
      return [BOOLEAN];
    case "int":
      return [node.wide ? WIDE : INT];
    case "number":
      return [node.wide ? WIDE : NUMBER];
    case "bigint":
      return [BIGINT];
    case "decimal":
      return [DECIMAL];
    case "json":
    case "unknown":
      return [ANY];
    case "never":
    case "file":
      return [PLAIN];
    case "enum":
      return [ENUM, undefined, new EnumTable(node.entries)];
    case "array":
      return [ARRAY, tableOf(node.item)];
    case "tuple":
      return [TUPLE, node.rest && tableOf(node.rest), node.items.map((item) => tableOf(item))];
    case "record": {
      const kept = keepsKeys(node) ? tableOf(node.key) : undefined;
      return [RECORD, tableOf(node.value), { kept, keysOnly: keysOnly(node) } satisfies RecordKeys];
    }
    case "object":
      return [OBJECT, undefined, new ObjectTable(node, tagKey)];
    case "union":
      return [UNION, undefined, new UnionTable(node)];
    case "tagged":
      return [TAGGED, undefined, new TaggedTable(node)];
    case "convert":
      return [isDate(node) ? DATE : CONVERT, tableOf(node.base, tagKey), isDateKind(node)];
    case "quoted":
      return [QUOTED, quotesBareScalar(node) ? tableOf(node.inner) : undefined];
    case "rules":
      return [RULES, tableOf(node.inner, tagKey), new RulesTable(node)];
    case "nullable":
      return [NULLABLE, tableOf(node.inner, tagKey)];
    case "fallback":
      return [FALLBACK, tableOf(node.inner, tagKey)];
    case "secret":
      return [SECRET, tableOf(node.inner, tagKey)];
    case "field":
      return [FIELD, tableOf(node.inner)];
    // `tableOf` looks through these.
    case "annotated":
    case "lazy":
      return [PLAIN];
  }
}

/** Gives the same table, filled in. It throws for a wrong definition, which the plain path then reports. */
export function filled(table: Table): Table {
  if (table.kind !== PENDING) return table;
  const [kind, inner, detail] = contentOf(table.node, table.tagKey);
  const blank: AnyTable = table;
  blank.inner = inner;
  blank.detail = detail;
  blank.kind = kind;
  return table;
}
