// Decides when a plain codec has been used enough to be worth compiling.
import type { FastCode, Node } from "@twoway/core/internal";
import { build } from "../program/build.js";
import type { Job } from "../program/job.js";
import { fastCode } from "../runtime/fast-code.js";

/** Work is counted in characters. A call costs this many beside its own. */
const CALL = 512;
/** About the work in which the plain path loses what generating code takes. */
const ENOUGH = 16_384;

/** For each plain codec, its work so far in one job, or the code that this has earned it. */
export type Usage = WeakMap<Node, number | FastCode>;

/**
 * Notes a call on `size` characters, and gives the code that earlier calls have earned, so a single
 * one never pays for the compiler. Only this job's members of the code may be called.
 */
export function earnCode(usage: Usage, job: Job, node: Node, size = 0): FastCode | undefined {
  const work = usage.get(node) ?? 0;
  if (typeof work !== "number") return work;
  const code = work < ENOUGH ? undefined : fastCode(() => build(job, node));
  usage.set(node, code ?? work + CALL + size);
  return code;
}

/** Adds to the size of the last call. */
export function addWork(usage: Usage, node: Node, size: number): void {
  const work = usage.get(node);
  if (typeof work === "number") usage.set(node, work + size);
}
