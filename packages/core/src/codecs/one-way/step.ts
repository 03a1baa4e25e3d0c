// What all one-way steps share. Each is a conversion with no way back.
import { completeOneWay } from "./complete.js";
import { oneWayError, refuse } from "./refuse.js";
import { failUntilAnswered } from "../standard/replay.js";
import { A_CUSTOM_VALUE } from "../../issues/catalogue/types.js";
import { define } from "../../model/define.js";
import { DefinitionError } from "../../model/definition-error.js";
import { fieldNode } from "../../model/field.js";
import type { Default, Marks } from "../../model/layout.js";
import { FAILED, type Conversion, type ConvertNode, type Node } from "../../model/node.js";
import type { OneWay } from "../../model/one-way.js";
import type { Run } from "../../model/run.js";
import { CALLBACK, ONE_WAY } from "../../model/traits.js";
import { layersOf } from "../../model/unwrap.js";

export interface StepDefinition
  extends
    Pick<Conversion, "name" | "callbacks" | "id" | "next" | "traits" | "jsonSchema" | "delegated">,
    Pick<OneWay, "rebuild"> {
  /** Makes the step's value from the base's. `wire` is what the base read, on the plain path. */
  readonly toTyped: (value: unknown, run: Run, node: ConvertNode, wire?: unknown) => unknown;
}

function cannotWrite(_: unknown, run: Run): never {
  throw oneWayError("encode", run.path);
}

export function oneWayNode(base: Node, { rebuild, ...own }: StepDefinition): ConvertNode {
  const { toTyped, next } = own;
  const traits = ONE_WAY | CALLBACK | (own.traits ?? 0);
  const node: ConvertNode = define(
    {
      kind: "convert",
      role: "converting",
      base,
      conversion: { ...own, gives: "any", expected: A_CUSTOM_VALUE, traits, toBase: cannotWrite },
      oneWay: { refuse, complete: completeOneWay, rebuild },
      traits,
      decode(wire, run) {
        const { waits } = run.root;
        const value = base.decode(wire, run);
        if (value === FAILED) return value;
        // A `fallback` or a union may have stood in for a part that waits. No step may see that value.
        if (run.root.waits !== waits) return failUntilAnswered(run, node);
        return toTyped(value, run, node, wire);
      },
      encode: (value, run) =>
        next && run.validating ? next.encode(value, run) : cannotWrite(value, run),
    },
    next ? [base, next] : [base],
  );
  return node;
}

/** Stands for the user's callback, which gets a `ctx` and so may refuse an absent key. */
const askStep = (ctx: unknown): unknown => ctx;

/** Whether a default is that of `stepDefault`. */
export const isStepDefault = (filler: Default): boolean => "fromStep" in filler;

/**
 * The default of a field whose step sees absence: the codec decodes `undefined`. So the rules and
 * steps that are later put around it run on that result too.
 */
export function stepDefault(onNull: boolean): Default & { readonly fromStep: true } {
  return {
    fromStep: true,
    value: askStep,
    onNull,
    typed: (codec, run) => codec.decode(undefined, run),
    wire: cannotWrite,
    check(codec) {
      const layers = layersOf(codec, (node) => !node.oneWay && node.kind !== "lazy");
      if (layers.some((node) => node.kind === "quoted"))
        throw new DefinitionError("asString and jsonString go inside a step that sees absence");
    },
  };
}

/** A codec with only those of its field modifiers that say what absence means. */
export function withPresenceOnly(node: Node): Node {
  if (node.kind !== "field") return node;
  const { optional, default: filler } = node.marks;
  if (filler) return fieldNode(node.inner, { default: filler });
  return optional ? fieldNode(node.inner, { optional }) : node.inner;
}

/** Puts a step around a codec or field. It sees the absent value or the default, if there is one. */
export function stepAround(node: Node, wrap: (base: Node) => Node): Node {
  if (node.kind !== "field") return wrap(node);
  const base = withPresenceOnly(node);
  const { marks } = node;
  if (marks.mask) throw new DefinitionError("a mask goes around a one-way step, not inside it");
  const filled: Marks = {
    ...marks,
    optional: false,
    default: stepDefault(!!marks.default?.onNull),
  };
  return fieldNode(wrap(base), base.kind === "field" ? filled : marks);
}
