import { DEFAULT_MAX_ISSUES } from "@twoway/core/internal";
import type { Node, PathKey, Report, Run } from "@twoway/core/internal";
import type { Schema } from "../schema.js";

/** Something wrong, at a path from the value that was judged. Most are never reported. */
export interface Fault {
  readonly path: readonly PathKey[];
  /** The report, or a rule that makes it once the run stands at the path. */
  readonly report: Report | ((run: Run, node: Node) => unknown);
  readonly atKey?: boolean;
}

export type Judge = (schema: Schema, value: unknown) => Findings;

/** What one schema makes of one value. */
export class Findings {
  readonly faults: Fault[] = [];
  /** The keys or indexes that a subschema has dealt with, for `unevaluated*`. */
  evaluated: Set<PathKey> | undefined = undefined;

  /** `tracks` says whether `evaluated` is needed. */
  constructor(
    private readonly tracks: boolean,
    private readonly most = DEFAULT_MAX_ISSUES,
  ) {}

  get ok(): boolean {
    return !this.faults.length;
  }

  get full(): boolean {
    return this.faults.length >= this.most;
  }

  fail(report: Fault["report"], ...path: PathKey[]): void {
    if (!this.full) this.faults.push({ path, report });
  }

  mark(key: PathKey): void {
    if (this.tracks) (this.evaluated ??= new Set()).add(key);
  }

  /** Takes over what another schema made of the same value. */
  adopt({ faults, evaluated }: Findings): void {
    if (faults.length) {
      // Two parts may build on one schema, whose faults are then told once.
      const told = new Set(this.faults);
      for (const fault of faults) if (!this.full && !told.has(fault)) this.faults.push(fault);
    }
    if (evaluated) for (const key of evaluated) this.mark(key);
  }

  /** Takes over what a subschema made of a member, or with `atKey` of its name. */
  nest(key: PathKey, { faults }: Findings, atKey = false): void {
    for (const fault of faults) {
      if (!this.full)
        this.faults.push({ ...fault, path: [key, ...fault.path], ...(atKey && { atKey }) });
    }
  }
}
