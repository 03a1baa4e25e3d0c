import { A_CHUNK, asCodec, concludeWith, FAILED, SECRET } from "@twoway/core/internal";
import { traitsOf, wrongType } from "@twoway/core/internal";
import type { AnyField, Draft, Node, Result } from "@twoway/core/internal";
import { ChunkDecoder, isJsonInput, JsonSyntaxError } from "@twoway/parser/internal";
import type { ParseOptions } from "../options.js";
import { ValueFinder } from "../read/extract.js";
import { parseAsync } from "../read/parse.js";
import { syntaxDraft } from "../read/syntax-draft.js";
import { NOTHING } from "./contents.js";
import { GrowingValue } from "./growing-value.js";

/** A snapshot that copies at most this many items is always taken. */
const CHEAP_SNAPSHOT = 1024;
/** A larger one is put off until there is a new character for this many items, so time stays linear. */
const ITEMS_PER_CHARACTER = 32;

/** Takes the chunks of one text, and has the value so far and in the end the result. */
export class PartialReader {
  private readonly text: ChunkDecoder;
  private readonly finder: ValueFinder | undefined;
  /** For text that is decoded and measured already, and free of prose. */
  private readonly partOptions: ParseOptions;
  private value: GrowingValue | undefined = undefined;
  private lastSnapshot: unknown = NOTHING;
  private lengthAtSnapshot = 0;
  /** The result for the text up to the end of its root. */
  private result: Result<unknown> | undefined = undefined;

  constructor(
    private readonly node: Node,
    options: ParseOptions,
  ) {
    this.text = new ChunkDecoder(options);
    this.finder = options.extract ? new ValueFinder() : undefined;
    this.partOptions = { ...options, charset: undefined, maxBytes: Infinity, extract: false };
  }

  get hasChanged(): boolean {
    return !!this.value?.hasChanged;
  }

  /** Whether so little text has come since the last snapshot that a new one is not worth its cost. */
  get isSnapshotCostly(): boolean {
    const cost = this.value?.cost ?? 0;
    const characters = this.text.length - this.lengthAtSnapshot;
    return cost > CHEAP_SNAPSHOT && cost > characters * ITEMS_PER_CHARACTER;
  }

  /** The value so far, or `NOTHING` if it is the same as the last time. */
  snapshot(): unknown {
    const value = this.value?.hasChanged ? this.value.snapshot() : this.lastSnapshot;
    this.lengthAtSnapshot = this.text.length;
    return Object.is(value, this.lastSnapshot) ? NOTHING : (this.lastSnapshot = value);
  }

  /** Reads a chunk. Gives the failure if the text can no longer fit. */
  push(chunk: unknown): Result<unknown> | Promise<Result<unknown> | undefined> | undefined {
    const { text, finder } = this;
    if (!isJsonInput(chunk))
      return this.failure({ ...wrongType(A_CHUNK, chunk), path: [], hidden: true });
    let piece: string;
    try {
      piece = text.push(chunk);
    } catch (error) {
      return this.unreadable(error);
    }
    if (!this.value) {
      const start = finder ? finder.find(piece) : 0;
      if (start === undefined) return undefined;
      this.value = new GrowingValue(this.node, text, this.partOptions, start, !!finder);
      piece = text.slice(start);
    }
    const { value } = this;
    const { feed, rootEnd } = value;
    if (feed.stopped) return undefined;
    feed.push(piece);
    if (value.failure) return value.failure;
    if (feed.broken) return this.judge(text.slice(0));
    return value.rootEnd > rootEnd ? this.judge(value.textUpTo(value.rootEnd), value) : undefined;
  }

  /** The result, once the source has no more. */
  async end(): Promise<Result<unknown>> {
    const { text, finder, result, value } = this;
    try {
      text.end();
    } catch (error) {
      return this.unreadable(error);
    }
    if (result && (finder || !/[^ \t\n\r]/.test(text.slice(value!.rootEnd)))) return result;
    const whole = await this.parse(text.slice(0), !!finder);
    return whole.ok && value ? { ...whole, value: value.complete(whole.value) } : whole;
  }

  /**
   * Parses the text so far, and gives the result if that is a failure. `value` is given where it has
   * just ended. Text that seems broken may yet pass: with `extract`, prose may follow a number.
   */
  private async judge(text: string, value?: GrowingValue): Promise<Result<unknown> | undefined> {
    const result = await this.parse(text, !value && !!this.finder);
    if (!result.ok) return result;
    if (value) this.result = { ...result, value: value.complete(result.value) };
    return undefined;
  }

  private parse(text: string, extract: boolean): Promise<Result<unknown>> {
    return parseAsync(asCodec<AnyField>(this.node), text, { ...this.partOptions, extract });
  }

  private unreadable(error: unknown): Result<never> {
    if (!(error instanceof JsonSyntaxError)) throw error;
    return this.failure(syntaxDraft(error, {}, !!(traitsOf(this.node) & SECRET)));
  }

  private failure(draft: Draft): Result<never> {
    return concludeWith(this.node, FAILED, [draft], this.partOptions);
  }
}
