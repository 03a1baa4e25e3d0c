// A change as the client and the server see it, with either of them the older.
import { asCodec, type Node } from "@twoway/core/internal";
import {
  diff,
  diffAccepted,
  WAYS,
  type Change,
  type Compatibility,
  type DiffOptions,
} from "@twoway/schema/internal";

/** One thing of the old contract, and the same thing of the new. */
export type Both<T> = readonly [before: T, after: T];

/** The client's and the server's: `"backward"` is an old client with a new server. */
export function endsOf<T>(
  [before, after]: Both<T>,
  way: Compatibility,
): readonly [client: T, server: T] {
  return way === "backward" ? [before, after] : [after, before];
}

/** A change that no codec is needed for, with the ways in which the two ends fail to `fit`. */
export function judged<T>(
  message: string,
  both: Both<T>,
  fit: (client: T, server: T) => boolean,
): Change {
  return { path: [], message, breaks: WAYS.filter((way) => !fit(...endsOf(both, way))) };
}

/** The changes to a codec, taking the client for its writer. */
export type CodecChanges = (both: Both<Node>, options: DiffOptions) => readonly Change[];

/** A reply is written by the codec itself. */
export const writtenChanges: CodecChanges = ([before, after], options) =>
  before === after ? [] : diff(asCodec(before), asCodec(after), options).changes;

/** A request may come from any program, and so hold anything that its version of the server takes. */
export const requestChanges: CodecChanges = ([before, after], options) =>
  before === after ? [] : diffAccepted(asCodec(before), asCodec(after), options).changes;

const opposite = (way: string): Compatibility => (way === "backward" ? "forward" : "backward");

/** In a reply the server writes and the client reads, so each change breaks the other way. */
export function reversed({ breaks, undecided, texts, ...change }: Change): Change {
  const entries = Object.entries(texts ?? {}).map(([way, text]) => [opposite(way), text]);
  return {
    ...change,
    breaks: breaks.map(opposite),
    ...(undecided && { undecided: undecided.map(opposite) }),
    ...(texts && { texts: Object.fromEntries(entries) }),
  };
}
