// From a codec's description to its shape.
import {
  DEFERRED,
  DefinitionError,
  definitionOf,
  once,
  type Node,
  type Step,
} from "@twoway/core/internal";
import { isMisfit } from "../callbacks/given.js";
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
import { demandsOf, narrow, nullLeaves, sayLength, sayNumber, sealed } from "./rules.js";
import { stringShape, valueLeaves, type Demand } from "./rules.js";
import { ANY_NATURAL, ANYTHING, arrayShape, NOTHING, stringOf } from "./shape.js";
import { unionShape, valueShape, withChecks } from "./shape.js";
import type { NumberShape, Shape, Side } from "./shape.js";

const known = /*#__PURE__*/ new WeakMap<Node, Partial<Record<Side, Shape>>>();
const origins = /*#__PURE__*/ new WeakMap<Shape, Node>();

/** A codec that has this very shape, where one does. */
export const originOf = (shape: Shape): Node | undefined => origins.get(shape);

const later = (make: () => Shape): Shape => ({ type: "link", target: once(make) });

function refuseTyped(what: string): never {
  throw new DefinitionError(`JSON Schema cannot describe the typed side, which holds ${what}`);
}

const saysNothing = (step: Step): boolean =>
  !!ruleFacts(step.name).isUsers && !definitionOf(step)?.jsonSchema;

/** A name stands for exactly its codec, so a rule that changes the schema leaves it behind. */
const keepsName = (demands: readonly Demand[]): boolean =>
  demands.every(({ step, sealed }) => !step || sealed || saysNothing(step));

function shapeOfKind(node: Node, side: Side, demands: readonly Demand[], build: Build): Shape {
  switch (node.kind) {
    case "string":
      return stringShape(demands, side !== "decode");
    case "boolean":
      return unionShape([true, false].flatMap((one) => valueLeaves(valueShape(one), one, demands)));
    case "number":
      return node.wide
        ? wideShape(undefined, demands)
        : narrow<NumberShape>({ type: "number", double: true }, demands, sayNumber);
    case "int":
      return node.wide ? wideShape(ONE, demands) : intShape(side, demands);
    case "bigint":
      return side === "typed" ? refuseTyped("a bigint") : bigintShape(node, side, demands);
    case "decimal":
      return decimalShape(side, demands);
    case "enum":
      return enumShape(node, side, demands);
    case "never":
      return { ...NOTHING };
    case "unknown":
      return narrow({ type: "any", numbers: "double" }, demands);
    case "json":
      return narrow({ ...ANY_NATURAL }, demands);
    case "file":
      return side === "typed" ? refuseTyped("a file") : narrow({ type: "file" }, demands);
    case "array":
      return narrow(arrayShape(build(node.item)), demands, sayLength);
    case "tuple": {
      const items = node.items.map((item) => build(item));
      const list = arrayShape(node.rest ? build(node.rest) : NOTHING);
      const max = node.rest ? Infinity : items.length;
      return narrow({ ...list, items, min: items.length, max }, demands, sayLength);
    }
    case "record":
      if (side === "typed" && node.typed === "map") refuseTyped("a Map");
      return recordNodeShape(node, side, demands, build);
    case "object":
      return objectShape(node, side, demands, build);
    case "union":
      return unionNodeShape(node, side, demands, build);
    case "tagged":
      return taggedShape(node, side, demands, build);
    case "lazy":
      return build(node.target(), demands);
    case "convert":
      if (side === "typed" && !composedFacts(node.conversion.name)?.typedIsJson) {
        refuseTyped(node.conversion.expected.text);
      }
      return convertShape(node, side, demands, build);
    case "quoted": {
      const inner = build(node.inner, demands);
      if (side === "typed") return inner;
      return node.content === "json" ? stringOf(jsonText(inner)) : quotedScalars(node, inner, side);
    }
    case "nullable":
      return unionShape([build(node.inner, demands), ...nullLeaves(demands)]);
    case "fallback": {
      const inner = build(node.inner, demands);
      if (side !== "decode" || isMisfit(node.inner, node.value)) return inner;
      return unionShape([inner, withChecks({ ...ANYTHING, spare: true }, sealed(demands))]);
    }
    case "rules":
      return build(node.inner, [...demandsOf(node.steps, node.inner), ...demands]);
    case "annotated": {
      const inner = build(node.inner, demands);
      if (!node.description) return inner;
      const { name: _, examples: __, ...words } = node.description;
      const description = keepsName(demands) ? node.description : words;
      return { type: "link", target: () => inner, description, described: node.inner };
    }
    case "secret":
    case "field":
      return build(node.inner, demands);
  }
}

/** The values that a codec reads or writes. Those of a field are the ones it has when present. */
export function shapeOf(node: Node, side: Side, demands: readonly Demand[] = []): Shape {
  const make = (): Shape =>
    shapeOfKind(node, side, demands, (child, asked) => shapeOf(child, side, asked));
  const cached = demands.length ? undefined : known.get(node)?.[side];
  if (cached) return cached;
  const made = node.traits & DEFERRED ? later(make) : make();
  if (demands.length) return made;
  // A wrapper may have its child's very shape, and each needs one of its own to be the origin of.
  const shape = origins.has(made) ? later(() => made) : made;
  known.set(node, { ...known.get(node), [side]: shape });
  origins.set(shape, node);
  return shape;
}
