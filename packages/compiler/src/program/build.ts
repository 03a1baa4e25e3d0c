// Evaluates generated source. Engines optimise each function apart and only once it is hot, so codecs
// that have a part in common are given one reader for it.
import type { Node } from "@twoway/core/internal";
import { resolve, type Factory, type GeneratedFunction, type StandIns } from "../runtime/link.js";
import type { Job } from "./job.js";
import { Program, type Generated } from "./program.js";

let evaluated = 0;

function evaluate(runtime: object, { source, references }: Generated): GeneratedFunction {
  // V8 shares optimised code between equal sources, and then cannot treat a reference as a constant.
  const factory = new Function("runtime", "references", `${source}// ${evaluated++}`) as Factory;
  const values = references.map((reference) => reference.part ?? resolve(reference));
  return factory(runtime, values);
}

/** The readers of parts. Only the job that reads asks for them. */
const parts = /*#__PURE__*/ new WeakMap<Node, object>();

/** Generates and evaluates a job's function for a codec. It throws where evaluating is forbidden. */
export function build(
  job: Job,
  runtime: object,
  root: Node,
  standIns?: StandIns,
): GeneratedFunction {
  function make(emit: (program: Program) => string): GeneratedFunction {
    const program = new Program(partFor, (name, node) =>
      node === root ? undefined : standIns?.(name, node),
    );
    return evaluate(runtime, program.finish(emit(program)));
  }
  function partFor(node: Node, emit: (program: Program) => string): object {
    if (!parts.has(node)) parts.set(node, make(emit));
    return parts.get(node)!;
  }
  return make((program) => job(program, root));
}
