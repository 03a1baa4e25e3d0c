// The intersection of two objects, or of an object and a record.
import { cannotCombine, orNever, type Meet, type Place } from "./conflict.js";
import { withheldByBoth } from "../reshape.js";
import { fieldsUnder } from "../wire-names.js";
import { applyNaming } from "../../codecs/object/naming.js";
import { objectNode } from "../../codecs/object/object.js";
import { resolved, type Declared } from "../../codecs/object/resolve-layout.js";
import { fieldNode } from "../../model/field.js";
import type { Marks } from "../../model/layout.js";
import type { Node, ObjectNode, RecordNode } from "../../model/node.js";
import { unwrap } from "../../model/unwrap.js";
import { isPlainObject } from "../../values/objects.js";
import { once } from "../../values/once.js";

const partsOf = (field: Node): [Node, Marks] =>
  field.kind === "field" ? [field.inner, field.marks] : [field, {}];

const mayBeAbsent = (marks: Marks): boolean => !!(marks.optional || marks.default);

/** Equality of plain data. Anything else, such as a function, equals only itself. */
function isSame(a: unknown, b: unknown): boolean {
  const isData = (value: unknown): boolean => Array.isArray(value) || isPlainObject(value);
  return (
    Object.is(a, b) ||
    (isData(a) && isData(b) && isSameList(Object.entries(a as object), Object.entries(b as object)))
  );
}

const isSameList = (a: [string, unknown][], b: [string, unknown][]): boolean =>
  a.length === b.length &&
  a.every(([key, item], at) => key === b[at]![0] && isSame(item, b[at]![1]));

/** The marks of a field that both sides declare. `wireName` is its key unless it is renamed. */
function meetMarks(a: Marks, b: Marks, wireName: string, place: Place): Marks {
  const differ = (of: (marks: Marks) => unknown): boolean =>
    of(a) !== undefined && of(b) !== undefined && !isSame(of(a), of(b));
  if (differ((marks) => !marks.inline && (marks.wireName ?? wireName)))
    throw cannotCombine(place, "two names on the wire");
  if (differ((marks) => marks.aliases?.names)) throw cannotCombine(place, "two lists of aliases");
  if (differ((marks) => marks.views && [marks.views, marks.mask]))
    throw cannotCombine(place, "two uses of visibleIn");
  const { optional: _, default: filler, ...marks } = { ...b, ...a };
  if (!mayBeAbsent(a) || !mayBeAbsent(b)) return marks;
  if (differ((marks) => marks.default && [marks.default.value, marks.default.onNull]))
    throw cannotCombine(place, "two defaults");
  return { ...marks, ...(filler ? { default: filler } : { optional: true }) };
}

/** A field that may stay absent does so where no value fits. */
function fieldOf(make: () => Node, marks: Marks): Node {
  const staysAbsent = marks.optional && !marks.default;
  return fieldNode(staysAbsent ? orNever(make) : make(), marks);
}

export function meetObjects(a: ObjectNode, b: ObjectNode, place: Place, meet: Meet): Node {
  const naming = a.settings.naming === b.settings.naming ? a.settings.naming : undefined;
  const [left, right] = [fieldsUnder(naming, a), fieldsUnder(naming, b)];
  const [restA, restB] = [a.settings.rest, b.settings.rest];

  function meetField(name: string, own: Declared, other: Declared | undefined): Node {
    const here = [...place, name];
    const [codec, marks] = partsOf(resolved(own));
    if (other) {
      const [second, more] = partsOf(resolved(other));
      return fieldOf(
        () => meet(codec, second, here),
        meetMarks(marks, more, applyNaming(name, naming), here),
      );
    }
    // To the other side, this is one of the other keys.
    const rest = left.has(name) ? restB : restA;
    if (!rest) return resolved(own);
    if (marks.inline) throw cannotCombine(here, "an inline field and a record or rest");
    return fieldOf(() => meet(codec, rest, here), marks);
  }

  const fields = new Map<string, Declared>();
  for (const name of new Set([...left.keys(), ...right.keys()])) {
    const [own, other] = [left.get(name), right.get(name)].filter((entry) => !!entry);
    const make = (): Node => meetField(name, own!, other);
    fields.set(
      name,
      typeof own === "function" || typeof other === "function" ? once(make) : make(),
    );
  }
  const modes = [a.settings.unknownKeys, b.settings.unknownKeys];
  const strictest =
    (["reject", "keep", "warn"] as const).find((mode) => modes.includes(mode)) ?? "drop";
  const rest =
    strictest !== "keep"
      ? undefined
      : restA && restB
        ? orNever(() => meet(restA, restB, place))
        : (restA ?? restB);
  return objectNode(fields, { ...withheldByBoth(a, b), naming, unknownKeys: strictest, rest });
}

/** The object that takes what a record takes. */
export function asObject({ key, value }: RecordNode, place: Place): ObjectNode {
  const name = unwrap(key, ({ kind }) => kind === "annotated");
  if (name.kind === "string")
    return objectNode(new Map(), { unknownKeys: "keep", naming: undefined, rest: value });
  throw cannotCombine(place, "an object and a record that checks its keys");
}
