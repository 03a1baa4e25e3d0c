// What a codec accepts at one path of an input. That decides how the strings there are assembled.
import type { FormatName } from "../issues/params.js";
import type { ConversionName } from "../model/conversions.js";
import { codecOn, fieldsOn } from "../model/find-field.js";
import type { NodeAs } from "../model/kinds.js";
import type { Layout } from "../model/layout.js";
import type { ArrayNode, Node, NodeOf, RecordNode, TupleNode, UnionNode } from "../model/node.js";
import type { RuleName } from "../model/rule-names.js";
import type { Step } from "../model/step.js";
import { typedLeaves } from "../rules/typed-side.js";

/** An object that may occur at a path, with the tags of `tagged` that lead to it. */
export interface ObjectVariant {
  readonly layout: Layout;
  readonly rest: Node | undefined;
  readonly tags: readonly (readonly [key: string, tag: string])[];
}

export interface Expectation {
  /** The codecs that this describes. */
  readonly codecs: readonly Node[];
  readonly objects: ObjectVariant[];
  readonly records: RecordNode[];
  readonly lists: (ArrayNode | TupleNode)[];
  /** The codecs that take one string or file. */
  readonly scalars: Node[];
  /** The strings that literals and enums list, in lower case. */
  readonly words: Set<string>;
  /** Any JSON is accepted, so the codec does not say what is a list. */
  anything: boolean;
  /** A blank may be a value. Otherwise a blank counts as absent. */
  blank: boolean;
  nullable: boolean;
  booleans: boolean;
  numbers: boolean;
  /** Free text may stand here, so spaces, commas and a leading zero are a part of the value. */
  text: boolean;
  /** The most characters in that text. */
  maxLength: number;
}

const emptyExpectation = (codecs: readonly Node[]): Expectation => ({
  codecs,
  objects: [],
  records: [],
  lists: [],
  scalars: [],
  words: new Set(),
  anything: false,
  blank: false,
  nullable: false,
  booleans: false,
  numbers: false,
  text: false,
  maxLength: 0,
});

/** The formats whose strings may hold a comma or a space, or look like a number or a boolean. */
type FreeFormat =
  | "uri"
  | "webUrl"
  | "hostname"
  | "mimeType"
  | "e164"
  | "base64"
  | "hex"
  | "ulid"
  | "nanoid"
  | "cuid2"
  | "slug";

/** The other formats. An entry for one of them may be trimmed, and split at its commas. */
const IS_FIXED: Partial<Record<RuleName, true>> = {
  email: true,
  webEmail: true,
  uuid: true,
  isoDate: true,
  isoTime: true,
  isoDateTime: true,
  isoDuration: true,
  ipv4: true,
  ipv6: true,
  cidr: true,
  mac: true,
  jwt: true,
  semver: true,
} satisfies Record<Exclude<FormatName, FreeFormat>, true>;

/** A duration of ISO 8601 may have a decimal comma. */
const isFixed = ({ name, params }: Step): boolean =>
  !!IS_FIXED[name] && !params["iso8601"] && !params["signed"];

/** Whether "" is a typed value of the codec. A date is a string on the wire only, so it is not. */
function takesBlank(codec: Node): boolean {
  if (codec.kind === "quoted" && codec.content === "json") return false;
  return typedLeaves(codec, true).some(
    (leaf) =>
      leaf.kind === "string" ||
      (leaf.kind === "enum" && leaf.entries.some((entry) => entry.wire === "")),
  );
}

/** What the wrappers above a codec contribute, collected on the way down to it. */
interface WrapperContext {
  readonly tags: ObjectVariant["tags"];
  readonly steps: readonly Step[];
  /** The name of the nearest conversion. */
  readonly conversion?: ConversionName;
}

/** Notes which spellings a codec with no children reads. */
function noteSpellings(
  node: NodeAs<"scalar" | "quoting"> | NodeOf<"never" | "file">,
  { steps, conversion }: WrapperContext,
  found: Expectation,
): void {
  if (node.kind === "boolean") found.booleans = true;
  else if (node.kind === "enum") {
    for (const { wire } of node.entries) {
      if (wire === null) found.nullable = true;
      else if (typeof wire === "string") found.words.add(wire.toLowerCase());
      else found[typeof wire === "number" ? "numbers" : "booleans"] = true;
    }
  } else if (node.kind === "quoted" && node.content === "scalar") {
    const { words, nullable, booleans, numbers, text, maxLength } = expectationOf([node.inner]);
    merge(found, { ...emptyExpectation([]), words, nullable, booleans, numbers, text, maxLength });
  } else if (node.kind === "quoted" || node.kind === "string") {
    if (conversion === "date" || steps.some(isFixed)) return;
    const bounds = steps.filter(
      ({ name }) => (name === "maxLength" || name === "length") && !conversion,
    );
    const bound = Math.min(...bounds.map(({ params }) => params["bound"] as number));
    found.text = true;
    found.maxLength = Math.max(found.maxLength, bound);
  } else if (node.kind !== "never" && node.kind !== "file") {
    node satisfies NodeOf<"number" | "int" | "bigint" | "decimal">;
    found.numbers = true;
  }
}

function computeExpectation(codec: Node): Expectation {
  const found = emptyExpectation([codec]);
  const visiting = new Set<Node>();
  function visit(node: Node, above: WrapperContext): void {
    if (visiting.has(node)) return;
    visiting.add(node);
    const { tags, steps } = above;
    if (node.kind === "object")
      found.objects.push({ layout: node.layout(), rest: node.settings.rest, tags });
    else if (node.kind === "record") found.records.push(node);
    else if (node.kind === "array" || node.kind === "tuple") found.lists.push(node);
    else if (node.kind === "unknown" || node.kind === "json") {
      found.anything = found.blank = found.text = true;
      found.maxLength = Infinity;
    } else if (node.kind === "tagged") {
      for (const [tag, member] of node.members)
        visit(member, { ...above, tags: [...tags, [node.key, String(tag)]] });
      if (node.otherwise) visit(node.otherwise, above);
    } else if (node.kind === "quoted" || (!node.role && node.kind !== "union")) {
      found.scalars.push(node);
      found.blank ||= !above.conversion && takesBlank(node);
      noteSpellings(node, above, found);
    } else if (node.kind === "rules")
      visit(node.inner, { ...above, steps: [...steps, ...node.steps] });
    else if (node.kind === "convert" && node.conversion.gives !== "base") {
      visit(node.base, { tags, steps: [], conversion: node.conversion.name });
    } else {
      node satisfies NodeAs<"transparent" | "widening" | "converting"> | UnionNode;
      found.nullable ||= node.kind === "nullable";
      for (const child of node.children()) visit(child, above);
    }
    visiting.delete(node);
  }
  visit(codec, { tags: [], steps: [] });
  return found;
}

function merge(into: Expectation, other: Expectation): Expectation {
  for (const key of ["objects", "records", "lists", "scalars"] as const) {
    for (const item of other[key]) (into[key] as unknown[]).push(item);
  }
  for (const word of other.words) into.words.add(word);
  for (const key of ["anything", "blank", "nullable", "booleans", "numbers", "text"] as const) {
    into[key] ||= other[key];
  }
  into.maxLength = Math.max(into.maxLength, other.maxLength);
  return into;
}

/**
 * A trie of cached expectations, keyed by a list of codecs. `longer` leads on by the next codec.
 */
interface CacheNode {
  expectation?: Expectation;
  longer?: WeakMap<Node, CacheNode>;
}

const known: CacheNode = {};

/** What any of these codecs can take. The same codecs give the same object. */
export function expectationOf(given: readonly Node[]): Expectation {
  const codecs = given.length > 1 ? [...new Set(given)] : given;
  let at = known;
  for (const codec of codecs) {
    const longer = (at.longer ??= new WeakMap<Node, CacheNode>());
    let next = longer.get(codec);
    if (!next) longer.set(codec, (next = {}));
    at = next;
  }
  return (at.expectation ??=
    codecs.length === 1
      ? computeExpectation(codecs[0] as Node)
      : codecs.map((codec) => expectationOf([codec])).reduce(merge, emptyExpectation(codecs)));
}

/** Whether an object is accepted. */
export function takesKeys({ objects, records, anything }: Expectation): boolean {
  return anything || objects.length + records.length > 0;
}

/** The codecs that may read `key` of an object or a record. */
export function codecsAtKey(
  { objects, records }: Pick<Expectation, "objects" | "records">,
  key: string,
): Node[] {
  return [
    ...objects.flatMap(({ layout, rest }) => codecOn(layout, rest, key) ?? []),
    ...records.map((record) => record.value),
  ];
}

/** The codecs that may read the item at `index` of a list. */
export function codecsAtIndex({ lists }: Expectation, index: number): Node[] {
  return lists.flatMap((list) =>
    list.kind === "array" ? list.item : (list.items[index] ?? list.rest ?? []),
  );
}

/**
 * What absence means for a value. An absent `"item"` of an array or a record is silently left out,
 * and has no default.
 */
export type Presence = "required" | "optional" | "item";

/** Whether the objects that declare `key` can do without it. */
export function presenceAt({ objects }: Pick<Expectation, "objects">, key: string): Presence {
  const fields = objects.flatMap(({ layout }) => fieldsOn(layout, key));
  if (!fields.length) return "item";
  return fields.some((field) => field.optional || field.default) ? "optional" : "required";
}
