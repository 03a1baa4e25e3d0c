// An empty list is sent by leaving its key out. So a codec that accepts more JSON than another may
// still accept fewer queries or forms.
import {
  ASYNC,
  CALLBACK,
  decodeNode,
  impliedBy,
  traitsOf,
  type Node,
  type PathKey,
  type Style,
} from "@twoway/core/internal";
import { COMPATIBILITIES, type Change } from "@twoway/schema/internal";
import { parametersOf } from "../contract/parameters.js";
import { clientAndServer, type Versions } from "./directions.js";

/** Whether a codec decodes an absent key to a valid value. `undefined` where a callback decides. */
export function acceptsAbsentKey(codec: Node, style: Style): boolean | undefined {
  const wire = impliedBy(codec, style);
  if (wire === undefined) return false;
  return traitsOf(codec) & (ASYNC | CALLBACK) ? undefined : decodeNode(codec, wire).ok;
}

/** The paths at which the writer may leave out a key that the reader requires. */
function missingKeyPaths(
  writer: Node,
  reader: Node,
  style: Style,
  ancestors: readonly Node[],
): PathKey[][] {
  if (writer === reader || ancestors.includes(writer)) return [];
  const read = new Map(parametersOf(reader)?.map((one) => [one.field.wireName, one]));
  return (parametersOf(writer) ?? []).flatMap(({ field: { wireName, codec } }) => {
    const other = read.get(wireName);
    if (!other) return [];
    const needsKey = other.required && impliedBy(other.field.codec, style) === undefined;
    if (needsKey && acceptsAbsentKey(codec, style) !== false) return [[wireName]];
    const inside = missingKeyPaths(codec, other.field.codec, style, [...ancestors, writer]);
    return inside.map((path) => [wireName, ...path]);
  });
}

export function absentKeyChanges(versions: Versions<Node>, style: Style): Change[] {
  return COMPATIBILITIES.flatMap((direction) =>
    missingKeyPaths(...clientAndServer(versions, direction), style, []).map((path) => ({
      path,
      message: "an empty value is sent as no key, which only one side reads as empty",
      breaks: [],
      undecided: [direction],
    })),
  );
}
