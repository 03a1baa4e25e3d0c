// An empty list is sent as no key at all. So a codec that reads more JSON may read less text.
import {
  ASYNC,
  CALLBACK,
  decodeNode,
  expectationOf,
  impliedValue,
  traitsOf,
  type Node,
  type PathKey,
  type Style,
} from "@twoway/core/internal";
import { WAYS, type Change } from "@twoway/schema/internal";
import { parametersOf } from "../contract/parameters.js";
import { endsOf, type Both } from "./ends.js";

const impliedBy = (codec: Node, style: Style): unknown =>
  impliedValue(expectationOf([codec]), style);

/** Whether a codec makes a good value of no key at all, or `undefined` where a callback decides. */
export function takesNoKey(codec: Node, style: Style): boolean | undefined {
  const wire = impliedBy(codec, style);
  if (wire === undefined) return false;
  return traitsOf(codec) & (ASYNC | CALLBACK) ? undefined : decodeNode(codec, wire).ok;
}

/** The paths at which the writer may send no key, and the reader must have one. */
function missed(writer: Node, reader: Node, style: Style, above: readonly Node[]): PathKey[][] {
  if (writer === reader || above.includes(writer)) return [];
  const read = new Map(parametersOf(reader)?.map((one) => [one.field.wireName, one]));
  return (parametersOf(writer) ?? []).flatMap(({ field: { wireName, codec } }) => {
    const other = read.get(wireName);
    if (!other) return [];
    const needsKey = other.required && impliedBy(other.field.codec, style) === undefined;
    if (needsKey && takesNoKey(codec, style) !== false) return [[wireName]];
    const inside = missed(codec, other.field.codec, style, [...above, writer]);
    return inside.map((path) => [wireName, ...path]);
  });
}

export function absentKeyChanges(both: Both<Node>, style: Style): Change[] {
  return WAYS.flatMap((way) =>
    missed(...endsOf(both, way), style, []).map((path) => ({
      path,
      message: "an empty value is sent as no key, which only one side reads as empty",
      breaks: [],
      undecided: [way],
    })),
  );
}
