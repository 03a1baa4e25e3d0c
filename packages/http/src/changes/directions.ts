// Helpers that judge a change in both directions: an old client with a new server, and the reverse.
import { asCodec, type Node } from "@twoway/core/internal";
import {
  diff,
  diffAccepted,
  COMPATIBILITIES,
  type Change,
  type Compatibility,
  type DiffOptions,
} from "@twoway/schema/internal";

/** The same thing in the old contract and in the new one. */
export type Versions<T> = readonly [before: T, after: T];

/** Orders a pair as client and server. `"backward"` is an old client with a new server. */
export function clientAndServer<T>(
  [before, after]: Versions<T>,
  direction: Compatibility,
): readonly [client: T, server: T] {
  return direction === "backward" ? [before, after] : [after, before];
}

/** A change that is judged without codecs: it breaks each direction in which `fit` is false. */
export function judgeChange<T>(
  message: string,
  versions: Versions<T>,
  fit: (client: T, server: T) => boolean,
): Change {
  return {
    path: [],
    message,
    breaks: COMPATIBILITIES.filter((direction) => !fit(...clientAndServer(versions, direction))),
  };
}

/** The changes to a codec, with the client as its writer. */
export type CodecChanges = (versions: Versions<Node>, options: DiffOptions) => readonly Change[];

/** For replies, which hold only what the codec itself writes. */
export const encodedChanges: CodecChanges = ([before, after], options) =>
  before === after ? [] : diff(asCodec(before), asCodec(after), options).changes;

/**
 * For requests. Any program may send one, so it may hold anything that the server of the same
 * version accepts.
 */
export const requestChanges: CodecChanges = ([before, after], options) =>
  before === after ? [] : diffAccepted(asCodec(before), asCodec(after), options).changes;

const opposite = (direction: string): Compatibility =>
  direction === "backward" ? "forward" : "backward";

/** Swaps a change's directions. In a reply the server is the writer and the client the reader. */
export function reversed({ breaks, undecided, texts, ...change }: Change): Change {
  const entries = Object.entries(texts ?? {}).map(([direction, text]) => [
    opposite(direction),
    text,
  ]);
  return {
    ...change,
    breaks: breaks.map(opposite),
    ...(undecided && { undecided: undecided.map(opposite) }),
    ...(texts && { texts: Object.fromEntries(entries) }),
  };
}
