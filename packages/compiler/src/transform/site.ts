import type { Direction, Node } from "@twoway/core/internal";
import type { Code } from "../program/print.js";
import type { Program } from "../program/program.js";
import type { TransformRuntime } from "../helpers/transform.js";
import type { Properties } from "./properties.js";

export type Mode = "decode" | "encode" | "validate";

/** The place in generated code that an emitter writes for. The variable `call` is in scope. */
export interface Site {
  readonly program: Program<TransformRuntime>;
  readonly properties: Properties;
  readonly mode: Mode;
  /** An expression for the number of containers around the value. */
  readonly depth: string;
  /** Emits a child. `input` is an identifier. */
  readonly transform: (node: Node, input: string, site: Site) => Outcome;
}

/** Statements that leave the function unless the value fits, and then an expression with no effect for the result. */
export interface Outcome {
  readonly code: Code;
  readonly value: string;
}

export const directionOf = ({ mode }: Site): Direction => (mode === "decode" ? mode : "encode");

/** The statement for a value that only the plain path can judge. */
export const givingUp = ({ program }: Site): string => `throw ${program.helper("GIVE_UP")};`;

export const giveUpIf = (condition: string, site: Site): string =>
  `if (${condition}) ${givingUp(site)}`;

/**
 * The statement for a value that is sure not to fit. Bad input is common in `decode` and `is`, and a
 * throw takes microseconds, so their functions give `FAILED`.
 */
export const refusing = (site: Site): string =>
  site.mode === "encode" ? givingUp(site) : `return ${site.program.helper("FAILED")};`;

export const refuseIf = (condition: string, site: Site): string =>
  `if (${condition}) ${refusing(site)}`;

/** The value is its own result, unless the condition holds. */
export function sameUnless(condition: string, input: string, site: Site): Outcome {
  return { code: refuseIf(condition, site), value: input };
}

/** An expression that is evaluated here and once. */
export function bound(expression: string, { program }: Site): Outcome {
  const value = program.name("result");
  return { code: `const ${value} = ${expression};`, value };
}

/** The `Run` to hand to a plain function. */
export const runAt = ({ depth, mode }: Site): string =>
  `call.runAt(${depth}, ${mode === "validate"})`;

/** A call of a plain function, which takes the value and then the run, that gives up unless all is well. */
export function plainCall(callee: string, input: string, site: Site, ...rest: string[]): string {
  return `call.accept(${callee}(${[input, runAt(site), ...rest].join(", ")}))`;
}

/** An expression that leaves a value to its node's plain function. */
export function plainly(node: Node, input: string, site: Site): string {
  return plainCall(`${site.program.reference(node)}.${directionOf(site)}`, input, site);
}

export function plain(node: Node, input: string, site: Site): Outcome {
  const outcome = bound(plainly(node, input, site), site);
  return site.mode === "validate" ? { ...outcome, value: input } : outcome;
}

/** The site of the members of the container that a function has been given. */
export const inside = <S extends Site>(site: S): S => ({ ...site, depth: "depth + 1" });

/** The start of a container's function. */
export const entering = (site: Site): string => giveUpIf("depth >= call.maxDepth", site);

/** Calls the one function that does `word` for a node. Its `body` has `value` and `depth`. */
export function callOwn(
  node: Node,
  word: string,
  input: string,
  site: Site,
  body: (site: Site) => Code,
): Outcome {
  const own = (): Code => body({ ...site, depth: "depth" });
  const name = site.program.functionFor(node, word, "value, depth, call", own);
  return bound(`${name}(${input}, ${site.depth}, call)`, site);
}

/** Gives the result of the node's own function, and refuses what that refuses. */
export function throughFunction(
  node: Node,
  input: string,
  site: Site,
  body: (site: Site) => Code,
): Outcome {
  const { mode, program } = site;
  const { code, value } = callOwn(node, mode + capitalised(node.kind), input, site, body);
  if (mode === "encode") return { code, value };
  return {
    code: [code, refuseIf(`${value} === ${program.helper("FAILED")}`, site)],
    value: mode === "validate" ? input : value,
  };
}

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** Statements that emit a child and return its result. */
export function returning(node: Node, input: string, site: Site): Code {
  const { code, value } = site.transform(node, input, site);
  return [code, `return ${value};`];
}

/** Statements that put an outcome into a variable. */
export function assigning(variable: string, { code, value }: Outcome): Code {
  return [code, variable !== value && `${variable} = ${value};`];
}
