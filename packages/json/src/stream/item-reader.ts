import {
  absentOnRoute,
  AN_ARRAY,
  AN_OBJECT,
  ASYNC,
  CALLBACK,
  concludeWith,
  FAILED,
  fastCodeOf,
  SECRET,
  STREAM_PATH,
  traitsOf,
  withHint,
  wrongTypeOnRoute,
  type Draft,
  type Node,
  type PathKey,
  type Embedding,
  type Result,
} from "@twoway/core/internal";
import {
  DEFAULT_MAX_DEPTH,
  firstMistake,
  JsonSyntaxError,
  RouteError,
  shiftLocation,
  type Splitter,
} from "@twoway/parser/internal";
import type { ParseOptions } from "../options.js";
import { parsePlain, parsePlainAsync } from "../read/plain.js";
import { syntaxDraft } from "../read/syntax-draft.js";

function routeDraft({ mismatch, path, location }: RouteError, wantsArray: boolean): Draft {
  const position = { path: [...path], location };
  if (!mismatch) return { ...absentOnRoute(path.at(-1)!), ...position };
  const report = wrongTypeOnRoute(
    mismatch.wanted === "object" ? AN_OBJECT : AN_ARRAY,
    mismatch.type,
  );
  return { ...withHint(report, path.length || !wantsArray ? undefined : STREAM_PATH), ...position };
}

/** Turns each item that a splitter finds, and each mistake, into a result. */
export class ItemReader {
  /** Whether the last result was an error after which the rest of a text cannot be read. */
  cannotContinue = false;
  private readonly traits: number;
  private readonly fastOptions: ParseOptions;

  constructor(
    private readonly node: Node,
    private readonly splitter: Splitter,
    private readonly options: ParseOptions & { readonly format?: string | undefined },
    private readonly at: readonly PathKey[],
  ) {
    this.traits = traitsOf(node);
    const maxDepth = (options.maxDepth ?? DEFAULT_MAX_DEPTH) - at.length - 1;
    this.fastOptions = { ...options, charset: undefined, maxDepth };
  }

  /** The next result, or `undefined` where more of the source is needed. */
  next(): Result<unknown> | Promise<Result<unknown>> | undefined {
    const { node, splitter, options } = this;
    let text: string;
    try {
      if (!splitter.next()) return undefined;
      const result = this.tryFastCode();
      if (result !== FAILED) return result;
      text = splitter.text();
    } catch (error) {
      if (error instanceof RouteError)
        return this.failure(routeDraft(error, options.format !== "entries"));
      if (!(error instanceof JsonSyntaxError)) throw error;
      const discreet = !!(this.traits & SECRET);
      const path = discreet ? this.knownPart(error.path) : [];
      return this.failure(syntaxDraft(error, { path }, discreet));
    }
    const embedding = this.embeddingOfItem();
    // A callback may delegate to a codec with an async rule.
    return this.traits & (ASYNC | CALLBACK)
      ? parsePlainAsync(node, text, options, embedding).then((result) =>
          this.noteIfFatal(result, text),
        )
      : this.noteIfFatal(parsePlain(node, text, options, embedding), text);
  }

  /** The result for a mistake that is not in an item. */
  failure(draft: Draft): Result<never> {
    this.cannotContinue = true;
    return concludeWith(this.node, FAILED, [draft], this.options);
  }

  /**
   * The longest prefix of a path whose keys all come from the `at` option, and so reveal no input.
   */
  private knownPart(path: readonly PathKey[]): readonly PathKey[] {
    const end = path.findIndex((key, index) => typeof key === "string" && key !== this.at[index]);
    return end < 0 ? path : path.slice(0, end);
  }

  private readonly embeddingOfItem = (): Embedding => {
    const origin = this.splitter.window.location();
    return { path: this.splitter.path(), shift: (inside) => shiftLocation(inside, origin) };
  };

  /** Fast code reports only on well-formed text, so the stream can go on after its result. */
  private tryFastCode(): Result<unknown> | typeof FAILED {
    const fast = this.traits & ASYNC ? undefined : fastCodeOf(this.node);
    if (!fast) return FAILED;
    const bytes = this.splitter.bytes();
    // `parse` would detect another encoding from these bytes, but here they are errors.
    if (bytes[0] === 0 || bytes[1] === 0 || bytes[0]! >= 0xfe) return FAILED;
    this.cannotContinue = false;
    return fast.parse(bytes, this.fastOptions, this.node, this.embeddingOfItem);
  }

  /**
   * Sets `cannotContinue` from a result. A `syntax` issue may be about the text inside a
   * `jsonString`, which affects only that item.
   */
  private noteIfFatal(result: Result<unknown>, text: string): Result<unknown> {
    const last = result.ok ? undefined : result.issues.at(-1);
    this.cannotContinue =
      last?.code === "limit"
        ? last.params?.option !== undefined
        : last?.code === "syntax" && !!firstMistake(text, this.options, this.at.length + 1);
    return result;
  }
}
