// From a codec's description to its shape.
import {
  DEFERRED,
  DefinitionError,
  definitionOf,
  once,
  type ArrayNode,
  type Node,
  type RecordNode,
  type Step,
} from "@twoway/core/internal";
import { isInvalidConstant } from "../callbacks/constants.js";
import { composedFacts, ruleFacts } from "../facts.js";
import { ONE } from "../numbers/range.js";
import { jsonText } from "./contents.js";
import type { Build } from "./kinds/build.js";
import { convertShape } from "./kinds/conversions.js";
import { objectShape, recordNodeShape } from "./kinds/objects.js";
import {
  bigintShape,
  decimalShape,
  enumShape,
  intShape,
  quotedScalars,
  wideShape,
} from "./kinds/scalars.js";
import { taggedShape, unionNodeShape } from "./kinds/unions.js";
import {
  constraintsOf,
  narrow,
  nullLeaves,
  applyFileType,
  applyLength,
  applyNumber,
  sealed,
} from "./rules.js";
import { stringShape, valueLeaves, type Constraint } from "./rules.js";
import { ANY_NATURAL, ANYTHING, arrayShape, NOTHING, stringOf, type FileShape } from "./shape.js";
import { ANY_STRING, recordShape, unionShape, valueShape, withChecks } from "./shape.js";
import type { NumberShape, Shape, Side } from "./shape.js";

const known = /*#__PURE__*/ new WeakMap<Node, Partial<Record<Side, Shape>>>();
const origins = /*#__PURE__*/ new WeakMap<Shape, Node>();

/** The codec that this shape object was built for, if any. */
export const originOf = (shape: Shape): Node | undefined => origins.get(shape);

const later = (make: () => Shape): Shape => ({ type: "link", target: once(make) });

function refuseTyped(what: string): never {
  throw new DefinitionError(`JSON Schema cannot describe the typed side, which holds ${what}`);
}

const addsNoKeywords = (step: Step): boolean =>
  !!ruleFacts(step.name).isUserCheck && !definitionOf(step)?.jsonSchema;

/** A name identifies exactly one codec, so a rule that changes the schema drops the name. */
const keepsName = (constraints: readonly Constraint[]): boolean =>
  constraints.every(({ step, sealed }) => !step || sealed || addsNoKeywords(step));

/**
 * What a container reads under `skipInvalid`, given what it reads without. Its rules see only the
 * items that are left, so where an item may be bad they say nothing of the wire, and stay checks.
 */
function skippingShape(
  node: ArrayNode | RecordNode,
  strict: Shape,
  constraints: readonly Constraint[],
  build: Build,
): Shape {
  const good = build(node.kind === "array" ? node.item : node.value);
  const item = unionShape([good, { ...ANYTHING, catchAll: true }]);
  const loose = node.kind === "array" ? arrayShape(item) : recordShape(ANY_STRING, item);
  return constraints.length ? unionShape([strict, withChecks(loose, sealed(constraints))]) : loose;
}

function shapeOfKind(
  node: Node,
  side: Side,
  constraints: readonly Constraint[],
  build: Build,
): Shape {
  switch (node.kind) {
    case "string":
      return stringShape(constraints, side !== "decode");
    case "boolean":
      return unionShape(
        [true, false].flatMap((one) => valueLeaves(valueShape(one), one, constraints)),
      );
    case "number":
      return node.wide
        ? wideShape(undefined, constraints)
        : narrow<NumberShape>({ type: "number", double: true }, constraints, applyNumber);
    case "int":
      return node.wide ? wideShape(ONE, constraints) : intShape(side, constraints);
    case "bigint":
      return side === "typed" ? refuseTyped("a bigint") : bigintShape(node, side, constraints);
    case "decimal":
      return decimalShape(side, constraints);
    case "enum":
      return enumShape(node, side, constraints);
    case "never":
      return { ...NOTHING };
    case "unknown":
      return narrow({ type: "any", numbers: "double" }, constraints);
    case "json":
      return narrow({ ...ANY_NATURAL }, constraints);
    case "file":
      return side === "typed"
        ? refuseTyped("a file")
        : narrow<FileShape>({ type: "file" }, constraints, applyFileType);
    case "array": {
      const strict = narrow(arrayShape(build(node.item)), constraints, applyLength);
      const skips = node.skipping && side === "decode";
      return skips ? skippingShape(node, strict, constraints, build) : strict;
    }
    case "tuple": {
      const items = node.items.map((item) => build(item));
      const list = arrayShape(node.rest ? build(node.rest) : NOTHING);
      const max = node.rest ? Infinity : items.length;
      return narrow({ ...list, items, min: items.length, max }, constraints, applyLength);
    }
    case "record": {
      if (side === "typed" && node.typed === "map") refuseTyped("a Map");
      const strict = recordNodeShape(node, side, constraints, build);
      const skips = node.skipping && side === "decode";
      return skips ? skippingShape(node, strict, constraints, build) : strict;
    }
    case "object":
      return objectShape(node, side, constraints, build);
    case "union":
      return unionNodeShape(node, side, constraints, build);
    case "tagged":
      return taggedShape(node, side, constraints, build);
    case "lazy":
      return build(node.target(), constraints);
    case "convert":
      if (side === "typed" && node.conversion.next) return build(node.conversion.next, constraints);
      if (side === "typed" && !composedFacts(node.conversion.name)?.typedIsJson) {
        refuseTyped(node.conversion.expected.text);
      }
      return convertShape(node, side, constraints, build);
    case "quoted": {
      const inner = build(node.inner, constraints);
      if (side === "typed") return inner;
      return node.content === "json" ? stringOf(jsonText(inner)) : quotedScalars(node, inner, side);
    }
    case "nullable":
      return unionShape([build(node.inner, constraints), ...nullLeaves(constraints)]);
    case "fallback": {
      const inner = build(node.inner, constraints);
      if (side !== "decode" || isInvalidConstant(node.inner, node.value)) return inner;
      return unionShape([inner, withChecks({ ...ANYTHING, catchAll: true }, sealed(constraints))]);
    }
    case "rules":
      return build(node.inner, [...constraintsOf(node.steps, node.inner), ...constraints]);
    case "annotated": {
      const inner = build(node.inner, constraints);
      if (!node.description) return inner;
      const { name: _, examples: __, ...words } = node.description;
      const description = keepsName(constraints) ? node.description : words;
      return { type: "link", target: () => inner, description, described: node.inner };
    }
    case "secret":
    case "field":
      return build(node.inner, constraints);
  }
}

/** The values that a codec reads or writes. Those of a field are the ones it has when present. */
export function shapeOf(node: Node, side: Side, constraints: readonly Constraint[] = []): Shape {
  const make = (): Shape =>
    shapeOfKind(node, side, constraints, (child, childConstraints) =>
      shapeOf(child, side, childConstraints),
    );
  const cached = constraints.length ? undefined : known.get(node)?.[side];
  if (cached) return cached;
  const made = node.traits & DEFERRED ? later(make) : make();
  if (constraints.length) return made;
  // A wrapper may give its child's shape object, but `origins` needs a separate object for each
  // codec.
  const shape = origins.has(made) ? later(() => made) : made;
  known.set(node, { ...known.get(node), [side]: shape });
  origins.set(shape, node);
  return shape;
}
