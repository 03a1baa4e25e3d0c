import { DEFERRED, type JobName, type Node } from "@twoway/core/internal";
import type { Reference, StandIns } from "../runtime/link.js";
import { print, type Code } from "./print.js";

/** A generic function that calls itself behind `lazy` makes new codecs without end. */
const MOST_DEFERRED = 1000;

/** With `part`, it stands for a function for the node: one that was evaluated before, or a stand-in. */
type Link = Reference & { readonly part?: object };

/** Gives the evaluated function that `emit` names, for which it may be handed a new program. */
type PartFor = (node: Node, emit: (program: Program) => string) => object;

/** The body of a `Factory`, and what its `references` parameter must hold. */
export interface Generated {
  readonly source: string;
  readonly references: readonly Link[];
}

/**
 * Collects the source of one job for one codec. The same description always gives the same source.
 * Every name that it hands out ends in a number, so plain words are free for emitters to use.
 */
export class Program<Runtime extends object = object> {
  private readonly counts = new Map<string, number>();
  private readonly helpers = new Set<string>();
  private readonly references: (readonly [name: string, link: Link])[] = [];
  private readonly known = new Map<object, Map<string, string>>();
  private readonly declarations: Code[] = [];
  private readonly waiting: (() => Code)[] = [];
  private readonly deferred = new Set<Node>();

  /** Without `partFor`, the source holds all that it needs, and so can be saved. */
  constructor(
    private readonly partFor?: PartFor,
    private readonly standIns?: StandIns,
  ) {}

  /** A new identifier. `word` is the emitter's own, never a user's text. */
  name(word: string): string {
    const count = (this.counts.get(word) ?? 0) + 1;
    this.counts.set(word, count);
    return word + count;
  }

  /** The identifier of a member of the job's runtime. */
  helper(name: keyof Runtime & string): string {
    this.helpers.add(name);
    return name;
  }

  /** The identifier of a node of the codec, or of what `members` lead to from it. */
  reference(node: Node, ...members: Reference["members"]): string {
    return this.memoised(node, `reference ${members.join()}`, () => {
      const word = members.filter((member) => typeof member === "string").at(-1) ?? node.kind;
      const name = this.name(word.replace(/\W/g, ""));
      this.references.push([name, { node, members }]);
      return name;
    });
  }

  /** The identifier of a value that is worked out once, when the program is linked. */
  constant(word: string, expression: string): string {
    return this.memoised(this, expression, () => {
      const name = this.name(word);
      this.declare(`const ${name} = ${expression};`);
      return name;
    });
  }

  /** Adds statements at the top level: after helpers and references, before the functions. */
  declare(code: Code): void {
    this.declarations.push(code);
  }

  /**
   * The name of the one function that does `word` for `subject`, mostly a node. `body` is asked for
   * later, so recursion ends, and a shared codec is emitted once however often it is used.
   * `variant` tells apart functions of one word and subject.
   */
  functionFor(
    subject: object,
    word: string,
    parameters: string,
    body: () => Code,
    variant = "",
  ): string {
    return this.memoised(subject, `function ${word} ${variant}`, () => {
      const name = this.name(word);
      this.waiting.push(() => [`function ${name}(${parameters}) {`, body(), "}"]);
      return name;
    });
  }

  /**
   * The name of the function for `node` that `emit` names. Other codecs may get the same function,
   * so `emit` must depend on the node alone, and use no program but the one that it is given.
   */
  shared(node: Node, word: string, emit: (program: Program<Runtime>) => string): string {
    const { partFor } = this;
    // Functions that call each other must be evaluated together.
    if (!partFor || node.traits & DEFERRED) return emit(this);
    return this.memoised(node, "shared", () =>
      this.link(node, word, partFor(node, emit as Parameters<PartFor>[1])),
    );
  }

  /** The name of the function to call in place of code for `node`, or "" where it is to be emitted. */
  standIn(job: JobName, node: Node): string {
    if (node.kind !== "lazy" && node.kind !== "object") return "";
    return this.memoised(node, `stand-in ${job}`, () => {
      const part = this.standIns?.(job, node);
      return part ? this.link(node, "standIn", part) : "";
    });
  }

  /** Whether code may be emitted for a node. Where not, the job calls the node's plain function. */
  admits(node: Node): boolean {
    if (!(node.traits & DEFERRED)) return true;
    if (this.deferred.size < MOST_DEFERRED) this.deferred.add(node);
    return this.deferred.has(node);
  }

  /** Ends the program, which returns the expression `result`. */
  finish(result: string): Generated {
    const functions: Code[] = [];
    // The list grows while it is walked.
    for (const emit of this.waiting) functions.push(emit());
    const { helpers, references } = this;
    const source = print([
      '"use strict";',
      helpers.size > 0 && `const { ${[...helpers].sort().join(", ")} } = runtime;`,
      references.map(([name], index) => `const ${name} = references[${index}];`),
      this.declarations,
      functions,
      `return ${result};`,
    ]);
    return { source, references: references.map(([, link]) => link) };
  }

  private link(node: Node, word: string, part: object): string {
    const name = this.name(word);
    this.references.push([name, { node, members: [], part }]);
    return name;
  }

  private memoised(subject: object, key: string, make: () => string): string {
    let names = this.known.get(subject);
    if (!names) this.known.set(subject, (names = new Map<string, string>()));
    let name = names.get(key);
    if (name === undefined) names.set(key, (name = make()));
    return name;
  }
}
