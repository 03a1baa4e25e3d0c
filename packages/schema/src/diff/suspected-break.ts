// What comparing two shapes finds: paths at which the reader may refuse what the writer writes.
import type { PathKey } from "@twoway/core/internal";
import type { PathRandom } from "../sample/path-random.js";
import { admits } from "../shape/admits.js";
import type { Shape } from "../shape/shape.js";

export interface SuspectedBreak {
  readonly path: readonly PathKey[];
  /** The same whichever side is the writer, so that one change is listed once. */
  readonly message: string;
  /** The message already says which member of a union it is about. */
  readonly namesMember?: boolean;
  /** The reader accepts the value. The change is listed, but breaks nothing. */
  readonly harmless?: boolean;
  /**
   * It comes from a check, so only an issue on the path to this value, or inside it, confirms it.
   */
  readonly fromCheck?: boolean;
  /** It comes from the upgrade of a version, which counts as compatible if it holds on samples. */
  readonly fromUpgrade?: boolean;
  /** Makes a value that may confirm the break, or gives `undefined`. Each turn gives another. */
  readonly make: MakeCandidate;
}

export type MakeCandidate = (
  turn: number,
  random: PathRandom,
  found: (at: PathRandom) => void,
) => unknown;

/** The comparison of a writer's shapes with a reader's. */
export interface Comparison {
  /**
   * A result that is empty or all harmless proves that the reader reads all that the writer writes.
   */
  readonly compare: (writer: Shape, reader: Shape) => readonly SuspectedBreak[];
  /** The writer is the older codec. */
  readonly backward: boolean;
  /**
   * The writer's shapes describe all that it accepts, since other programs may have written the
   * text.
   */
  readonly accepted: boolean;
}

export const provesCompatible = (suspects: readonly SuspectedBreak[]): boolean =>
  suspects.every((one) => one.harmless);

export const countHarmful = (suspects: readonly SuspectedBreak[]): number =>
  suspects.filter((one) => !one.harmless).length;

export const harmlessChange = (message: string, path: readonly PathKey[] = []): SuspectedBreak => ({
  path,
  message,
  harmless: true,
  make: () => undefined,
});

export const asHarmless = (suspects: readonly SuspectedBreak[], why = ""): SuspectedBreak[] =>
  suspects.map(({ path, message, harmless, namesMember = false }) => ({
    ...harmlessChange(harmless ? message : message + why, path),
    namesMember,
  }));

/**
 * A suspected break at the value itself. `likelyValues` are tried first, then values from `make`.
 */
export function suspectBreak(
  message: string,
  writer: Shape,
  reader: Shape,
  make: (random: PathRandom, turn: number) => unknown,
  likelyValues: () => readonly unknown[] = () => [],
): SuspectedBreak {
  const isPromising = (value: unknown): boolean =>
    value !== undefined && admits(writer, value) !== false && admits(reader, value) !== true;
  let promising: readonly unknown[] | undefined;
  return {
    path: [],
    message,
    make(turn, random, found) {
      found(random);
      promising ??= [...new Set(likelyValues())].filter(isPromising);
      if (turn < promising.length) return promising[turn];
      // A likely value may have failed because of the values around it, so it is tried again.
      if (promising.length && turn % 2) return random.pick(promising);
      const value = make(
        turn > promising.length + 1 ? random.reseeded() : random,
        turn - promising.length,
      );
      return isPromising(value) ? value : undefined;
    },
  };
}

/**
 * Turns a child's suspected breaks into its parent's. `wrap` builds the parent value around the
 * child.
 */
export function liftToParent(
  suspects: readonly SuspectedBreak[],
  path: readonly PathKey[],
  childRandom: (random: PathRandom) => PathRandom | undefined,
  wrap: (part: unknown, random: PathRandom, at: PathRandom) => unknown,
): SuspectedBreak[] {
  return suspects.map((inner) => ({
    ...inner,
    path: [...path, ...inner.path],
    make(turn, random, found) {
      const at = childRandom(random);
      const part = at && inner.make(turn, at, found);
      return part === undefined || !at ? undefined : wrap(part, random, at);
    },
  }));
}
