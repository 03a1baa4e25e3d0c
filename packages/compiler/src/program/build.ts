// Evaluates generated source. Engines optimise each function apart and only once it is hot, so codecs
// that have a part in common, or parts that are alike, are given one function for it.
import type { FastCode, Node } from "@twoway/core/internal";
import { resolve } from "../runtime/link.js";
import type { Job } from "./job.js";
import { Program, type Generated } from "./program.js";

/** How many characters of source are remembered. Past that, parts are shared afresh. */
const MOST_REMEMBERED = 4_194_304;

/** Each attempt sends a report where a content security policy forbids it, so there is only one. */
let refused = false;
let evaluated = 0;

function evaluate(job: Job, { source, references }: Generated): object {
  let factory: (runtime: object, references: readonly unknown[]) => object;
  try {
    // For equal sources V8 would keep one optimised form, in which no reference is a constant.
    factory = new Function("runtime", "references", `${source}// ${evaluated++}`) as typeof factory;
  } catch (error) {
    // These two are about the source; runtimes refuse with errors of many other kinds.
    refused = !(error instanceof SyntaxError || error instanceof RangeError);
    throw error;
  }
  const values = references.map((reference) => reference.part ?? resolve(reference));
  return factory(job.runtime(), values);
}

/** The functions that one job has made for parts of codecs. */
class Parts {
  private readonly byNode = new WeakMap<Node, object>();
  /** Only those that refer to no codec, so nothing of a user's is kept alive. */
  private readonly bySource = new Map<string, object>();
  private readonly numbers = new WeakMap<object, number>();
  private remembered = 0;

  constructor(private readonly job: Job) {}

  readonly partFor = (node: Node, emit: (program: Program) => string): object => {
    let part = this.byNode.get(node);
    if (!part) {
      const program = new Program(this.partFor);
      this.byNode.set(node, (part = this.alike(program.finish(emit(program)))));
    }
    return part;
  };

  private alike(generated: Generated): object {
    const numbers = generated.references.map(({ part }) => part && this.numbers.get(part));
    if (numbers.includes(undefined)) return evaluate(this.job, generated);
    const key = `${numbers.join()}\n${generated.source}`;
    let part = this.bySource.get(key);
    if (part) return part;
    if (this.remembered > MOST_REMEMBERED) {
      this.bySource.clear();
      this.remembered = 0;
    }
    this.bySource.set(key, (part = evaluate(this.job, generated)));
    this.numbers.set(part, evaluated);
    this.remembered += key.length;
    return part;
  }
}

const partsByJob = /*#__PURE__*/ new WeakMap<object, Parts>();

/** Generates, evaluates and links a job. Gives nothing where evaluating code is forbidden. */
export function build(job: Job, root: Node): Partial<FastCode> {
  if (refused) return {};
  let parts = partsByJob.get(job);
  if (!parts) partsByJob.set(job, (parts = new Parts(job)));
  const program = new Program(parts.partFor);
  try {
    return evaluate(job, program.finish(job.emit(program, root)));
  } catch (error) {
    if (refused) return {};
    throw error;
  }
}
