import type { Kind, Node, NodeAs, NodeOf, Wrapper } from "@twoway/core/internal";
import { Program, type Generated } from "./program.js";

/**
 * One thing that code is generated for: reading text, writing it, decoding a value, and so on. It
 * gives the name of the function that does this for `root`.
 */
export type Job<Runtime extends object = object> = (
  program: Program<Runtime>,
  root: Node,
) => string;

/** A job's emitters, by kind of node. A kind that has `undefined` is left to its plain function. */
export type Emitters<Arguments extends unknown[], Output, Kinds extends Kind = Kind> = {
  readonly [K in Kinds]: ((node: NodeOf<K>, ...rest: Arguments) => Output) | undefined;
};

/** The kinds whose emitters stand together in `kinds/scalar` and in `kinds/wrapper`. */
export type SimpleKind = Exclude<NodeAs<"scalar" | "opaque">["kind"], "enum">;
export type WrapperKind = Exclude<Wrapper["kind"], "convert" | "rules">;

/** The emitter for a node, where the table has one and the program has room. */
export function emitterFor<Arguments extends unknown[], Output>(
  emitters: Emitters<Arguments, Output>,
  node: Node,
  program: Pick<Program, "admits">,
): ((node: Node, ...rest: Arguments) => Output) | undefined {
  const emitter = emitters[node.kind] as ((node: Node, ...rest: Arguments) => Output) | undefined;
  return emitter && program.admits(node) ? emitter : undefined;
}

/** The source of a job for a codec. It evaluates nothing. */
export function generate<Runtime extends object>(job: Job<Runtime>, root: Node): Generated {
  const program = new Program<Runtime>();
  return program.finish(job(program, root));
}
