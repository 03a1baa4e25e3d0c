import { Abort, Source, type Draft, type Location, type PathKey } from "@twoway/core/internal";
import {
  buildValue,
  choose,
  DEFAULT_MAX_DEPTH,
  findOffsets,
  Grammar,
  JsonSyntaxError,
  locateOffsets,
  parseNatively,
  shiftLocation,
  toDouble,
  type Holder,
} from "@twoway/parser/internal";
import type { ParseOptions } from "../options.js";
import { collectDigits, type DigitTable } from "./digits.js";
import { LongNumbers } from "./long-numbers.js";

/** Where a text stands in a larger input. */
export interface Place {
  /** The path of its root. It counts toward `maxDepth`. */
  readonly path?: readonly PathKey[] | undefined;
  /** The location of its first character. */
  readonly origin?: Location | undefined;
}

/** The draft for text that cannot be read. With `discreet` it holds no piece of it, nor any key. */
export function syntaxDraft(error: JsonSyntaxError, place: Place, discreet: boolean): Draft {
  const { path = [], origin } = place;
  return {
    code: error.code,
    message: discreet ? error.summary : error.reason,
    params: error.params,
    path: discreet ? [...path] : [...path, ...error.path],
    location: origin ? shiftLocation(error.location, origin) : error.location,
  };
}

/** A text as plain values, with what they cannot hold. All that few calls need is worked out late. */
export class ParsedText extends Source {
  readonly value: unknown;
  repeats: Map<object, Set<string>> | undefined = undefined;
  private readonly keepFirst: boolean;
  private readonly top: unknown[];
  private table: DigitTable | undefined = undefined;
  private longNumbers: LongNumbers | undefined = undefined;

  /** Throws a `JsonSyntaxError`. */
  constructor(
    private readonly text: string,
    private readonly options: ParseOptions,
    private readonly place: Place,
  ) {
    super();
    const policy = choose("duplicateKeys", options.duplicateKeys, ["reject", "first", "last"]);
    const outerDepth = place.path?.length ?? 0;
    this.keepFirst = policy === "first";
    let value =
      (options.syntax ?? "json") === "json"
        ? parseNatively(text, (options.maxDepth ?? DEFAULT_MAX_DEPTH) - outerDepth)
        : undefined;
    if (value === undefined) {
      const grammar = new Grammar(text, options, outerDepth);
      grammar.transientErrors = true;
      value = buildValue(grammar, {
        number: () => toDouble(grammar.raw()),
        repeat: (holder, key) => {
          if (policy === "reject") {
            this.repeats ??= new Map();
            this.repeats.set(holder, (this.repeats.get(holder) ?? new Set<string>()).add(key));
          }
          return !this.keepFirst;
        },
      });
    }
    this.value = value;
    this.top = [value];
  }

  get rounded(): boolean {
    return (this.longNumbers ??= new LongNumbers(this.text)).rounded;
  }

  digits(holder: object | undefined, key: PathKey | undefined): string | undefined {
    const { options, top } = this;
    const number = (holder as Holder | undefined)?.[key!];
    if (!this.table && (options.syntax ?? "json") === "json" && typeof number === "number") {
      const digits = (this.longNumbers ??= new LongNumbers(this.text)).spelling(number);
      if (digits) return digits;
    }
    try {
      this.table ??= collectDigits(
        new Grammar(this.text, options),
        top,
        this.keepFirst,
        options.maxDigits,
      );
    } catch (error) {
      // A hexadecimal number is held to `maxDigits` before it is turned into decimal digits.
      if (!(error instanceof JsonSyntaxError)) throw error;
      throw new Abort(syntaxDraft(error, this.place, false));
    }
    return this.table.get(top)?.[0] ?? this.table.get(holder!)?.[key!];
  }

  locate(drafts: readonly Draft[]): void {
    const { text, place } = this;
    const unplaced = drafts.filter((draft) => !draft.location);
    const targets = unplaced.map(({ path, atKey, code }) => ({
      path: path.slice(place.path?.length),
      part: code === "duplicate_key" ? ("repeat" as const) : atKey ? ("key" as const) : undefined,
    }));
    const offsets = findOffsets(text, targets, this.options.syntax, this.keepFirst);
    locateOffsets(text, offsets).forEach((location, index) => {
      unplaced[index]!.location = place.origin ? shiftLocation(location, place.origin) : location;
    });
  }
}
