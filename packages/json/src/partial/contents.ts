// What an open array or object holds so far. Only copies of it are handed out.
import { FAILED, jsonNode, OBJECT, readingMode, setOwn, unwrap } from "@twoway/core/internal";
import type { Fields, Layout, Node, NodeOf, PathKey, ResolvedField } from "@twoway/core/internal";
import type { ParseOptions } from "../options.js";
import { converted, shapeOf, type Shape } from "./shape.js";

/** Stands for a value of which nothing can be shown. */
export const NOTHING: symbol = /*#__PURE__*/ Symbol("nothing");

/** Copying a key into an object takes about as long as copying this many items of an array. */
const COST_OF_KEY = 16;
/** In an object with more keys than this, each takes several times as long, and counts fourfold. */
const MANY_KEYS = 1024;

export interface Contents {
  /** How long `copy` takes, counted in items of an array. */
  readonly cost: number;
  /** Moves on to a member. Gives its codec, `undefined` if it is not shown, or `FAILED` if it is refused. */
  enter(key: PathKey): Node | undefined | typeof FAILED;
  /** Whether `null` means that the member is absent. */
  skipsNull?(): boolean;
  /** Sets the value of that member, and says whether that is a change. */
  set(value: unknown): boolean;
  copy(): unknown;
}

/** Gives the typed value of a record's key, `FAILED` or `NOTHING`. */
export type KeyDecoder = (codec: Node, name: string) => unknown;

class Items implements Contents {
  private readonly items: unknown[] = [];
  private index = 0;

  constructor(private readonly node: Node) {}

  get cost(): number {
    return this.items.length;
  }

  enter(key: PathKey): Node | undefined {
    const { node } = this;
    this.index = key as number;
    // After an item that could not be shown, the next would stand at the wrong index.
    if (this.index > this.items.length) return undefined;
    if (node.kind === "tuple") return node.items[this.index] ?? node.rest;
    return node.kind === "array" ? node.item : node;
  }

  set(value: unknown): boolean {
    const { items, index } = this;
    const isChange = index === items.length || !Object.is(items[index], value);
    items[index] = value;
    return isChange;
  }

  copy(): unknown {
    return this.items.slice();
  }
}

/** The members of a record, or of any JSON. */
class Entries implements Contents {
  private readonly entries = new Map<string, unknown>();
  private name = "";

  constructor(
    private readonly node: Node,
    private readonly decodeKey?: KeyDecoder,
  ) {}

  get cost(): number {
    const { size } = this.entries;
    return size * COST_OF_KEY * (size > MANY_KEYS ? 4 : 1);
  }

  enter(key: PathKey): Node | undefined | typeof FAILED {
    const { node } = this;
    this.name = key as string;
    if (node.kind !== "record" || !this.decodeKey) return node;
    if (node.key.kind === "string") return node.value;
    const typed = this.decodeKey(node.key, this.name);
    if (typed === NOTHING) return undefined;
    if (typeof typed !== "string" && typeof typed !== "number") return FAILED;
    this.name = String(typed);
    return this.entries.has(this.name) ? FAILED : node.value;
  }

  set(value: unknown): boolean {
    const { entries, name } = this;
    const isChange = !entries.has(name) || !Object.is(entries.get(name), value);
    entries.set(name, value);
    return isChange;
  }

  copy(into: Fields = {}): unknown {
    for (const [name, value] of this.entries) setOwn(into, name, value);
    return into;
  }
}

/** The value of a field that must be there, and can have only one. */
function onlyValueOf({ codec, optional }: ResolvedField): unknown {
  const node = unwrap(codec, ({ role, kind }) => role === "transparent" || kind === "fallback");
  return !optional && node.kind === "enum" && node.literal ? node.entries[0]!.typed : undefined;
}

/** The fields of an object, in declared order, and then the keys that it keeps. */
class DeclaredFields implements Contents {
  private readonly layout: Layout;
  /** By the index of the field. */
  private readonly values: unknown[];
  private readonly entered = new Set<ResolvedField>();
  private inlined: Map<ResolvedField, [Shape, DeclaredFields]> | undefined = undefined;
  private kept: Entries | undefined = undefined;
  /** The index of the current field, or -1 at a key that is kept. */
  private index = -1;

  constructor(
    private readonly node: NodeOf<"object">,
    isPicked: boolean,
    private readonly options: ParseOptions,
  ) {
    this.layout = node.layout();
    this.values = this.layout.fields.map((field) => (isPicked ? onlyValueOf(field) : undefined));
  }

  get cost(): number {
    return this.values.length + (this.kept?.cost ?? 0);
  }

  skipsNull(): boolean {
    const field = this.layout.fields[this.index];
    if (!field) return false;
    return field.inline ? !!this.inlined?.get(field)?.[1].skipsNull() : !!field.default?.onNull;
  }

  enter(key: PathKey): Node | undefined | typeof FAILED {
    const { layout, entered } = this;
    const field = layout.byWireKey.get(key as string);
    this.index = field ? layout.fields.indexOf(field) : -1;
    if (!field) {
      const { unknownKeys, rest = jsonNode } = this.node.settings;
      if (readingMode(this.node, this.options) === "reject") return FAILED;
      if (unknownKeys !== "keep" || layout.reserved.has(key as string)) return undefined;
      return (this.kept ??= new Entries(rest)).enter(key);
    }
    if (field.inline) return this.inline(field)?.[1].enter(key);
    // It has come under another of its names.
    if (entered.has(field)) return FAILED;
    entered.add(field);
    return field.codec;
  }

  private inline(field: ResolvedField): [Shape, DeclaredFields] | undefined {
    const inlined = (this.inlined ??= new Map<ResolvedField, [Shape, DeclaredFields]>());
    const shape = inlined.has(field) ? undefined : shapeOf(field.codec, OBJECT, {});
    if (shape?.node.kind === "object")
      inlined.set(field, [shape, new DeclaredFields(shape.node, false, this.options)]);
    return inlined.get(field);
  }

  set(value: unknown): boolean {
    const { index, values } = this;
    if (index < 0) return this.kept!.set(value);
    const inline = this.inlined?.get(this.layout.fields[index]!);
    if (inline) {
      if (!inline[1].set(value)) return false;
      value = converted(inline[0], inline[1].copy());
    }
    if (Object.is(values[index], value)) return false;
    values[index] = value;
    return true;
  }

  copy(): unknown {
    const { values } = this;
    const { fields } = this.layout;
    const copy: Fields = {};
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (value === undefined) continue;
      const { name, assignable } = fields[index]!;
      if (assignable) copy[name] = value;
      else setOwn(copy, name, value);
    }
    return this.kept ? this.kept.copy(copy) : copy;
  }
}

export function contentsOf(
  shape: Shape,
  type: number,
  options: ParseOptions,
  decodeKey: KeyDecoder,
): Contents {
  const { node } = shape;
  if (type !== OBJECT) return new Items(node);
  return node.kind === "object"
    ? new DeclaredFields(node, shape.isPicked, options)
    : new Entries(node, decodeKey);
}
