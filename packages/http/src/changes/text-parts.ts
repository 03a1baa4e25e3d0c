// Path, query, headers and forms are text, where 5 and "5" are one value. A codec's `diff` judges
// JSON, so what it finds is checked again here.
import {
  asCodec,
  ASYNC,
  BOOLEAN,
  decodeEntries,
  decodeNode,
  encodeEntries,
  getOwn,
  isPlainObject,
  json,
  nodeOf,
  NUMBER,
  objectNode,
  record,
  rename,
  STRING,
  traitsOf,
  unwrap,
  wireTypes,
  type AnyField,
  type Json,
  type Node,
  type PathKey,
  type Style,
} from "@twoway/core/internal";
import { parseJson } from "@twoway/parser/internal";
import {
  diffAccepted,
  type Change,
  type Compatibility,
  type DiffOptions,
} from "@twoway/schema/internal";
import { bareField, parametersOf, type Parameter } from "../contract/parameters.js";
import type { Pair } from "../wire/strings.js";
import { absentKeyChanges, takesNoKey } from "./absent-keys.js";
import { endsOf, type Both } from "./ends.js";

/** The codec with other wire names, where that changes any. */
export function renamed(codec: Node | undefined, nameOf: (name: string) => string): Node {
  const parameters = (codec && parametersOf(codec)) ?? [];
  if (codec && parameters.flatMap(keysOf).every((key) => nameOf(key) === key)) return codec;
  const fields = parameters.map((one): [string, Node] => {
    const [key = "", ...aliases] = keysOf(one).map(nameOf);
    const field = asCodec<AnyField>(bareField(one));
    return [key, nodeOf(aliases.length ? rename(key, field, { aliases }) : field, "diff")];
  });
  return objectNode(new Map(fields), { unknownKeys: "drop", naming: undefined });
}

const indexes = /*#__PURE__*/ new WeakMap<Node, Map<PathKey | undefined, Parameter>>();

function parametersByKey(codec: Node): Map<PathKey | undefined, Parameter> {
  let index = indexes.get(codec);
  if (!index) {
    index = new Map(parametersOf(codec)?.map((one) => [one.field.wireName, one]));
    indexes.set(codec, index);
  }
  return index;
}

/** The key at a path of wire names, where only objects with fixed keys lead to it. */
function parameterAt(codec: Node, [key, ...rest]: readonly PathKey[]): Parameter | undefined {
  const found = parametersByKey(codec).get(key);
  return found && rest.length ? parameterAt(found.field.codec, rest) : found;
}

const isAnyString = (node: Node): boolean =>
  unwrap(node, ({ kind }) => kind === "annotated" || kind === "secret").kind === "string";

export const keysOf = ({ field }: Parameter): string[] => [
  field.wireName,
  ...(field.marks.aliases?.names ?? []),
];

/** Whether the reader has the property under another key than the one at which it has `read`. */
const hasMoved = ({ field: { name } }: Parameter, read: Parameter, reader: Node): boolean =>
  read.field.name !== name && !!parametersOf(reader)?.some(({ field }) => field.name === name);

/** Whether the change is to a key whose every value the reader takes as a string. */
function isReadAsText({ path }: Change, writer: Node, reader: Node): boolean {
  const at = (node: Node): Parameter | undefined => parameterAt(node, path.slice(0, 1));
  const [written, read] = [at(writer), at(reader)];
  if (!written || !read || (read.required && !written.required)) return false;
  // Under a key that no longer leads to the field, the value is not read at all.
  const keys = keysOf(read);
  if (!keysOf(written).every((key) => keys.includes(key)) || hasMoved(written, read, reader))
    return false;
  const isScalar = !(wireTypes(written.field.codec, "encode") & ~(STRING | NUMBER | BOOLEAN));
  return isScalar && isAnyString(read.field.codec);
}

/**
 * Whether a witness lacks a key that the reader requires, but makes a good value of when it is
 * absent, as it does an empty list or an unticked box.
 */
function isImplied({ path }: Change, wire: Json, reader: Node, style: Style): boolean {
  const written = path.reduce<unknown>(
    (value, key) => (isPlainObject(value) ? getOwn(value, String(key)) : undefined),
    wire,
  );
  const codec = parameterAt(reader, path)?.field.codec;
  return written === undefined && !!codec && takesNoKey(codec, style) === true;
}

/** Whether a witness fails to show a break once it travels as text. */
function isRefuted(
  wire: Json,
  writer: Node,
  reader: Node,
  style: Style,
  options: DiffOptions,
): boolean {
  if ((traitsOf(writer) | traitsOf(reader)) & ASYNC) return false;
  const value = decodeNode(writer, wire, options);
  if (!value.ok) return false;
  const takes = (node: Node, pairs: Pair[]): boolean =>
    decodeEntries(node, pairs, style, { ...options, maxIssues: 1 }).ok;
  const written = encodeEntries(writer, value.value, style, options);
  if (written.ok && !takes(reader, written.value)) return false;
  // Another program would send it as it stands, with no default filled in and no spelling changed.
  const given = encodeEntries(nodeOf(record(json), "diff"), wire, style, options);
  return !given.ok || !takes(writer, given.value) || takes(reader, given.value);
}

export function textChanges(both: Both<Node>, style: Style, options: DiffOptions): Change[] {
  const parse = (text: string): Json => parseJson(text, { numbers: "natural" }) as Json;
  const holdsAsText = (text: string, way: Compatibility): boolean =>
    !isRefuted(parse(text), ...endsOf(both, way), style, options);
  const found = diffAccepted(asCodec(both[0]), asCodec(both[1]), options, holdsAsText);
  const changes = found.changes.map((change): Change => {
    const wireOf = (way: Compatibility): Json => parse(change.texts?.[way] ?? "null");
    const matters = (way: Compatibility): boolean => !isReadAsText(change, ...endsOf(both, way));
    const claimed = change.breaks
      .filter(matters)
      .filter((way) => !isImplied(change, wireOf(way), endsOf(both, way)[1], style));
    const breaks = claimed.filter(
      (way) => !isRefuted(wireOf(way), ...endsOf(both, way), style, options),
    );
    const undecided = [
      ...(change.undecided ?? []).filter(matters),
      ...claimed.filter((way) => !breaks.includes(way)),
    ];
    const [first] = breaks;
    return {
      path: change.path,
      message: change.message,
      breaks,
      ...(undecided.length > 0 && { undecided }),
      ...(first && {
        witness: first === change.breaks[0] ? (change.witness as Json) : wireOf(first),
        texts: Object.fromEntries(breaks.map((way) => [way, change.texts?.[way]])),
      }),
    };
  });
  return [...changes, ...absentKeyChanges(both, style)];
}
