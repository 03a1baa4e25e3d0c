// Builds the typed value as tokens come. Each open container has a frame, and a part is decoded by
// its own codec at the moment when it is complete. Take `{"rows":[{"at":"2031-03-09"},{"note":"Hel`.
// The frames are the root, `rows` and its second item. The date was decoded at its closing quote, and
// the first item at its closing brace, which filled its defaults and ran its rules. A snapshot copies
// the three open containers, and shares all else with the snapshot before it.
import { ARRAY, countCodePoints, FAILED, OBJECT, STRING } from "@twoway/core/internal";
import type { Node, PathKey, Result } from "@twoway/core/internal";
import { detach, TokenFeed, type ChunkDecoder, type TokenListener } from "@twoway/parser/internal";
import type { ParseOptions } from "../options.js";
import { blankBefore } from "../read/extract.js";
import { ParsedText } from "../read/parsed-text.js";
import { contentsOf, NOTHING, type Contents } from "./contents.js";
import { FinishedParts, haveSameMembers } from "./identity.js";
import { decodePart, failureAt, LEFT_OUT } from "./part-decoder.js";
import { converted, shapeOf, takesType, type Shape } from "./shape.js";

/** Each container is decoded again when it closes, so deep nesting is held to this many times the text. */
const MOST_REREADING = 16;
const FREE_REREADING = 262_144;
/** An object whose union is not decided after this many keys is shown only when it is complete. */
const MOST_KEYS_BEFORE_TAG = 100;
/** A growing string is kept in flat blocks of about this length. */
const STRING_BLOCK = 1024;

/** Where a member's value stands. `end` is 0 until it is complete. */
interface Span {
  start: number;
  end: number;
  /** Its wire value, once it has been read as a tag. */
  wire?: unknown;
}

/** An open array or object. */
class Frame {
  /** Both are set once it is known how to show the container. */
  shape: Shape | undefined = undefined;
  contents: Contents | undefined = undefined;
  /** The latest copy that was made, and whether the contents have changed since. */
  shown: unknown = NOTHING;
  isDirty = false;
  /** Set where the value may turn out to differ from what was shown. No more of it is then shown. */
  isInDoubt = false;
  readonly members: Map<string, Span> | undefined;
  /** The items that have begun, and those of them that `skipInvalid` has left out. */
  count = 0;
  leftOut = 0;
  /** The current member: where it is, its codec if it is shown, and what is wrong with its key. */
  span: Span = { start: 0, end: 0 };
  memberCodec: Node | undefined = undefined;
  keyFault: "refused" | "repeated" | undefined = undefined;

  /** `outerCost` is that of copying the containers around it. */
  constructor(
    readonly codec: Node,
    readonly type: number,
    readonly outerCost: number,
  ) {
    this.members = type === OBJECT ? new Map() : undefined;
  }

  /** Brings `shown` up to date. */
  refresh(): unknown {
    if (!this.isDirty) return this.shown;
    this.isDirty = false;
    const { shape, contents, shown } = this;
    if (!shape!.conversions.length) return (this.shown = contents!.copy());
    const value = converted(shape!, contents!.copy());
    return value === undefined || haveSameMembers(value, shown) ? shown : (this.shown = value);
  }
}

/** An open string that is being shown. */
interface OpenString {
  readonly shape: Shape;
  readonly start: number;
  /** What is shown is these two. Joining the newer part now and then spares a node for each chunk. */
  older: string;
  newer: string;
  /** White space that `trim` takes off unless more follows. */
  space: string;
  codePoints: number;
}

export class GrowingValue implements TokenListener {
  readonly feed: TokenFeed;
  /** Whether the value may have changed since the last snapshot. */
  hasChanged = false;
  /** Set once a part is known not to fit. */
  failure: Result<never> | undefined = undefined;
  /** Where the root ends, or 0 while it is open. */
  rootEnd = 0;

  private root: unknown = NOTHING;
  private isRootInDoubt = false;
  private readonly frames: Frame[] = [];
  /** The key of the current member in each frame. */
  private readonly path: PathKey[] = [];
  private string: OpenString | undefined = undefined;
  /** How many values are open that are not followed, since they are dropped or shown only whole. */
  private skipped = 0;
  /** Up to here the text is well formed, once the frames are closed. */
  private wholeUpTo = 0;
  private reread = 0;
  private readonly finished = new FinishedParts();

  /** The value starts at `start` of the text. With `stopsAtEnd`, what follows it is not looked at. */
  constructor(
    private readonly codec: Node,
    private readonly text: ChunkDecoder,
    private readonly options: ParseOptions,
    private readonly start: number,
    private readonly stopsAtEnd: boolean,
  ) {
    this.feed = new TokenFeed(this, options, start);
  }

  /** How long a snapshot takes, counted in items of an array. */
  get cost(): number {
    const frame = this.frames.at(-1);
    return frame ? frame.outerCost + (frame.contents?.cost ?? 0) + 1 : 0;
  }

  /** The value so far, or `NOTHING`. It is never changed afterwards. */
  snapshot(): unknown {
    const { frames } = this;
    for (let level = frames.length - 1; level >= 0; level--) {
      if (frames[level]!.isDirty) this.show(frames[level - 1], frames[level]!.refresh());
    }
    this.hasChanged = false;
    return this.root;
  }

  /** The value of the whole text, with the parts that were handed out in place of their copies. */
  complete(decoded: unknown): unknown {
    const shown = this.isRootInDoubt || !this.rootEnd ? NOTHING : this.root;
    this.show(undefined, this.finished.merge(decoded, shown));
    return this.root;
  }

  /** The text up to `end`, with spaces for the prose before the value. */
  textUpTo(end: number): string {
    return blankBefore(this.text.slice(0, end), this.start);
  }

  begin(kind: "object" | "array" | "string" | "word", start: number): void {
    if (this.skipped) return void this.skipped++;
    const outer = this.frames.at(-1);
    if (outer?.type === ARRAY) {
      outer.span = { start, end: 0 };
      this.enter(outer, outer.count++);
    } else if (outer) outer.span.start = start;
    const codec = outer ? outer.memberCodec : this.codec;
    this.skipped = 1;
    if (!codec || kind === "word" || outer?.shape!.skips) return;

    const type = kind === "string" ? STRING : kind === "array" ? ARRAY : OBJECT;
    if (type === STRING) {
      const shape = shapeOf(codec, type, this.options);
      if (!shape) return;
      this.string = { shape, start, older: "", newer: "", space: "", codePoints: 0 };
      this.show(outer, "");
    } else if (takesType(codec, type)) {
      const frame = new Frame(codec, type, this.cost);
      this.frames.push(frame);
      this.wholeUpTo = start + 1;
      this.decide(frame);
    } else return this.suspect(outer, this.path, undefined, start + 1, type === ARRAY ? "]" : "}");
    this.skipped = 0;
  }

  characters(piece: string, end: number): void {
    const { string } = this;
    if (!string) return;
    const frame = this.frames.at(-1);
    const { longest, trims } = string.shape;
    if (trims) {
      if (!string.newer) piece = piece.trimStart();
      const kept = piece.trimEnd();
      const space = piece.slice(kept.length);
      piece = kept && string.space + kept;
      string.space = kept ? space : string.space + space;
    }
    if (!piece || frame?.isInDoubt || string.codePoints > longest) return;
    if (longest < Infinity && (string.codePoints += countCodePoints(piece)) > longest) {
      const quote = this.text.slice(string.start, string.start + 1);
      return this.suspect(frame, this.path, "length", end, quote);
    }
    if (string.newer.length > STRING_BLOCK) {
      string.older += detach(string.newer);
      string.newer = "";
    }
    this.show(frame, string.older + (string.newer += piece));
  }

  key(name: string): void {
    if (this.skipped) return;
    const frame = this.frames.at(-1)!;
    const members = frame.members!;
    const isRepeat = members.has(name);
    frame.span = { start: 0, end: 0 };
    if (isRepeat) {
      this.path[this.frames.length - 1] = name;
      frame.memberCodec = undefined;
      frame.keyFault = this.options.duplicateKeys === "first" ? undefined : "repeated";
      return;
    }
    if (!frame.isInDoubt) members.set(name, frame.span);
    this.enter(frame, name);
    if (!frame.contents) this.decide(frame);
  }

  end(end: number): void {
    if (this.skipped > 1) return void this.skipped--;
    const { frames, string } = this;
    const closed = this.skipped || string ? undefined : frames.pop();
    this.skipped = 0;
    this.string = undefined;
    this.wholeUpTo = end;
    if (closed) this.path.length = frames.length;
    const frame = frames.at(-1);
    if (closed?.contents) this.show(frame, closed.refresh());
    if (!frame) {
      this.isRootInDoubt ||= !!closed?.isInDoubt;
      this.rootEnd = end;
      this.feed.stopped ||= this.stopsAtEnd;
      return;
    }

    frame.span.end = end;
    // A bare string is its own typed value, and has been shown already.
    if (frame.memberCodec?.kind !== "string" || !string) this.finishMember(frame, closed);
    const { shape } = frame;
    if (!shape) this.decide(frame);
    else if (frame.type === ARRAY && !frame.isInDoubt) {
      const { node, longest } = shape;
      const isFull = node.kind === "tuple" && !node.rest && frame.count > node.items.length;
      if (isFull || frame.count - frame.leftOut > longest)
        this.suspect(frame, this.path.slice(0, -1), "length");
    }
  }

  /** Sets the current member of a frame, or without one the root. */
  private show(frame: Frame | undefined, value: unknown): void {
    if (value === NOTHING) return;
    if (!frame) {
      this.hasChanged ||= !Object.is(this.root, value);
      this.root = value;
    } else if (frame.contents!.set(value)) this.hasChanged = frame.isDirty = true;
  }

  private enter(frame: Frame, key: PathKey): void {
    this.path[this.frames.length - 1] = key;
    const isShown = !frame.isInDoubt && !frame.shape?.tags.includes(key as string);
    const place = typeof key === "number" ? key - frame.leftOut : key;
    const codec = isShown ? frame.contents?.enter(place) : undefined;
    frame.keyFault = codec === FAILED && !frame.shape!.skips ? "refused" : undefined;
    frame.memberCodec = codec === FAILED ? undefined : codec;
  }

  /** Starts to show a container if its codec is clear by now, with the members that have come. */
  private decide(frame: Frame): void {
    const { members = new Map<string, Span>(), codec, type } = frame;
    if (frame.isInDoubt || members.size > MOST_KEYS_BEFORE_TAG || (type === ARRAY && frame.count))
      return;
    const { options, text, path } = this;
    const level = this.frames.length - 1;
    const shape = shapeOf(codec, type, options, {
      keys: () => members.keys(),
      wireAt(key) {
        const span = members.get(key);
        if (!span?.end) return undefined;
        return (span.wire ??= new ParsedText(text.slice(span.start, span.end), options).value);
      },
      refuseTag: (key) => this.suspect(frame, [...path.slice(0, level), key]),
    });
    if (!shape) return;
    frame.shape = shape;
    frame.contents = contentsOf(shape, type, options, (keyCodec, name) =>
      decodePart(keyCodec, JSON.stringify(name), path, options),
    );
    this.hasChanged = frame.isDirty = true;
    for (const [key, span] of members) {
      frame.span = span;
      this.enter(frame, key);
      if (span.end) this.finishMember(frame);
    }
  }

  /** Decodes the current member, which is complete. `closed` was its frame. */
  private finishMember(frame: Frame, closed?: Frame): void {
    const { memberCodec, span, contents, keyFault } = frame;
    // Until its union is decided, the key may be one that is dropped, and so may be repeated.
    if (keyFault && !contents) frame.isInDoubt = true;
    else if (keyFault)
      this.suspect(frame, this.path, keyFault === "repeated" ? "duplicate_key" : undefined);
    if (!memberCodec || frame.isInDoubt) return;
    let value: unknown = NOTHING;
    if (!closed?.contents || this.mayReread(span.end - span.start)) {
      const text = this.text.slice(span.start, span.end);
      if (text === "null" && contents!.skipsNull?.()) return;
      value = decodePart(memberCodec, text, this.path, this.options, frame.shape!.skips);
    }
    if (value === FAILED) this.suspect(frame, this.path);
    else if (value === LEFT_OUT) frame.leftOut++;
    else if (value === NOTHING) frame.isInDoubt = !!closed?.isInDoubt;
    else this.show(frame, this.finished.merge(value, closed?.isInDoubt ? NOTHING : closed?.shown));
  }

  private mayReread(length: number): boolean {
    if (this.reread + length > FREE_REREADING + MOST_REREADING * this.wholeUpTo) return false;
    this.reread += length;
    return true;
  }

  /**
   * Has the whole codec judge a part that seems not to fit, in the text up to `end`. `closer` ends
   * the value that is open there. If the codec does not agree, the frame is judged when it closes.
   */
  private suspect(
    frame: Frame | undefined,
    path: readonly PathKey[],
    code?: string,
    end = this.wholeUpTo,
    closer = "",
  ): void {
    if (frame) frame.isInDoubt = true;
    else this.isRootInDoubt = true;
    // Under "last", a later member with the same key may still put it right.
    if (this.failure || this.options.duplicateKeys === "last" || !this.mayReread(end)) return;
    const closers = this.frames.map(({ type }) => (type === ARRAY ? "]" : "}")).reverse();
    const text = this.textUpTo(end) + closer + closers.join("");
    this.failure = failureAt(this.codec, text, path, code, this.options);
    if (this.failure) this.feed.stopped = true;
  }
}
