// An object in which `null` stands for an absent key.
import {
  AN_OBJECT,
  convertNode,
  encodeMember,
  FAILED,
  fieldNode,
  getField,
  isObject,
  isPlainObject,
  NULL,
  nullableNode,
  objectNode,
  once,
  setOwn,
  wireTypes,
  type Fields,
  type Marks,
  type Node,
  type ObjectNode,
  type ResolvedField,
  type Run,
} from "@twoway/core/internal";

const mayBeAbsent = ({ optional, default: fieldDefault }: Marks): boolean =>
  !!(optional || fieldDefault);

/** Whether `null` is one of the field's own values, which then stays what it is. */
const keepsNull = ({ codec, default: fieldDefault }: ResolvedField): boolean =>
  !fieldDefault?.onNull && !!(wireTypes(codec, "encode") & NULL);

function strictField(declared: Node, strict: (node: Node) => Node): Node {
  if (declared.kind !== "field") return strict(declared);
  const { inner, marks } = declared;
  const { optional: _, default: __, aliases: ___, ...kept } = marks;
  if (!mayBeAbsent(marks)) return fieldNode(strict(inner), kept);
  // An inline object that may be absent has no key to hold the null, so it gets its own.
  const { inline: ____, ...own } = kept;
  return fieldNode(nullableNode(strict(inner)), own);
}

function toTyped(node: ObjectNode, value: Fields, run: Run): unknown {
  const result: Fields = {};
  for (const field of node.layout().fields) {
    let item = getField(value, field.name);
    if (item === null && mayBeAbsent(field.marks) && !keepsNull(field)) {
      item = field.default?.typed(field.codec, run);
    }
    if (item === FAILED) return FAILED;
    if (item !== undefined) setOwn(result, field.name, item);
  }
  return result;
}

/** An open object without the nulls that stand for absence. Defaults are filled when it closes. */
function withoutAbsent(node: ObjectNode, value: Fields): Fields {
  const result: Fields = {};
  for (const field of node.layout().fields) {
    const item = getField(value, field.name);
    const isAbsent = item === null && mayBeAbsent(field.marks) && !keepsNull(field);
    if (item !== undefined && !isAbsent) setOwn(result, field.name, item);
  }
  return result;
}

function toBase(node: ObjectNode, value: unknown, run: Run): unknown {
  if (!isObject(value)) return value;
  // Undeclared keys stay, since a union picks the member that drops the fewest.
  const result: Fields = isPlainObject(value) ? Object.fromEntries(Object.entries(value)) : {};
  for (const field of node.layout().fields) {
    let item = getField(value, field.name);
    // A null would be written as absent, so the field's own codec gets to refuse it.
    if (item === null && mayBeAbsent(field.marks) && !keepsNull(field)) {
      if (encodeMember(field.codec, value, field.name, item, run) === FAILED) return FAILED;
    }
    if (item === undefined && field.optional) item = null;
    else if (item === undefined && field.default && !run.validating)
      item = field.default.typed(field.codec, run);
    if (item === FAILED) return FAILED;
    setOwn(result, field.name, item);
  }
  return result;
}

export function strictObject(node: ObjectNode, strict: (node: Node) => Node): Node {
  const fields = [...node.declared].map(([name, entry]) => {
    const changed =
      typeof entry === "function"
        ? once(() => strictField(entry(), strict))
        : strictField(entry, strict);
    return [name, changed] as const;
  });
  const base = objectNode(new Map(fields), {
    ...node.settings,
    unknownKeys: "reject",
    rest: undefined,
  });
  const isLoose = (entry: Node | (() => Node)): boolean =>
    typeof entry === "function" || (entry.kind === "field" && mayBeAbsent(entry.marks));
  if (![...node.declared.values()].some(isLoose)) return base;
  return convertNode(base, {
    gives: "object",
    name: "strict",
    expected: AN_OBJECT,
    traits: node.traits,
    toTyped: (value, run) => toTyped(node, value as Fields, run),
    toBase: (value, run) => toBase(node, value, run),
    unfinished: (value) => withoutAbsent(node, value),
  });
}
