// What a codec can take at one place of a source, which says how the strings there are put together.
import { fieldsOn } from "../model/find-field.js";
import type { Layout } from "../model/layout.js";
import type { ArrayNode, Node, RecordNode, TupleNode } from "../model/node.js";
import { typedLeaves } from "../rules/typed-side.js";

/** An object that may stand at a place, with the tags of `tagged` that lead to it. */
export interface ObjectForm {
  readonly layout: Layout;
  readonly tags: readonly (readonly [key: string, tag: string])[];
}

export interface Expectation {
  readonly objects: ObjectForm[];
  readonly records: RecordNode[];
  readonly lists: (ArrayNode | TupleNode)[];
  /** The codecs that take one string or file. */
  readonly scalars: Node[];
  /** Any JSON will do, so nothing says what is a list. */
  anything: boolean;
  /** A blank is a value. Elsewhere it is absent. */
  blank: boolean;
}

const nothing = (): Expectation => ({
  objects: [],
  records: [],
  lists: [],
  scalars: [],
  anything: false,
  blank: false,
});

/** Whether "" is a typed value of the codec. A date is a string on the wire only, so it is not. */
function takesBlank(codec: Node): boolean {
  if (codec.kind === "quoted" && codec.content === "json") return false;
  return typedLeaves(codec, true).some(
    (leaf) =>
      leaf.kind === "string" ||
      (leaf.kind === "enum" && leaf.entries.some((entry) => entry.wire === "")),
  );
}

function survey(codec: Node): Expectation {
  const found = nothing();
  const above = new Set<Node>();
  function visit(node: Node, tags: ObjectForm["tags"], converted: boolean): void {
    if (above.has(node)) return;
    above.add(node);
    if (node.kind === "object") found.objects.push({ layout: node.layout(), tags });
    else if (node.kind === "record") found.records.push(node);
    else if (node.kind === "array" || node.kind === "tuple") found.lists.push(node);
    else if (node.kind === "unknown" || node.kind === "json") found.anything = found.blank = true;
    else if (node.kind === "tagged") {
      for (const [tag, member] of node.members)
        visit(member, [...tags, [node.key, tag]], converted);
      if (node.otherwise) visit(node.otherwise, tags, converted);
    } else if (node.kind === "quoted" || !node.children().length) {
      found.scalars.push(node);
      found.blank ||= !converted && takesBlank(node);
    } else {
      const converts = node.kind === "convert" && node.conversion.name !== "masked";
      for (const child of node.children()) visit(child, tags, converted || converts);
    }
    above.delete(node);
  }
  visit(codec, [], false);
  return found;
}

const surveyed = /*#__PURE__*/ new WeakMap<Node, Expectation>();

/** What any of these codecs can take. */
export function expectationOf(codecs: Iterable<Node>): Expectation {
  const each = Array.from(new Set(codecs), (codec) => {
    let known = surveyed.get(codec);
    if (!known) surveyed.set(codec, (known = survey(codec)));
    return known;
  });
  if (each.length < 2) return each[0] ?? nothing();
  return {
    objects: each.flatMap((one) => one.objects),
    records: each.flatMap((one) => one.records),
    lists: each.flatMap((one) => one.lists),
    scalars: each.flatMap((one) => one.scalars),
    anything: each.some((one) => one.anything),
    blank: each.some((one) => one.blank),
  };
}

/** Whether an object may stand at the place. */
export function takesKeys({ objects, records, anything }: Expectation): boolean {
  return anything || objects.length + records.length > 0;
}

/** The codecs that may read `key` of an object or a record. */
export function codecsAtKey(
  { objects, records }: Pick<Expectation, "objects" | "records">,
  key: string,
): Node[] {
  return [
    ...objects.flatMap(({ layout }) => fieldsOn(layout, key).at(-1)?.codec ?? []),
    ...records.map((record) => record.value),
  ];
}

/** The codecs that may read the item at `index` of a list. */
export function codecsAtIndex({ lists }: Expectation, index: number): Node[] {
  return lists.flatMap((list) =>
    list.kind === "array" ? list.item : (list.items[index] ?? list.rest ?? []),
  );
}
