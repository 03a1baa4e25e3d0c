// Turns a schema into nodes: first its type, then its messages, its checks and its metadata.
import {
  any,
  arrayNode,
  boolean,
  fieldNode,
  lazyNode,
  never,
  nodeOf,
  nullableNode,
  resolveDeferred,
  string,
  tupleNode,
  type Node,
} from "@twoway/core/internal";
import { absenceAtRoot } from "./absence.js";
import type { Build, Builder } from "./builder.js";
import { withChecks } from "./checks.js";
import { delegated } from "./delegated.js";
import { withMessages } from "./messages.js";
import { withMetadata } from "./metadata.js";
import { intersectionOf, objectOf, recordOf } from "./objects.js";
import { pipeOf } from "./pipes.js";
import { listed, numberOf, templateOf } from "./scalars.js";
import { unionOf } from "./unions.js";
import { caught, defaulted, frozen } from "./wrappers.js";
import { declaresAbsence, mayGiveUndefined, refusesUndefined } from "../zod/facts.js";
import type { Schema } from "../zod/internals.js";

/** The codec of a schema's type, without its checks, or `undefined` where it has no counterpart. */
function counterpartOf(schema: Schema, build: Build): Node | undefined {
  const { def } = schema._zod;
  const isPresent = build === present;
  if (def.coerce) return undefined;
  switch (def.type) {
    case "string":
      return nodeOf(string, def.type);
    case "boolean":
      return nodeOf(boolean, def.type);
    case "never":
      return nodeOf(never, def.type);
    case "any":
    case "unknown":
      return nodeOf(any, def.type);
    case "number":
      return numberOf(schema);
    case "null":
    case "literal":
    case "enum":
      return listed(schema);
    case "template_literal":
      return templateOf(schema);
    case "array":
      return arrayNode(anyValue(def.element));
    case "tuple": {
      const last = def.items.at(-1);
      if (last && !refusesUndefined(last)) return undefined;
      return tupleNode(def.items.map(anyValue), def.rest ? anyValue(def.rest) : undefined);
    }
    case "object":
      return objectOf(schema, builder);
    case "record":
      return recordOf(schema, builder);
    case "intersection":
      return intersectionOf(schema, builder);
    case "union":
      return unionOf(schema, build);
    case "pipe":
      return pipeOf(schema, build, builder);
    case "lazy":
      return lazyNode(() =>
        build(resolveDeferred(() => schema._zod.innerType, "z.lazy") as Schema),
      );
    case "nullable":
      return nullableNode(build(def.innerType));
    case "readonly":
      return frozen(build(def.innerType));
    case "optional":
    case "prefault":
      return isPresent ? build(def.innerType) : undefined;
    case "default":
      return isPresent ? defaulted(schema, build) : undefined;
    case "nonoptional":
      return isPresent && !mayGiveUndefined(def.innerType) ? build(def.innerType) : undefined;
    case "catch":
      return isPresent || refusesUndefined(def.innerType) ? caught(schema, build) : undefined;
    default:
      return undefined;
  }
}

/** A getter may make new schemas without end, so past either limit an object waits for its first use. */
const MOST_AT_ONCE = 5000;
const DEEPEST_AT_ONCE = 100;

/** The schemas that have been built since `fromZod` was last called, and those being built now. */
let count = 0;
let depth = 0;

function make(schema: Schema, build: Build): Node {
  count++;
  depth++;
  try {
    const node = counterpartOf(schema, build);
    const whole = node ? withChecks(withMessages(node, schema), schema) : delegated(schema);
    return withMetadata(whole, schema);
  } finally {
    depth--;
  }
}

/** A part that several schemas share gets one codec. `undefined` marks one that is being built. */
type Known = WeakMap<Schema, Node | undefined>;

function remembered(schema: Schema, build: Build, known: Known): Node {
  if (known.has(schema)) return known.get(schema) ?? lazyNode(() => build(schema));
  const isLate = count > MOST_AT_ONCE || depth > DEEPEST_AT_ONCE;
  known.set(schema, undefined);
  try {
    const node =
      isLate && schema._zod.def.type === "object"
        ? lazyNode(() => make(schema, build))
        : make(schema, build);
    known.set(schema, node);
    return node;
  } catch (error) {
    known.delete(schema);
    throw error;
  }
}

const forPresent: Known = /*#__PURE__*/ new WeakMap();
const forAnyValue: Known = /*#__PURE__*/ new WeakMap();

const present: Build = (schema) => remembered(schema, present, forPresent);

const anyValue: Build = (schema) =>
  refusesUndefined(schema) ? present(schema) : remembered(schema, anyValue, forAnyValue);

const builder: Builder = { present, anyValue };

export function translate(root: Schema): Node {
  count = 0;
  if (!declaresAbsence(root)) return anyValue(root);
  const codec = present(root);
  return fieldNode(codec, absenceAtRoot(root, codec));
}
