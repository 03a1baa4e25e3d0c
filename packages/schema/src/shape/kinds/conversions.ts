import { FIRST_INSTANT, fromBase64, LAST_INSTANT, parseInstant } from "@twoway/core/internal";
import type { ConvertNode } from "@twoway/core/internal";
import { conversionCallbacks } from "../../callbacks/callbacks.js";
import { plus } from "../../numbers/exact.js";
import { closed, ONE, type Bound } from "../../numbers/range.js";
import { byteCount, instant } from "../contents.js";
import type { TextConversion } from "../formats/formats.js";
import { narrow, applyInstant, applySize, sealed, type Constraint } from "../rules.js";
import { ANY_STRING, withChecks } from "../shape.js";
import type { Content, NumberShape, Shape, Side, StringShape } from "../shape.js";
import type { Build } from "./build.js";
import { wholeNumbers } from "./scalars.js";

function isUrl(text: string): boolean {
  try {
    return !!new URL(text);
  } catch {
    return false;
  }
}

function formatted(name: TextConversion, side: Side, test: (text: string) => boolean): StringShape {
  return { ...ANY_STRING, formats: [{ name: side === "decode" ? name : `written ${name}`, test }] };
}

function withMeasure(
  string: StringShape,
  via: (shape: Shape) => Content,
  count: NumberShape,
): Shape {
  const { checks = [], ...number } = count;
  return withChecks({ ...string, contents: [via(number)] }, checks);
}

const instants = (constraints: readonly Constraint[]): NumberShape =>
  narrow(wholeNumbers(FIRST_INSTANT, LAST_INSTANT), constraints, applyInstant);

/** Reading cuts off what is finer than a millisecond. */
function seconds({ lower, upper, checks = [] }: NumberShape, side: Side): Shape {
  const scale = ({ at, open }: Bound): Bound => ({
    at: { ...at, exponent: at.exponent - 3 },
    open,
  });
  const last = upper && side === "decode" ? { at: plus(upper.at, ONE), open: true } : upper;
  const range = { lower: lower && scale(lower), upper: last && scale(last), double: true };
  return withChecks<NumberShape>({ type: "number", ...range }, checks);
}

export function convertShape(
  node: ConvertNode,
  side: Side,
  constraints: readonly Constraint[],
  build: Build,
): Shape {
  const { name, jsonSchema } = node.conversion;
  switch (name) {
    case "date": {
      const test = (text: string): boolean => !Number.isNaN(parseInstant(text));
      return withMeasure(formatted(name, side, test), instant, instants(constraints));
    }
    case "epochMillis":
      return { ...instants(constraints), plain: side !== "decode" };
    case "epochSeconds":
      return seconds(instants(constraints), side);
    case "bytes": {
      const sizes = narrow<NumberShape>(
        { type: "number", step: ONE, lower: closed(0) },
        constraints,
        applySize,
      );
      return withMeasure(
        formatted(name, side, (text) => !!fromBase64(text)),
        byteCount,
        sizes,
      );
    }
    case "url":
      return narrow(formatted(name, side, isUrl), constraints);
    case "set":
      return build(node.base, [{ name: "unique", subject: node.base }, ...constraints]);
    case "map":
      return build(node.base, [{ name: "keys", subject: node.base }, ...constraints]);
    case "masked":
      return build(node.base, constraints);
    case "custom":
    case "class":
    case "transform":
    case "transformAsync":
    case "pipe":
    case "standard":
    case "instance":
    case "strict": {
      const refusesNothing =
        (name === "class" || name === "strict") && !conversionCallbacks(node).length;
      const own = refusesNothing ? [] : [{ name, subject: node }];
      const base = build(node.base, [...own, ...sealed(constraints)]);
      return jsonSchema ? { type: "link", target: () => base, keywords: jsonSchema } : base;
    }
  }
}
