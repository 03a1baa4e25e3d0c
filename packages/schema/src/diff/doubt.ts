// What a comparison leaves open: a place where the reader may refuse what the writer writes.
import type { PathKey } from "@twoway/core/internal";
import type { Spot } from "../sample/spot.js";
import { admits } from "../shape/admits.js";
import type { Shape } from "../shape/shape.js";

export interface Doubt {
  readonly path: readonly PathKey[];
  /** It reads the same whichever side is the writer, so that one change is listed once. */
  readonly message: string;
  /** The reader does read it. The change is only worth a mention. */
  readonly harmless?: boolean;
  /** It rests on a check, so only an issue at this very place bears it out. */
  readonly hidden?: boolean;
  /** A value that may show it, or `undefined`. Each turn gives another. */
  readonly make: Make;
}

export type Make = (turn: number, spot: Spot, found: (at: Spot) => void) => unknown;

/** The comparison of a writer's shapes with a reader's. */
export interface Comparison {
  /** No doubt, or only harmless ones, proves that the reader reads all that the writer writes. */
  readonly compare: (writer: Shape, reader: Shape) => readonly Doubt[];
  /** The writer is the older codec. */
  readonly backward: boolean;
  /** The writer's shapes are of all that it reads, which other programs may have written. */
  readonly accepted: boolean;
}

export const isProof = (doubts: readonly Doubt[]): boolean => doubts.every((one) => one.harmless);

export const countOf = (doubts: readonly Doubt[]): number =>
  doubts.filter((one) => !one.harmless).length;

export const mention = (message: string, path: readonly PathKey[] = []): Doubt => ({
  path,
  message,
  harmless: true,
  make: () => undefined,
});

export const excused = (doubts: readonly Doubt[], why = ""): Doubt[] =>
  doubts.map(({ path, message, harmless }) => mention(harmless ? message : message + why, path));

/** A doubt about the value itself. `guesses` come first, and then what `make` makes. */
export function doubt(
  message: string,
  writer: Shape,
  reader: Shape,
  make: (spot: Spot, turn: number) => unknown,
  guesses: () => readonly unknown[] = () => [],
): Doubt {
  const isPromising = (value: unknown): boolean =>
    value !== undefined && admits(writer, value) !== false && admits(reader, value) !== true;
  let promising: readonly unknown[] | undefined;
  return {
    path: [],
    message,
    make(turn, spot, found) {
      found(spot);
      promising ??= [...new Set(guesses())].filter(isPromising);
      if (turn < promising.length) return promising[turn];
      // A guess may have failed for what stood around it, so it comes again.
      if (promising.length && turn % 2) return spot.pick(promising);
      const value = make(
        turn > promising.length + 1 ? spot.again() : spot,
        turn - promising.length,
      );
      return isPromising(value) ? value : undefined;
    },
  };
}

/** The doubts about a part, as doubts about the whole that `wrap` makes around it. */
export function within(
  doubts: readonly Doubt[],
  path: readonly PathKey[],
  place: (spot: Spot) => Spot | undefined,
  wrap: (part: unknown, spot: Spot, at: Spot) => unknown,
): Doubt[] {
  return doubts.map((inner) => ({
    ...inner,
    path: [...path, ...inner.path],
    make(turn, spot, found) {
      const at = place(spot);
      const part = at && inner.make(turn, at, found);
      return part === undefined || !at ? undefined : wrap(part, spot, at);
    },
  }));
}
