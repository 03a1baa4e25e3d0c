// Objects, records, and intersections of objects.
import {
  any,
  FAILED,
  fieldNode,
  isObject,
  nodeOf,
  objectNode,
  once,
  recordNode,
  resolveDeferred,
  type Fields,
  type Node,
  type ObjectNode,
} from "@twoway/core/internal";
import { absenceIn } from "./absence.js";
import { amended } from "./amended.js";
import type { Builder } from "./builder.js";
import { withMissingMessage } from "./messages.js";
import { tidied } from "./wrappers.js";
import { callZod } from "../zod/call.js";
import {
  atTop,
  checksOf,
  holds,
  isLazy,
  isUserCheck,
  refusesUndefined,
  runsUserCode,
} from "../zod/facts.js";
import { payloadOf, type Def, type Schema } from "../zod/internals.js";

type Declared = Node | (() => Node);

const hasProto = (wire: Fields): boolean => Object.hasOwn(wire, "__proto__");

function deleteProto(value: Fields): Fields {
  if (hasProto(value)) delete value["__proto__"];
  return value;
}

/** Zod leaves this key out of whatever it builds, and a bad value under it may be no issue. */
const withoutProto = (inner: Node): Node => tidied(inner, "zod.__proto__", deleteProto, true);

/** Hands Zod the rare objects that it may take although the codec would not. */
function leaving(node: Node, schema: Schema, isRare: (wire: Fields) => boolean): Node {
  return amended(node, {
    decode(wire, run) {
      if (!isObject(wire) || !isRare(wire)) return node.decode(wire, run);
      if (nodeOf(any, "fromZod").decode(wire, run) === FAILED) return FAILED;
      return callZod(
        (context) => schema._zod.parse(payloadOf(wire), context),
        schema,
        wire,
        run,
        node,
      );
    },
  });
}

/** Zod reads such a key from `Object.prototype` where an object lacks it. */
const isInherited = (key: string): boolean => key in Object.prototype;

function fieldsOf(object: Schema, builder: Builder): Map<string, Declared> | undefined {
  const { def } = object._zod;
  const shape = resolveDeferred(() => def.shape, "fromZod") as typeof def.shape;
  if (Object.getOwnPropertySymbols(shape).length || Object.keys(shape).some(isInherited))
    return undefined;
  const fields = new Map<string, Declared>();
  for (const [key, field] of Object.entries(shape)) {
    const make = (): Node => {
      const codec = builder.present(field);
      const marks = absenceIn(object, field, codec);
      return marks ? fieldNode(codec, marks) : withMissingMessage(codec, field);
    };
    // The target of a `lazy` may not be defined yet.
    fields.set(key, atTop(field, isLazy) ? once(make) : make());
  }
  return fields;
}

/** Zod leaves out a key that was absent and whose schema gave `undefined`. */
function withoutUndefined(
  inner: Node,
  fields: ReadonlyMap<string, Declared>,
  shape: Def["shape"],
): Node {
  const asksZod = (field: Declared, key: string): boolean =>
    typeof field === "function"
      ? holds(shape[key]!, runsUserCode)
      : field.kind === "field" && !!field.marks.default && !field.marks.default.mayBeConstant;
  const keys = [...fields].flatMap(([key, field]) => (asksZod(field, key) ? key : []));
  if (!keys.length) return inner;
  return tidied(inner, "zod.absent", (value: Fields) => {
    for (const key of keys) if (value[key] === undefined) delete value[key];
    return value;
  });
}

export function objectOf(schema: Schema, builder: Builder): Node | undefined {
  const fields = fieldsOf(schema, builder);
  if (!fields) return undefined;
  const { catchall, shape } = schema._zod.def;
  const isStrict = catchall?._zod.def.type === "never";
  const rest = catchall && !isStrict ? builder.present(catchall) : undefined;
  const unknownKeys = rest ? "keep" : isStrict ? "reject" : "drop";
  const object = objectNode(fields, { unknownKeys, rest, naming: undefined });

  // To us `undefined` is an absent key, but Zod may require a key and yet let it be `undefined`.
  const mayBeUndefined = [...fields].flatMap(([key, field]) =>
    typeof field !== "function" && field.kind !== "field" && !refusesUndefined(shape[key]!)
      ? key
      : [],
  );
  const isRare = (wire: Fields): boolean =>
    (!!rest && hasProto(wire)) ||
    mayBeUndefined.some((key) => wire[key] === undefined && Object.hasOwn(wire, key));
  const node = rest || mayBeUndefined.length ? leaving(object, schema, isRare) : object;
  return withoutUndefined(rest ? withoutProto(node) : node, fields, shape);
}

/** A record whose keys are all listed has every one of them, and no other. */
function exhaustiveRecord(
  keys: readonly unknown[],
  value: Schema,
  builder: Builder,
): Node | undefined {
  const isPlain = (key: unknown): key is string => typeof key === "string" && !isInherited(key);
  if (!keys.every(isPlain) || !refusesUndefined(value)) return undefined;
  const fields = new Map(keys.map((key) => [key, builder.present(value)]));
  return objectNode(fields, { unknownKeys: "reject", naming: undefined });
}

/** Whether a key is read as the string that it is. */
function keepsKeys(key: Schema): boolean {
  const { def, values } = key._zod;
  const changes = checksOf(key).some(
    (check) => isUserCheck(check) || check._zod.def.format === "url",
  );
  if (changes || def.coerce) return false;
  if (!/^(?:enum|literal)$/.test(def.type)) return /^(?:string|template_literal)$/.test(def.type);
  return !values || [...values].every((value) => typeof value === "string");
}

export function recordOf(schema: Schema, builder: Builder): Node | undefined {
  const { keyType, valueType, partial, mode } = schema._zod.def;
  if (mode === "loose" || !keepsKeys(keyType)) return undefined;
  const { values, def } = keyType._zod;
  if (values && !partial)
    return def.checks?.length ? undefined : exhaustiveRecord([...values], valueType, builder);
  const key = builder.present(keyType);
  if (key.kind === "convert") return undefined;
  const record = recordNode(key, builder.present(valueType), "object");
  return withoutProto(leaving(record, schema, hasProto));
}

/** The fields of a plain object, or of an intersection that has become one. */
function plainFieldsOf(schema: Schema, builder: Builder): ObjectNode["declared"] | undefined {
  const { def } = schema._zod;
  if (!/^(?:object|intersection)$/.test(def.type) || def.catchall) return undefined;
  const node = builder.present(schema);
  const takesUndefined = (field: Schema): boolean => !refusesUndefined(field) && !field._zod.optin;
  if (
    def.type === "object" &&
    Object.values(def.shape).some((f) => atTop(f, isLazy) || takesUndefined(f))
  )
    return undefined;
  return node.kind === "object" ? node.declared : undefined;
}

/** Two objects that drop other keys and share none are one object. */
export function intersectionOf(schema: Schema, builder: Builder): Node | undefined {
  const { def } = schema._zod;
  const [left, right] = [def.left, def.right].map((side) => plainFieldsOf(side, builder));
  if (!left || !right || [...left.keys()].some((key) => right.has(key))) return undefined;
  return objectNode(new Map([...left, ...right]), { unknownKeys: "drop", naming: undefined });
}
