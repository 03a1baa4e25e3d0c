// What rules say about a leaf. A rule that a leaf cannot say stays with it, as a check.
import { classNameOf, isNumeric, type Node, type Step } from "@twoway/core/internal";
import { ruleFacts } from "../facts.js";
import { exact, plus, times, type Exact } from "../numbers/exact.js";
import { ONE, withBound, withStep, type Bound, type End } from "../numbers/range.js";
import { tidied } from "./contents.js";
import { FORMATS } from "./formats.js";
import { ANY_STRING, respelled, valueShape, withChecks } from "./shape.js";
import type { Check, Leaf, NumberShape, StringShape } from "./shape.js";

/** What the codecs around a leaf ask of it, from the inside out. What it cannot say stays a check. */
export type Demand = Check;

export function demandsOf(steps: readonly Step[], subject: Node): Demand[] {
  return steps.map((step, index) => ({
    name: step.name,
    subject,
    step,
    tidying: steps.slice(0, index).filter((earlier) => ruleFacts(earlier.name).tidies),
  }));
}

/** For a typed side that is hidden: no rule can be said, and a pure change refuses nothing. */
export const sealed = (demands: readonly Demand[]): Demand[] =>
  demands.filter(({ step }) => !step?.tidy).map((demand) => ({ ...demand, sealed: true }));

/** Applies what `say` can say. After `normalize`, the value that a rule sees is not known. */
export function narrow<L extends Leaf>(
  leaf: L,
  demands: readonly Demand[],
  say: (leaf: L, step: Step) => L | undefined = () => undefined,
): L {
  for (const [index, demand] of demands.entries()) {
    if (ruleFacts(demand.name).tidies && !demand.sealed) {
      return withChecks(leaf, sealed(demands.slice(index)));
    }
    const said = demand.step && !demand.sealed ? say(leaf, demand.step) : undefined;
    leaf = said ?? withChecks(leaf, [demand]);
  }
  return leaf;
}

export function sayLength<L extends { min: number; max: number }>(
  leaf: L,
  step: Step,
): L | undefined {
  const bound = step.params["bound"] as number;
  if (step.name === "minLength") return { ...leaf, min: Math.max(leaf.min, bound) };
  return step.name === "maxLength" ? { ...leaf, max: Math.min(leaf.max, bound) } : undefined;
}

function boundOf({ name }: Step, at: Exact): [End, Bound] | undefined {
  const { range } = ruleFacts(name);
  return range && [range.end, { at, open: range.open }];
}

export function sayNumber(leaf: NumberShape, step: Step): NumberShape | undefined {
  const { bound } = step.params;
  if (!isNumeric(bound)) return undefined;
  if (step.name === "multipleOf") return withStep(leaf, exact(bound));
  const found = boundOf(step, exact(bound));
  return found && withBound(leaf, ...found);
}

/** For a leaf that counts milliseconds. */
export function sayInstant(leaf: NumberShape, step: Step): NumberShape | undefined {
  const { bound } = step.params;
  const found = classNameOf(bound) === "Date" && boundOf(step, exact((bound as Date).getTime()));
  if (!found) return undefined;
  const [end, { at, open }] = found;
  const inward = open ? times(ONE, end === "lower" ? 1n : -1n) : exact(0);
  return withBound(leaf, end, { at: plus(at, inward), open: false });
}

/** For a leaf that counts bytes. */
export function saySize(leaf: NumberShape, step: Step): NumberShape | undefined {
  if (step.name === "minLength") return sayNumber(leaf, { ...step, name: "min" });
  return step.name === "maxLength" ? sayNumber(leaf, { ...step, name: "max" }) : undefined;
}

function sayString(leaf: StringShape, step: Step): StringShape | undefined {
  const { name, params, test } = step;
  if (name === "pattern") {
    const pattern = { source: String(params["pattern"]), flags: String(params["flags"]) };
    return { ...leaf, patterns: [...leaf.patterns, pattern] };
  }
  if (!test || !Object.hasOwn(FORMATS, name)) return sayLength(leaf, step);
  return { ...leaf, formats: [...leaf.formats, { name, test: test as (text: string) => boolean }] };
}

/** The rules after a tidying step hold for the tidied string, and when writing for the string too. */
export function stringShape(demands: readonly Demand[], writing: boolean): StringShape {
  const isPure = ({ step, sealed }: Demand): boolean => !!step?.tidy && !sealed;
  const stop = demands.findIndex(({ name, sealed }) => name === "normalize" && !sealed);
  const known = stop < 0 ? demands : demands.slice(0, stop);
  const groups: Demand[][] = [[]];
  const steps = known.filter(isPure).map((demand) => demand.step!);
  for (const demand of known) {
    if (isPure(demand)) groups.push([]);
    else groups.at(-1)!.push(demand);
  }
  const shapes = groups.map((group) => narrow(ANY_STRING, group, sayString));
  const checks = [
    ...shapes.flatMap(({ checks = [] }, count) => (count && !writing ? respelled(checks) : checks)),
    ...sealed(demands.slice(known.length)),
  ];
  const contents = shapes.flatMap(({ checks: _, ...shape }, count) =>
    count && groups[count]!.length ? tidied(steps.slice(0, count), shape) : [],
  );
  const direct = writing ? demands.filter(({ name }) => !ruleFacts(name).tidies) : groups[0]!;
  const { checks: _, ...own } = narrow(ANY_STRING, direct, sayString);
  return withChecks({ ...own, contents }, checks);
}

/** A value's leaf, unless a pure rule refuses it. */
export function valueLeaves(wire: Leaf, typed: unknown, demands: readonly Demand[]): Leaf[] {
  for (const [index, demand] of demands.entries()) {
    const { step, name } = demand;
    if (name === "normalize") return [withChecks(wire, sealed(demands.slice(index)))];
    if (demand.sealed || !step) wire = withChecks(wire, [demand]);
    else if (step.tidy) typed = step.tidy(typed as never);
    else if (step.test) {
      if (!step.test(typed as never)) return [];
    } else if (typed !== null || ruleFacts(name).judgesNull) wire = withChecks(wire, [demand]);
  }
  return [wire];
}

export const nullLeaves = (demands: readonly Demand[]): Leaf[] =>
  valueLeaves(valueShape(null), null, demands);
