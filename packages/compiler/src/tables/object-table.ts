import {
  wireKeysOf,
  type Fields,
  type Layout,
  type ObjectNode,
  type ResolvedField,
} from "@twoway/core/internal";
import { constructorFor } from "./constructors.js";
import { KeyOrder } from "./key-order.js";
import { blockWithRoom, type Block } from "./memory.js";
import {
  extraSize,
  FLAGS,
  LIST,
  NEXT,
  OPTIONAL,
  presentCodec,
  REQUIRED,
  SLOT_SIZE,
  storeField,
  TAG,
} from "./slots.js";
import { tableOf, type Table } from "./table.js";
import { storeWord } from "./words.js";
import {
  hasWrappedInline,
  isRequired,
  keepsOrder,
  WIDE_ABOVE,
  MOST_STORED,
} from "../plans/objects.js";
import { ABSENT } from "../runtime/read/members.js";
import { wordTable, type WordTable } from "../runtime/read/word-table.js";

/** The fields that have keys on the wire, with those of inline objects in their place. */
function wireFields(fields: readonly ResolvedField[]): ResolvedField[] {
  return fields.flatMap((field) => (field.inline ? wireFields(field.inline.fields) : field));
}

const gainsFromBuilder = (fields: readonly ResolvedField[]): boolean =>
  fields.length > WIDE_ABOVE && fields.filter((field) => field.optional).length <= MOST_STORED;

const isInline = (field: ResolvedField): boolean => !!field.inline;

/** Makes a typed object from the values of its slots: see `tiers/builder.ts`. `depth` is theirs. */
export type Builder = (values: readonly unknown[], depth: number) => Fields;

/** How often a wide object is read before it gets a builder. */
export const READS_BEFORE_BUILDER = 300;

/** An object's members as slots: any tag, and then the fields. */
export class ObjectTable {
  readonly block: Block;
  /** The offset of the first slot, and their number. */
  readonly start: number;
  readonly count: number;
  /** Two for each slot, and then the typed values of enums: see `slots.ts`. */
  readonly refs: unknown[];
  /** The index of the last slot that is not optional. */
  readonly lastExpected: number = -1;
  /** How many slots are `REQUIRED`. */
  readonly required: number = 0;
  /** The guess for the index of the first key. */
  first = 0;
  /** How many more objects are read with no attempt at declared order. With an inline field, all are. */
  readsInAnyOrder: number;
  /** The reads until it gets `builder`, or zero where it will not. */
  readsBeforeBuilder: number;
  builder: Builder | undefined = undefined;
  readonly unknownKeys: ObjectNode["settings"]["unknownKeys"];
  readonly reserved: Layout["reserved"];
  /** The table of `rest`, and the function that the reader has made for it. */
  readonly rest: Table | undefined;
  readRest: ((at: number, depth: number) => unknown) | undefined = undefined;
  /** The same object with one slot for each declared field. It is this table, unless one is inline. */
  readonly typed: ObjectTable = this;
  readonly hasInline: boolean = false;
  readonly hasWrappedInline: boolean = false;

  private ownConstructor: (new () => Fields) | undefined = undefined;
  private ownBlank: unknown[] | undefined = undefined;
  private ownKeys: WordTable | undefined = undefined;
  private ownWireOrder: KeyOrder | undefined = undefined;
  private ownTypedOrder: KeyOrder | undefined = undefined;
  private ownKeepsOrder: boolean | undefined = undefined;
  /** The field of each slot. A tag has none. */
  readonly fields: readonly (ResolvedField | undefined)[];

  constructor(
    readonly node: ObjectNode,
    private readonly tagKey: string | undefined,
    side: "wire" | "typed" = "wire",
  ) {
    const declared = node.layout().fields;
    let fields: readonly (ResolvedField | undefined)[] = declared;
    if (side === "wire" && (tagKey !== undefined || declared.some(isInline))) {
      fields = tagKey === undefined ? wireFields(declared) : [undefined, ...wireFields(declared)];
      this.typed = new ObjectTable(node, undefined, "typed");
      this.hasInline = declared.some(isInline);
      this.hasWrappedInline = hasWrappedInline(node);
    }
    const count = (this.count = fields.length);
    let size = count * SLOT_SIZE;
    for (let index = 0; index < count; index++)
      if (fields[index]) size += extraSize(fields[index]!);
    // All of it is taken at once, since resolving a `lazy` may run code that makes other tables.
    const block = (this.block = blockWithRoom(size));
    this.start = block.used;
    block.used += size;
    let list = this.start + count * SLOT_SIZE;
    this.refs = new Array<unknown>(count * 2).fill(undefined);
    this.fields = fields;
    this.readsInAnyOrder = this.hasInline ? 1 : 0;
    this.readsBeforeBuilder =
      !this.hasInline && gainsFromBuilder(declared) ? READS_BEFORE_BUILDER : 0;
    this.unknownKeys = node.settings.unknownKeys;
    this.reserved = node.layout().reserved;
    this.rest = node.settings.rest && tableOf(node.settings.rest);

    for (let index = 0; index < count; index++) {
      const slot = this.start + index * SLOT_SIZE;
      const field = fields[index];
      let flags = TAG | OPTIONAL;
      if (field) {
        block.ints[slot + LIST] = list;
        list += extraSize(field);
        flags = storeField(block, slot, field, this.refs, index * 2);
      } else storeWord(block, slot, tagKey!, true);
      if (field && isRequired(field) && (fields === declared || declared.includes(field))) {
        flags |= REQUIRED;
        this.required++;
      }
      block.ints[slot + FLAGS] = flags;
      block.ints[slot + NEXT] = index + 1;
      if (!(flags & OPTIONAL)) this.lastExpected = index;
    }
  }

  flagsAt(index: number): number {
    return this.block.ints[this.start + index * SLOT_SIZE + FLAGS]!;
  }

  /** Whether the slots from `index` up to `end` are all optional. */
  areOptional(index: number, end: number): boolean {
    while (index < end && this.flagsAt(index) & OPTIONAL) index++;
    return index === end;
  }

  /** The table of a slot's value, for whatever the slot itself does not hold. */
  tableAt(index: number): Table {
    return tableOf(presentCodec(this.fields[index]!));
  }

  /** Makes an empty typed object. */
  get Empty(): new () => Fields {
    return (this.ownConstructor ??= constructorFor(this.node.layout().fields));
  }

  /** `ABSENT` for each slot. */
  get blank(): readonly unknown[] {
    return (this.ownBlank ??= Array.from(this.fields, () => ABSENT));
  }

  /** Gives the index for a key in the text. Texts that keep to the guesses never need it. */
  get keys(): WordTable {
    return (this.ownKeys ??= wordTable(
      this.fields.map((field) => (field ? [...wireKeysOf(field)] : [this.tagKey!])),
    ));
  }

  /** The slots of a wire object. One with aliases has no single key. */
  get wireOrder(): KeyOrder {
    return (this.ownWireOrder ??= new KeyOrder(
      this.fields.map((field) => (field!.marks.aliases ? undefined : field!.wireName)),
    ));
  }

  /** The slots of a typed object, where this is the `typed` table. */
  get typedOrder(): KeyOrder {
    return (this.ownTypedOrder ??= new KeyOrder(this.fields.map((field) => field!.name)));
  }

  get keepsOrder(): boolean {
    return (this.ownKeepsOrder ??= keepsOrder(this.node));
  }
}
