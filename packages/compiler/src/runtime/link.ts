// What generated source needs to become fast code. It holds no emitter and evaluates nothing.
import type { JobName, Node } from "@twoway/core/internal";
import type { Builder, ObjectTable } from "../tables/object-table.js";

/** A part of a codec's description that generated code uses: a node, a step, a callback. */
export interface Reference {
  readonly node: Node;
  /** The properties that lead to it from `node`. A function on the way, such as `layout`, is called. */
  readonly members: readonly (string | number)[];
}

/** Does one job for one codec. Its parameters are those of the job's function in `tables/`. */
export type GeneratedFunction = (...parameters: never[]) => unknown;

/** Generated source as a function of its two parameters. */
export type Factory = (runtime: object, references: readonly unknown[]) => GeneratedFunction;

/** Gives the function that generated code is to call for a part, or nothing if the part is to be generated too. */
export type StandIns = (job: JobName, node: Node) => GeneratedFunction | undefined;

/** Gives a job's function for a codec, or nothing where there can be none. */
export interface Generate {
  (job: JobName, node: Node, standIns?: StandIns): GeneratedFunction | undefined;
  /** The same for an object's builder. Saved code has none. */
  readonly builder?: (object: ObjectTable) => Builder | undefined;
}

/** The value that a reference stands for. */
export function resolve({ node, members }: Reference): unknown {
  let value: unknown = node;
  for (const member of members) {
    const holder = typeof value === "function" ? (value as () => unknown)() : value;
    value = (holder as Record<string | number, unknown>)[member];
  }
  return value;
}
