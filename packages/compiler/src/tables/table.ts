// A table is a codec in the form that the shared reader, writer, decoder and checker walk. All tables
// are instances of one class, so those functions see one hidden class and become hot once, for every codec.
import type {
  ArrayNode,
  BigintNode,
  ConvertNode,
  FieldNode,
  JobName,
  LeafNode,
  Node,
  QuotedNode,
  RecordNode,
  RulesNode,
  TaggedNode,
  TupleNode,
  UnionNode,
} from "@twoway/core/internal";
import type { EnumTable } from "./enum-table.js";
import type { ObjectTable } from "./object-table.js";
import type { RulesTable } from "./rules-table.js";
import type { TaggedTable, UnionTable } from "./union-table.js";
import type { Generate, GeneratedFunction } from "../runtime/link.js";
import type { Call } from "../runtime/transform/call.js";

export const STRING = 0;
export const INT = 1;
export const NUMBER = 2;
export const BOOLEAN = 3;
export const ENUM = 4;
export const RULES = 5;
export const NULLABLE = 6;
/** `date`. Other conversions are `CONVERT`. */
export const DATE = 7;
export const CONVERT = 8;
export const BIGINT = 9;
export const DECIMAL = 10;
/** `json` and `unknown`. */
export const ANY = 11;
/** An `int` or `number` that may be a `bigint` beyond the safe range. */
export const WIDE = 12;
export const QUOTED = 13;
export const FALLBACK = 14;
export const SECRET = 15;
/** A codec with field modifiers, at the root of a call. */
export const FIELD = 16;
/** Left to its plain function. */
export const PLAIN = 17;
export const OBJECT = 18;
export const ARRAY = 19;
export const TUPLE = 20;
export const RECORD = 21;
export const UNION = 22;
export const TAGGED = 23;
/** Not filled in yet. That waits for the first value, so a codec pays only for the parts it meets. */
export const PENDING = 24;

/**
 * How often a container is used before it gets code of its own. That code saves some 100 ns a use,
 * and warming it up costs the engine some 10 ms. Both grow with the number of fields.
 */
export const USES_BEFORE_CODE = 100_000;

/** What a call on a value counts for. Its code saves far more than a reader's does, and is smaller. */
export const USES_PER_VALUE = 20;

type Transform = (value: unknown, depth: number, call: Call) => unknown;

/** What every table has. `Table` says what `node`, `inner` and `detail` hold for each kind. */
export class AnyTable {
  kind = PENDING;
  inner: unknown = undefined;
  detail: unknown = undefined;

  // The generated code of each job, once the table has been used enough.
  read: ((at: number, depth: number) => unknown) | undefined = undefined;
  write: ((at: number, value: unknown, depth: number, call: Call) => number) | undefined =
    undefined;
  decode: Transform | undefined = undefined;
  encode: Transform | undefined = undefined;
  validate: Transform | undefined = undefined;

  constructor(
    readonly node: Node,
    /** The key of a `tagged` codec around this object, which the reader must pass over. */
    readonly tagKey: string | undefined = undefined,
    /** The uses until the next job that comes gets generated code. */
    public countdown: number = USES_BEFORE_CODE,
  ) {}
}

interface Of<Kind, N extends Node = Node, Inner = undefined, Detail = undefined> extends AnyTable {
  readonly kind: Kind & number;
  readonly node: N;
  readonly inner: Inner;
  readonly detail: Detail;
}

export type Table =
  | Of<typeof STRING | typeof INT | typeof NUMBER | typeof BOOLEAN>
  | Of<typeof DECIMAL | typeof ANY | typeof WIDE, LeafNode>
  | Of<typeof PLAIN>
  | Of<typeof PENDING>
  | Of<typeof NULLABLE | typeof FALLBACK | typeof SECRET, Node, Table>
  | Of<typeof ENUM, Node, undefined, EnumTable>
  | Of<typeof RULES, RulesNode, Table, RulesTable>
  /** `detail` says whether the typed side is a `Date`. */
  | Of<typeof DATE | typeof CONVERT, ConvertNode, Table, boolean>
  | Of<typeof BIGINT, BigintNode>
  /** `inner` is there where the writer only has to put quotes around it. */
  | Of<typeof QUOTED, QuotedNode, Table | undefined>
  | Of<typeof FIELD, FieldNode, Table>
  | Of<typeof OBJECT, Node, undefined, ObjectTable>
  | Of<typeof ARRAY, ArrayNode, Table>
  /** `inner` is for the items after the listed ones. */
  | Of<typeof TUPLE, TupleNode, Table | undefined, readonly Table[]>
  | Of<typeof RECORD, RecordNode, Table, RecordKeys>
  | Of<typeof UNION, UnionNode, undefined, UnionTable>
  | Of<typeof TAGGED, TaggedNode, undefined, TaggedTable>;

/** The kinds before `OBJECT`. The others count their uses, and each job has a switch for those alone. */
export type Uncounted = Table & { readonly kind: Below<typeof OBJECT> };

type Below<N, Found extends number[] = []> = Found["length"] extends N
  ? Found[number]
  : Below<N, [...Found, Found["length"]]>;

/** The table of one kind. */
export type TableOf<Kind extends number> = Table extends infer T
  ? T extends Table
    ? Kind extends T["kind"]
      ? T
      : never
    : never
  : never;

export interface RecordKeys {
  /** The table that checks each key, where keys are written as they are. */
  readonly kept: Table | undefined;
  /** The record that transforms its keys alone, for any other. */
  readonly keysOnly: Node;
}

const tables = /*#__PURE__*/ new WeakMap<Node, Table>();

export const newTable = (...parameters: ConstructorParameters<typeof AnyTable>): Table =>
  new AnyTable(...parameters) as Table;

/** The codec under descriptions and `lazy`, which need no table. Asking for children checks a `lazy`. */
function essential(node: Node): Node {
  if (node.kind === "annotated") return essential(node.inner);
  return node.kind === "lazy" ? essential(node.children()[0]!) : node;
}

/** The table of a codec. Codecs that have a part in common share its table. */
export function tableOf(node: Node, tagKey?: string): Table {
  if (tagKey !== undefined) return newTable(essential(node), tagKey);
  let table = tables.get(node);
  if (!table) {
    const inner = essential(node);
    tables.set(node, (table = inner === node ? newTable(node) : tableOf(inner)));
  }
  return table;
}

/** The table of a codec, if one has been made. */
export const existingTable = (node: Node): Table | undefined => tables.get(node);

/** Asks for a job's generated code, and says whether there is any. Without, the count starts again. */
export function promote(table: Table, job: JobName, generate: Generate | undefined): boolean {
  table.countdown = USES_BEFORE_CODE;
  const code = table.tagKey === undefined ? generate?.(job, table.node) : undefined;
  (table as Record<JobName, GeneratedFunction | undefined>)[job] = code;
  return code !== undefined;
}
