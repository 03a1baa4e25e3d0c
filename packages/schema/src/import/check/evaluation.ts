import { DEFAULT_MAX_ISSUES } from "@twoway/core/internal";
import type { Node, PathKey, Report, Run } from "@twoway/core/internal";
import type { Schema } from "../schema.js";

/** A failed keyword, at a path relative to the evaluated value. Most are never reported. */
export interface Violation {
  readonly path: readonly PathKey[];
  /** The report, or a rule that makes it once the run stands at the path. */
  readonly report: Report | ((run: Run, node: Node) => unknown);
  readonly atKey?: boolean;
}

export type Evaluate = (schema: Schema, value: unknown) => Evaluation;

/** The result of evaluating one value against one schema. */
export class Evaluation {
  readonly violations: Violation[] = [];
  /** The keys or indexes that a subschema has dealt with, for `unevaluated*`. */
  evaluated: Set<PathKey> | undefined = undefined;

  /** Where the value reaches a reference that leads nowhere. It may fit, but that is not known. */
  unresolved: Violation | undefined = undefined;

  /** `tracks` says whether `evaluated` is needed. */
  constructor(
    private readonly tracks: boolean,
    private readonly most = DEFAULT_MAX_ISSUES,
  ) {}

  get ok(): boolean {
    return !this.violations.length;
  }

  get full(): boolean {
    return this.violations.length >= this.most;
  }

  fail(report: Violation["report"], ...path: PathKey[]): void {
    if (!this.full) this.violations.push({ path, report });
  }

  mark(key: PathKey): void {
    if (this.tracks) (this.evaluated ??= new Set()).add(key);
  }

  /** Merges in another schema's result for the same value. */
  adopt({ violations, evaluated, unresolved }: Evaluation): void {
    this.unresolved ??= unresolved;
    if (violations.length) {
      // Two parts may share a subschema, whose violations are then reported once.
      const told = new Set(this.violations);
      for (const violation of violations)
        if (!this.full && !told.has(violation)) this.violations.push(violation);
    }
    if (evaluated) for (const key of evaluated) this.mark(key);
  }

  /** Merges in a subschema's result for a member's value, or with `atKey` for its key. */
  nest(key: PathKey, { violations, unresolved }: Evaluation, atKey = false): void {
    if (unresolved) this.unresolved ??= { ...unresolved, path: [key, ...unresolved.path] };
    for (const violation of violations) {
      if (!this.full)
        this.violations.push({
          ...violation,
          path: [key, ...violation.path],
          ...(atKey && { atKey }),
        });
    }
  }
}
