// The state of one call of the fast code that takes a value, and its way into the plain path.
import { DEFAULT_MAX_DEPTH, DEFAULT_MAX_DIGITS } from "@twoway/parser/internal";
import {
  FAILED,
  isSpoiled,
  moveRun,
  speculativeRun,
  type EncodeOptions,
  type Run,
} from "@twoway/core/internal";
import { giveUp } from "../give-up.js";
import type { Generate } from "../link.js";

export class Call {
  readonly maxDepth: number;
  readonly maxDigits: number;
  readonly omitNulls: boolean;
  /** The call has `unknownKeys`, so no object may drop a key without looking. */
  readonly watchesKeys: boolean;
  /** Most calls never need one. */
  private run: Run | undefined = undefined;

  constructor(
    private readonly options: EncodeOptions | undefined,
    public generate: Generate | undefined,
    private readonly writeNumber?: Run["writeNumber"],
  ) {
    this.maxDepth = options?.maxDepth ?? DEFAULT_MAX_DEPTH;
    this.maxDigits = options?.maxDigits ?? DEFAULT_MAX_DIGITS;
    this.omitNulls = !!options?.omitNulls;
    this.watchesKeys = !!options?.unknownKeys;
  }

  /** The run to hand to a plain function. Its result must pass through `accept`. */
  runAt(depth: number, validating: boolean): Run {
    return moveRun(
      (this.run ??= speculativeRun(this.options, this.writeNumber)),
      depth,
      validating,
    );
  }

  /** Gives what a plain function gave, unless it failed or left something to report. */
  accept<T>(result: T): T {
    if (result === FAILED || isSpoiled(this.run!)) giveUp();
    return result;
  }

  /** Whether another call can use this object: no plain function has left anything in it. */
  get isUnused(): boolean {
    return this.run === undefined;
  }

  /** Lets go of what the plain functions have seen. */
  end(): void {
    this.run = undefined;
  }

  /** How many defaults plain functions have written. */
  get filled(): number {
    return this.run?.filled ?? 0;
  }
}
