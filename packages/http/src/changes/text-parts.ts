// Paths, queries, headers and forms are sent as text, where 5 and "5" are the same value. The
// `diff` of codecs compares JSON, so each break that it finds is checked again here as text.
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
import { bareField, keysOf, parametersOf, type Parameter } from "../contract/parameters.js";
import type { Pair } from "../wire/strings.js";
import { absentKeyChanges, acceptsAbsentKey } from "./absent-keys.js";
import { clientAndServer, type Versions } from "./directions.js";

/** The codec with `nameOf` applied to its wire names, or the same codec if no name changes. */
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

/**
 * The parameter at a path of wire names, if the path passes only through objects with fixed keys.
 */
function parameterAt(codec: Node, [key, ...rest]: readonly PathKey[]): Parameter | undefined {
  const found = parametersByKey(codec).get(key);
  return found && rest.length ? parameterAt(found.field.codec, rest) : found;
}

const isAnyString = (node: Node): boolean =>
  unwrap(node, ({ kind }) => kind === "annotated" || kind === "secret").kind === "string";

/** Returns a function that spells a header's name as `codec` does, since case does not count. */
export function inCaseOf(codec: Node | undefined): (name: string) => string {
  const names = (codec && parametersOf(codec))?.flatMap(keysOf);
  return (name) => names?.find((other) => other.toLowerCase() === name.toLowerCase()) ?? name;
}

/** Whether the reader still has the writer's property, but as another parameter than `read`. */
const hasMoved = ({ field: { name } }: Parameter, read: Parameter, reader: Node): boolean =>
  read.field.name !== name && !!parametersOf(reader)?.some(({ field }) => field.name === name);

/** Whether the change is to a key that holds a scalar, which the reader accepts as any string. */
function isReadAsText({ path }: Change, writer: Node, reader: Node): boolean {
  const at = (node: Node): Parameter | undefined => parameterAt(node, path.slice(0, 1));
  const [written, read] = [at(writer), at(reader)];
  if (!written || !read || (read.required && !written.required)) return false;
  // If the key no longer leads to the same field, the value is not read at all.
  const keys = keysOf(read);
  if (!keysOf(written).every((key) => keys.includes(key)) || hasMoved(written, read, reader))
    return false;
  const isScalar = !(wireTypes(written.field.codec, "encode") & ~(STRING | NUMBER | BOOLEAN));
  return isScalar && isAnyString(read.field.codec);
}

/**
 * Whether a witness lacks a key that the reader requires in JSON, but whose absence in text implies
 * a valid value, such as an empty list or an unticked checkbox.
 */
function isImplied({ path }: Change, wire: Json, reader: Node, style: Style): boolean {
  const written = path.reduce<unknown>(
    (value, key) => (isPlainObject(value) ? getOwn(value, String(key)) : undefined),
    wire,
  );
  const codec = parameterAt(reader, path)?.field.codec;
  return written === undefined && !!codec && acceptsAbsentKey(codec, style) === true;
}

/** Whether a witness no longer shows a break when it is sent as text. */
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
  const accepts = (node: Node, pairs: Pair[]): boolean =>
    decodeEntries(node, pairs, style, { ...options, maxIssues: 1 }).ok;
  const written = encodeEntries(writer, value.value, style, options);
  if (written.ok && !accepts(reader, written.value)) return false;
  // Another program could send the witness unchanged, with no defaults filled in or values
  // respelled.
  const given = encodeEntries(nodeOf(record(json), "diff"), wire, style, options);
  return !given.ok || !accepts(writer, given.value) || accepts(reader, given.value);
}

/**
 * The changes to a part that is sent as text. It compares the codecs as JSON, then revises each
 * break. Say `page` changes from `int` to `string`. In JSON the witness `{"page":1}` breaks the new
 * reader, but `page=1` is a valid string, so that break is dropped. A break is also dropped if its
 * witness only lacks a key whose absence implies a value. Any other witness is encoded as text and
 * decoded by the reader. If that fails, the break stands. If not, it becomes undecided, since
 * another value might still fail.
 */
export function textChanges(
  versions: Versions<Node>,
  style: Style,
  options: DiffOptions,
): Change[] {
  const parse = (text: string): Json => parseJson(text, { numbers: "natural" }) as Json;
  const holdsAsText = (text: string, direction: Compatibility): boolean =>
    !isRefuted(parse(text), ...clientAndServer(versions, direction), style, options);
  const found = diffAccepted(asCodec(versions[0]), asCodec(versions[1]), options, holdsAsText);
  const changes = found.changes.map((change): Change => {
    const wireOf = (direction: Compatibility): Json => parse(change.texts?.[direction] ?? "null");
    const matters = (direction: Compatibility): boolean =>
      !isReadAsText(change, ...clientAndServer(versions, direction));
    const claimed = change.breaks
      .filter(matters)
      .filter(
        (direction) =>
          !isImplied(change, wireOf(direction), clientAndServer(versions, direction)[1], style),
      );
    const breaks = claimed.filter(
      (direction) =>
        !isRefuted(wireOf(direction), ...clientAndServer(versions, direction), style, options),
    );
    const undecided = [
      ...(change.undecided ?? []).filter(matters),
      ...claimed.filter((direction) => !breaks.includes(direction)),
    ];
    const [first] = breaks;
    return {
      path: change.path,
      message: change.message,
      breaks,
      ...(undecided.length > 0 && { undecided }),
      ...(first && {
        witness: first === change.breaks[0] ? (change.witness as Json) : wireOf(first),
        texts: Object.fromEntries(
          breaks.map((direction) => [direction, change.texts?.[direction]]),
        ),
      }),
    };
  });
  return [...changes, ...absentKeyChanges(versions, style)];
}
