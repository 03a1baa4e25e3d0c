// Selects the reader's leaves that may read a given leaf of the writer. Long enums and unions are
// indexed, since comparing every pair of leaves would take quadratic time.
import { jsonTypeOf, leavesFor, leavesOf, type TypedLeaf } from "../shape/leaves.js";
import { memberAt, type ObjectShape, type Shape } from "../shape/shape.js";

function valuesOf(shape: Shape): unknown[] | undefined {
  const leaves = leavesOf(shape);
  const values = leaves.flatMap((leaf) => (leaf.type === "value" ? [leaf.value] : []));
  return values.length === leaves.length ? values : undefined;
}

/** The possible values of a required key, if they can be listed. */
function tagsAt(object: ObjectShape, key: string): unknown[] | undefined {
  const member = memberAt(object, key);
  return member?.required ? valuesOf(member.shape) : undefined;
}

/** Whether a tag says that two objects are different members of a union. */
function haveDisjointTags(writer: ObjectShape, reader: ObjectShape): boolean {
  return reader.members.some(({ keys, shape }) => {
    const written = tagsAt(writer, keys[0]);
    const read = written && valuesOf(shape);
    if (!read) return false;
    const listed = new Set(read);
    return !written.some((value) => listed.has(value));
  });
}

/** Indexes into the reader's leaves, by the values that each allows at one key. */
interface TagIndex {
  readonly byTag: Map<unknown, number[]>;
  readonly untagged: number[];
}

const indexes = /*#__PURE__*/ new WeakMap<readonly TypedLeaf[], Map<string, TagIndex>>();

function indexAt(readers: readonly TypedLeaf[], key: string): TagIndex {
  const byKey = indexes.get(readers) ?? new Map<string, TagIndex>();
  const known = byKey.get(key);
  if (known) return known;
  const index: TagIndex = { byTag: new Map(), untagged: [] };
  readers.forEach((reader, at) => {
    const member = reader.type === "object" ? memberAt(reader, key) : undefined;
    const tags = member?.keys[0] === key ? valuesOf(member.shape) : undefined;
    if (!tags) index.untagged.push(at);
    for (const tag of tags ?? []) if (!index.byTag.get(tag)?.push(at)) index.byTag.set(tag, [at]);
  });
  indexes.set(readers, byKey.set(key, index));
  return index;
}

/** Filters the readers by whichever of the object's tags rules out the most. Keeps their order. */
function narrowByTag(object: ObjectShape, readers: readonly TypedLeaf[]): readonly TypedLeaf[] {
  let fewest = readers;
  for (const { keys } of object.members) {
    const tags = fewest.length < 16 ? undefined : tagsAt(object, keys[0]);
    if (!tags) continue;
    const { byTag, untagged } = indexAt(readers, keys[0]);
    const lists = [untagged, ...tags.map((tag) => byTag.get(tag) ?? [])];
    if (lists.reduce((count, list) => count + list.length, 0) >= fewest.length) continue;
    fewest = [...new Set(lists.flat())].sort((a, b) => a - b).map((at) => readers[at]!);
  }
  return fewest;
}

/** With `soleObjects`, each side has at most one object leaf, so tags are ignored. */
export function candidatesFor(
  leaf: TypedLeaf,
  readers: readonly TypedLeaf[],
  soleObjects: boolean,
): TypedLeaf[] {
  if (leaf.type === "value") {
    return leavesFor(readers, leaf.value).filter((reader) =>
      reader.type === "value" ? reader.value === leaf.value : reader.type === jsonTypeOf(leaf),
    );
  }
  if (leaf.type !== "object" || soleObjects)
    return readers.filter((one) => jsonTypeOf(one) === leaf.type);
  return narrowByTag(leaf, readers).filter(
    (one) => one.type === "object" && !haveDisjointTags(leaf, one),
  );
}
