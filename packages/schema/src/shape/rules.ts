// Narrows a leaf by its rules. A rule that the leaf cannot express is attached to it as a check.
import { classNameOf, isAmongTypes, isNumeric, type Node, type Step } from "@twoway/core/internal";
import { ruleFacts } from "../facts.js";
import { exact, plus, times, type Exact } from "../numbers/exact.js";
import { ONE, withBound, withStep, type Bound, type End } from "../numbers/range.js";
import type { Pattern } from "../patterns/syntax.js";
import { tidied } from "./contents.js";
import { literally } from "./formats/format-facts.js";
import { isFormat } from "./formats/formats.js";
import { ANY_STRING, respelled, valueShape, withChecks } from "./shape.js";
import type { Check, FileShape, Leaf, NumberShape, StringShape } from "./shape.js";

/**
 * A condition from the codecs around a leaf, listed innermost first. It stays a check if the leaf
 * cannot express it.
 */
export type Constraint = Check;

/** A rule under `warn` refuses nothing, so it is no constraint. */
export function constraintsOf(all: readonly Step[], subject: Node): Constraint[] {
  const steps = all.filter((step) => !step.warnsOf);
  return steps.map((step, index) => ({
    name: step.name,
    subject,
    step,
    tidying: steps.slice(0, index).filter((earlier) => ruleFacts(earlier.name).tidies),
  }));
}

/**
 * For constraints on a value that a conversion hides. None can narrow the shape, and built-in
 * tidying steps are dropped, since they refuse nothing.
 */
export const sealed = (constraints: readonly Constraint[]): Constraint[] =>
  constraints
    .filter(({ step }) => !step?.tidy)
    .map((constraint) => ({ ...constraint, sealed: true }));

/**
 * Narrows the leaf by each constraint that `apply` can express, and attaches the others as checks.
 * After `normalize`, the value that a rule sees is unknown.
 */
export function narrow<L extends Leaf>(
  leaf: L,
  constraints: readonly Constraint[],
  apply: (leaf: L, step: Step) => L | undefined = () => undefined,
): L {
  for (const [index, constraint] of constraints.entries()) {
    if (ruleFacts(constraint.name).tidies && !constraint.sealed) {
      return withChecks(leaf, sealed(constraints.slice(index)));
    }
    const narrowed =
      constraint.step && !constraint.sealed ? apply(leaf, constraint.step) : undefined;
    leaf = narrowed ?? withChecks(leaf, [constraint]);
  }
  return leaf;
}

export function applyLength<L extends { min: number; max: number }>(
  leaf: L,
  step: Step,
): L | undefined {
  const bound = step.params["bound"] as number;
  const min = Math.max(leaf.min, bound);
  const max = Math.min(leaf.max, bound);
  if (step.name === "length") return { ...leaf, min, max };
  if (step.name === "minLength") return { ...leaf, min };
  return step.name === "maxLength" ? { ...leaf, max } : undefined;
}

function boundOf({ name }: Step, at: Exact): [End, Bound] | undefined {
  const { range } = ruleFacts(name);
  return range && [range.end, { at, open: range.open }];
}

export function applyNumber(leaf: NumberShape, step: Step): NumberShape | undefined {
  const { bound } = step.params;
  if (!isNumeric(bound)) return undefined;
  if (step.name === "multipleOf") return withStep(leaf, exact(bound));
  const found = boundOf(step, exact(bound));
  return found && withBound(leaf, ...found);
}

/** For a leaf that counts milliseconds. */
export function applyInstant(leaf: NumberShape, step: Step): NumberShape | undefined {
  const { bound } = step.params;
  const found = classNameOf(bound) === "Date" && boundOf(step, exact((bound as Date).getTime()));
  if (!found) return undefined;
  const [end, { at, open }] = found;
  const inward = open ? times(ONE, end === "lower" ? 1n : -1n) : exact(0);
  return withBound(leaf, end, { at: plus(at, inward), open: false });
}

/** For a leaf that counts bytes. */
export function applySize(leaf: NumberShape, step: Step): NumberShape | undefined {
  if (step.name === "length") {
    const longEnough = applySize(leaf, { ...step, name: "minLength" });
    return longEnough && applySize(longEnough, { ...step, name: "maxLength" });
  }
  if (step.name === "minLength") return applyNumber(leaf, { ...step, name: "min" });
  return step.name === "maxLength" ? applyNumber(leaf, { ...step, name: "max" }) : undefined;
}

export function applyFileType(leaf: FileShape, { name, params }: Step): FileShape | undefined {
  if (name !== "mimeType") return undefined;
  const listed = params["types"] as readonly string[];
  const { types: own = listed } = leaf;
  const common = [...own, ...listed].filter(
    (one) => isAmongTypes(one, own) && isAmongTypes(one, listed),
  );
  return { ...leaf, types: [...new Set(common)] };
}

/** The pattern that a rule amounts to. */
function patternOf({ name, params }: Step): Pattern | undefined {
  if (name === "pattern")
    return { source: String(params["pattern"]), flags: String(params["flags"]) };
  if (name !== "startsWith" && name !== "endsWith" && name !== "includes") return undefined;
  const text = literally(String(params["text"]));
  return {
    source: { startsWith: `^${text}`, endsWith: `${text}$`, includes: text }[name],
    flags: "u",
  };
}

function applyString(leaf: StringShape, step: Step): StringShape | undefined {
  const { name, params, test } = step;
  const pattern = patternOf(step);
  if (pattern) return { ...leaf, patterns: [...leaf.patterns, pattern] };
  if (!test || !isFormat(name)) return applyLength(leaf, step);
  return {
    ...leaf,
    formats: [...leaf.formats, { name, params, test: test as (text: string) => boolean }],
  };
}

/** The rules after a tidying step hold for the tidied string, and when writing for the string too. */
export function stringShape(constraints: readonly Constraint[], writing: boolean): StringShape {
  const isPure = ({ step, sealed }: Constraint): boolean => !!step?.tidy && !sealed;
  const stop = constraints.findIndex(({ name, sealed }) => name === "normalize" && !sealed);
  const known = stop < 0 ? constraints : constraints.slice(0, stop);
  const groups: Constraint[][] = [[]];
  const steps = known.filter(isPure).map((constraint) => constraint.step!);
  for (const constraint of known) {
    if (isPure(constraint)) groups.push([]);
    else groups.at(-1)!.push(constraint);
  }
  const shapes = groups.map((group) => narrow(ANY_STRING, group, applyString));
  const checks = [
    ...shapes.flatMap(({ checks = [] }, count) => (count && !writing ? respelled(checks) : checks)),
    ...sealed(constraints.slice(known.length)),
  ];
  const contents = shapes.flatMap(({ checks: _, ...shape }, count) =>
    count && groups[count]!.length ? tidied(steps.slice(0, count), shape) : [],
  );
  const direct = writing ? constraints.filter(({ name }) => !ruleFacts(name).tidies) : groups[0]!;
  const { checks: _, ...own } = narrow(ANY_STRING, direct, applyString);
  return withChecks({ ...own, contents }, checks);
}

/** A value's leaf, unless a pure rule refuses it. */
export function valueLeaves(
  wire: Leaf,
  typed: unknown,
  constraints: readonly Constraint[],
): Leaf[] {
  for (const [index, constraint] of constraints.entries()) {
    const { step, name } = constraint;
    if (name === "normalize") return [withChecks(wire, sealed(constraints.slice(index)))];
    if (constraint.sealed || !step) wire = withChecks(wire, [constraint]);
    else if (step.tidy) typed = step.tidy(typed as never);
    else if (step.test) {
      if (!step.test(typed as never)) return [];
    } else if (typed !== null || ruleFacts(name).checksNull) wire = withChecks(wire, [constraint]);
  }
  return [wire];
}

export const nullLeaves = (constraints: readonly Constraint[]): Leaf[] =>
  valueLeaves(valueShape(null), null, constraints);
