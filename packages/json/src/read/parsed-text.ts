import { limitSize, SideTable } from "@twoway/core/internal";
import type { Draft, PathKey, Embedding, Run } from "@twoway/core/internal";
import {
  buildValue,
  choose,
  DEFAULT_MAX_DEPTH,
  detach,
  Grammar,
  hexDigits,
  locatePaths,
  numberText,
  parseNatively,
  toDouble,
  type Holder,
} from "@twoway/parser/internal";
import type { ParseOptions } from "../options.js";
import { longNumbersIn } from "./long-numbers.js";
import { collectDigits, collectKeys, type DigitTable, type KeyTable } from "./reread.js";
import { mayHaveRounded } from "./rounding.js";

const isStrict = ({ syntax = "json" }: ParseOptions): boolean => syntax === "json";

/** A text's plain values, and its side table. What few calls need is computed on demand. */
export class ParsedText extends SideTable {
  readonly value: unknown;
  repeats: Map<object, Set<string>> | undefined = undefined;
  /** Whether some key's later value has replaced an earlier one. */
  private replaced = false;
  private table: DigitTable | undefined = undefined;
  private keys: KeyTable | undefined = undefined;
  private longNumbers: Map<number, string> | undefined = undefined;
  private rounds: boolean | undefined = undefined;

  /** Throws a `JsonSyntaxError`. */
  constructor(
    private readonly text: string,
    private readonly options: ParseOptions,
    private readonly embedding: Embedding = {},
  ) {
    super();
    const policy = choose("duplicateKeys", options.duplicateKeys, ["reject", "first", "last"]);
    const outerDepth = embedding.path?.length ?? 0;
    const maxDepth = (options.maxDepth ?? DEFAULT_MAX_DEPTH) - outerDepth;
    this.value = isStrict(options) ? parseNatively(text, maxDepth) : undefined;
    if (this.value !== undefined) return;

    const grammar = new Grammar(text, options, outerDepth);
    grammar.transientErrors = true;
    this.value = buildValue(grammar, {
      number: () => toDouble(grammar.raw()),
      repeat: (holder, key) => {
        if (policy === "reject") {
          this.repeats ??= new Map();
          this.repeats.set(holder, (this.repeats.get(holder) ?? new Set<string>()).add(key));
        }
        return (this.replaced = policy !== "first");
      },
    });
  }

  get rounded(): boolean {
    return (this.rounds ??= mayHaveRounded(this.text));
  }

  digits(holder: object | undefined, key: PathKey | undefined, run: Run): string | undefined {
    const { text, options } = this;
    const number = (holder as Holder | undefined)?.[key!];
    if (!this.table && isStrict(options) && typeof number === "number") {
      const digits = (this.longNumbers ??= longNumbersIn(text)).get(Math.abs(number));
      if (digits) return detach(number < 0 ? "-" + digits : digits);
    }
    this.table ??= collectDigits(new Grammar(text, options), this, !this.replaced);
    const spelling = this.table.get(this)?.["value"] ?? this.table.get(holder!)?.[key!];
    if (!spelling) return undefined;
    // `maxDigits` is enforced on a hexadecimal number before it is turned into decimal digits.
    const length = hexDigits(spelling);
    if (length > 0) limitSize(length, run);
    return numberText(spelling);
  }

  override keysOf(holder: object): string[] | undefined {
    this.keys ??= collectKeys(new Grammar(this.text, this.options), this, !this.replaced);
    return this.keys.get(holder);
  }

  locate(drafts: readonly Draft[]): void {
    const { path: outer, shift } = this.embedding;
    const targets = drafts.map(({ path, atKey, code }) => ({
      path: outer ? path.slice(outer.length) : path,
      atKey: atKey || code === "duplicate_key",
    }));
    const grammar = new Grammar(this.text, this.options);
    locatePaths(grammar, targets, !this.replaced).forEach((location, index) => {
      drafts[index]!.location ??= shift?.(location) ?? location;
    });
  }
}
