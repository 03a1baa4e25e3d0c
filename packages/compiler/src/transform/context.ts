import type { Direction, Node } from "@twoway/core/internal";
import type { Code } from "../program/print.js";
import type { Program } from "../program/program.js";
import type { TransformRuntime } from "../helpers/transform.js";
import type { Properties } from "./properties.js";

export type Mode = "decode" | "encode" | "validate";

/** What an emitter needs to know of the generated code around it. The variable `call` is in scope. */
export interface ValueContext {
  readonly program: Program<TransformRuntime>;
  readonly properties: Properties;
  readonly mode: Mode;
  /** An expression for the number of containers around the value. */
  readonly depth: string;
  /** Emits a child. `input` is an identifier. */
  readonly transform: (node: Node, input: string, context: ValueContext) => Outcome;
}

/** `code` leaves the function unless the value fits. `value` is the result, with no side effects. */
export interface Outcome {
  readonly code: Code;
  readonly value: string;
}

export const directionOf = ({ mode }: ValueContext): Direction =>
  mode === "decode" ? mode : "encode";

/** The statement for a value that only the plain path can judge. */
export const givingUp = ({ program }: ValueContext): string =>
  `throw ${program.helper("GIVE_UP")};`;

export const giveUpIf = (condition: string, context: ValueContext): string =>
  `if (${condition}) ${givingUp(context)}`;

/**
 * The statement for a value that is sure not to fit. Bad input is common in `decode` and `is`, and a
 * throw takes microseconds, so their functions give `FAILED`.
 */
export const refusing = (context: ValueContext): string =>
  context.mode === "encode" ? givingUp(context) : `return ${context.program.helper("FAILED")};`;

export const refuseIf = (condition: string, context: ValueContext): string =>
  `if (${condition}) ${refusing(context)}`;

/** The value is its own result, unless the condition holds. */
export function sameUnless(condition: string, input: string, context: ValueContext): Outcome {
  return { code: refuseIf(condition, context), value: input };
}

/** An expression that is evaluated here and once. */
export function bound(expression: string, { program }: ValueContext): Outcome {
  const value = program.name("result");
  return { code: `const ${value} = ${expression};`, value };
}

/** The `Run` to hand to a plain function. */
export const runAt = ({ depth, mode }: ValueContext): string =>
  `call.runAt(${depth}, ${mode === "validate"})`;

/** A call of a plain function, which takes the value and then the run, that gives up unless all is well. */
export function plainCall(
  callee: string,
  input: string,
  context: ValueContext,
  ...rest: string[]
): string {
  return `call.accept(${callee}(${[input, runAt(context), ...rest].join(", ")}))`;
}

/** An expression that leaves a value to its node's plain function. */
export function plainly(node: Node, input: string, context: ValueContext): string {
  return plainCall(`${context.program.reference(node)}.${directionOf(context)}`, input, context);
}

export function plain(node: Node, input: string, context: ValueContext): Outcome {
  const outcome = bound(plainly(node, input, context), context);
  return context.mode === "validate" ? { ...outcome, value: input } : outcome;
}

/** The context for the members of the container that the generated function takes. */
export const inside = <S extends ValueContext>(context: S): S => ({
  ...context,
  depth: "depth + 1",
});

/** The start of a container's function. */
export const entering = (context: ValueContext): string =>
  giveUpIf("depth >= call.maxDepth", context);

/** Calls the one function that does `word` for a node. Its `body` has `value` and `depth`. */
export function callOwn(
  node: Node,
  word: string,
  input: string,
  context: ValueContext,
  body: (context: ValueContext) => Code,
): Outcome {
  const own = (): Code => body({ ...context, depth: "depth" });
  const name = context.program.functionFor(node, word, "value, depth, call", own);
  return bound(`${name}(${input}, ${context.depth}, call)`, context);
}

/** Gives the result of the node's own function, and refuses what that refuses. */
export function throughFunction(
  node: Node,
  input: string,
  context: ValueContext,
  body: (context: ValueContext) => Code,
): Outcome {
  const word = context.mode + capitalised(node.kind);
  return unlessRefused(callOwn(node, word, input, context, body), input, context);
}

/** Takes the outcome of a call on `input`, and refuses where that gave `FAILED`. */
export function unlessRefused(
  { code, value }: Outcome,
  input: string,
  context: ValueContext,
): Outcome {
  const { mode, program } = context;
  if (mode === "encode") return { code, value };
  return {
    code: [code, refuseIf(`${value} === ${program.helper("FAILED")}`, context)],
    value: mode === "validate" ? input : value,
  };
}

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** Statements that emit a child and return its result. */
export function returning(node: Node, input: string, context: ValueContext): Code {
  const { code, value } = context.transform(node, input, context);
  return [code, `return ${value};`];
}

/** Statements that put an outcome into a variable. */
export function assigning(variable: string, { code, value }: Outcome): Code {
  return [code, variable !== value && `${variable} = ${value};`];
}
