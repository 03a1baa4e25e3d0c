// A snapshot cannot hold a callback. What stands in its place says so whenever it is called.

const ABSENCE = /*#__PURE__*/ Symbol.for("twoway.absent");

export interface Absence {
  readonly fingerprint: string | null;
}

/** Learns whether the outcome of a call rests on what is not there. */
export interface Watch {
  /** Set once an absent callback has been passed over, or a context that nobody gave was read. */
  guessed: boolean;
  /** Live callbacks that may serve for absent ones, by fingerprint and by role. */
  readonly lent?: ReadonlyMap<string, unknown> | undefined;
}

export type Callback = (...args: never[]) => unknown;

let watching: Watch | undefined;

export function watch<T>(state: Watch, run: () => T): T {
  const outer = watching;
  watching = state;
  try {
    return run();
  } finally {
    watching = outer;
  }
}

/** Notes that the call under way has passed over something. */
export function guess(): void {
  if (watching) watching.guessed = true;
}

export function absenceOf(callback: unknown): Absence | undefined {
  return typeof callback === "function"
    ? (callback as { [ABSENCE]?: Absence })[ABSENCE]
    : undefined;
}

/** Names one of the functions of a rule or a conversion that has an id. */
export const roleOf = (owner: string, id: string | undefined, index = 0): string | undefined =>
  id === undefined ? undefined : `${owner} ${index} ${id}`;

/** A marker for a callback. Where no live one serves for it, `standIn` does. */
export function absentCallback(
  fingerprint: string | null,
  standIn: Callback,
  role?: string,
): Callback {
  const marker = (...args: never[]): unknown => {
    const lent = [fingerprint, role].map((key) => key && watching?.lent?.get(key)).find(Boolean);
    if (lent) return (lent as Callback)(...args);
    guess();
    return standIn(...args);
  };
  return Object.assign(marker, { [ABSENCE]: { fingerprint } });
}
