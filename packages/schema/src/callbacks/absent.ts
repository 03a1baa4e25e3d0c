// A snapshot cannot hold a callback. Its placeholder records each call, since the result proves
// nothing.

const ABSENCE = /*#__PURE__*/ Symbol.for("twoway.absent");

export interface Absence {
  readonly fingerprint: string | null;
}

/** Records whether the outcome of a run depends on a missing callback or context. */
export interface CallbackTracker {
  /**
   * Set once an absent callback was skipped, or a context that the caller did not give was read.
   */
  inconclusive: boolean;
  /** Live callbacks to run in place of absent ones, by fingerprint and by `idKeyOf`. */
  readonly substitutes?: Pick<ReadonlyMap<string, unknown>, "get"> | undefined;
}

export type Callback = (...args: never[]) => unknown;

let activeTracker: CallbackTracker | undefined;

export function track<T>(state: CallbackTracker, run: () => T): T {
  const outer = activeTracker;
  activeTracker = state;
  try {
    return run();
  } finally {
    activeTracker = outer;
  }
}

/** Records that the current run skipped something, so its outcome proves nothing. */
export function markInconclusive(): void {
  if (activeTracker) activeTracker.inconclusive = true;
}

export function absenceOf(callback: unknown): Absence | undefined {
  return typeof callback === "function"
    ? (callback as { [ABSENCE]?: Absence })[ABSENCE]
    : undefined;
}

/** The lookup key for one of the functions of a rule or conversion that has an id. */
export const idKeyOf = (owner: string, id: string | undefined, index = 0): string | undefined =>
  id === undefined ? undefined : `${owner} ${index} ${id}`;

/**
 * A placeholder for a callback. It calls a live substitute if there is one, and otherwise
 * `standIn`.
 */
export function absentCallback(
  fingerprint: string | null,
  standIn: Callback,
  idKey?: string,
): Callback {
  const marker = (...args: never[]): unknown => {
    const substitutes = [fingerprint, idKey]
      .map((key) => key && activeTracker?.substitutes?.get(key))
      .find(Boolean);
    if (substitutes) return (substitutes as Callback)(...args);
    markInconclusive();
    return standIn(...args);
  };
  return Object.assign(marker, { [ABSENCE]: { fingerprint } });
}
