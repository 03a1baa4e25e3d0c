// Matches the flat keys of an input to the keys that one object declares.
import {
  codecsAtKey,
  expectationOf,
  presenceAt,
  takesKeys,
  type Expectation,
  type Presence,
} from "./expectation.js";
import { startsStep, nameIn, splitBrackets, splitFirst, type Split } from "./slot.js";
import { separatorOf, type Style } from "./style.js";

/** `[a.b][c]` is also tried as `a.b[c]`. That copies the key, so only a short one is tried. */
const LONGEST_JOINED = 256;

const withoutCase = (key: string): string => key.toLowerCase();
const lettersOf = (key: string): string => withoutCase(key).replace(/([^_-])[_-](?=[^_-])/g, "$1");

/** Whether the values of a record need keys of their own, so that a dot in its keys nests. */
function valuesNest(value: Expectation): boolean {
  const item = expectationOf(value.lists.flatMap((list) => list.children()));
  return [value.objects, value.records, item.objects, item.records, item.lists].some(
    (some) => some.length,
  );
}

/** The keys that the objects and records at one path accept, as one style spells them. */
export class KeyMatcher {
  /** The tags of `tagged`, which are no object's fields. */
  readonly tags = new Set<string>();
  /** What each declared key holds. */
  private readonly declaredKeys = new Map<string, { expected: Expectation; presence: Presence }>();
  /** The declared keys by their folded spelling, with `undefined` where two share one. */
  private readonly folded = new Map<string, string | undefined>();
  private readonly fold: ((key: string) => string) | undefined;
  private readonly separator: string;
  /** No spelling of a declared key is longer. */
  readonly longest: number = 0;
  /** What the records here hold, and the `rest` of the objects. */
  private readonly recordValues: Expectation;
  private readonly recordsNest: boolean;

  constructor(
    private readonly expected: Expectation,
    private readonly style: Style,
  ) {
    this.separator = separatorOf(style);
    this.fold = style.foldCase ? withoutCase : style.foldNested ? lettersOf : undefined;
    const declared = new Set<string>();
    for (const { layout, tags } of expected.objects) {
      for (const key of layout.byWireKey.keys()) declared.add(key);
      for (const [key] of tags) this.tags.add(key);
    }
    for (const key of this.tags) declared.add(key);
    for (const key of declared) {
      const inside = expectationOf(codecsAtKey(expected, key));
      this.declaredKeys.set(key, { expected: inside, presence: presenceAt(expected, key) });
      const folded = this.fold?.(key) ?? key;
      this.folded.set(folded, this.folded.has(folded) ? undefined : key);
      this.longest = Math.max(this.longest, key.length * (style.foldNested ? 2 : 1));
    }
    this.recordValues = expectationOf([
      ...expected.records.map((record) => record.value),
      ...expected.objects.flatMap(({ rest }) => rest ?? []),
    ]);
    this.recordsNest = valuesNest(this.recordValues);
  }

  /** What may stand under a key. */
  inside(key: string): Expectation {
    return this.declaredKeys.get(key)?.expected ?? this.recordValues;
  }

  presence(key: string): Presence {
    return this.declaredKeys.get(key)?.presence ?? "item";
  }

  /** The declared key that `name` spells. `nested` says that it is one step of a longer key. */
  find(name: string, nested: boolean): string | undefined {
    if (name.length > this.longest) return undefined;
    if (this.declaredKeys.has(name)) return name;
    // A field named `path` or `user` must not pick up the shell's own variable.
    return this.fold && (nested || this.style.foldCase)
      ? this.folded.get(this.fold(name))
      : undefined;
  }

  /**
   * Splits `rest` into a member's key and what follows. `top` is set for the input's top-level
   * object.
   */
  split(rest: string, top: boolean): Split {
    const { separator } = this;
    const bracketed = splitBrackets(rest, separator);
    if (bracketed) {
      const [head, tail] = bracketed;
      const joined = rest.length <= LONGEST_JOINED && this.splitDeclared(head + tail, false);
      // In a record, `[a.b]` is the key "a.b", unless an object in the same union declares that
      // key.
      if (joined && (joined[0].length >= head.length || !this.recordValues.codecs.length))
        return joined;
      return [this.find(head, true) ?? head, tail];
    }
    const name = nameIn(rest, separator);
    const declared = this.splitDeclared(name, top);
    if (declared) return declared;
    if (this.recordsNest) return splitFirst(rest, separator);
    return (this.recordValues.lists.length && this.splitIndex(name)) || [name, ""];
  }

  /**
   * A declared key matches whole, even if it has dots. Otherwise the longest prefix that names a
   * container wins.
   */
  private splitDeclared(name: string, top: boolean): Split | undefined {
    const whole = this.find(name, !top);
    if (whole !== undefined) return [whole, ""];
    for (let at = Math.min(name.length - 1, this.longest); at >= 0; at--) {
      const head = startsStep(name, at, this.separator)
        ? this.find(name.slice(0, at), true)
        : undefined;
      if (head === undefined) continue;
      const inside = this.inside(head);
      if (takesKeys(inside) || inside.lists.length) return [head, name.slice(at)];
    }
    return undefined;
  }

  /** Splits `color[0]`, `color[]` and `COLOR__0`. A dot does not, since `v1.2` is a likely key. */
  private splitIndex(name: string): Split | undefined {
    const index = this.separator === "." ? /\[\d*\]$/ : /(?:\[\d*\]|__\d+)$/;
    const at = name.search(index);
    return at > 0 ? [name.slice(0, at), name.slice(at)] : undefined;
  }
}

const known = /*#__PURE__*/ new WeakMap<Expectation, WeakMap<Style, KeyMatcher>>();

export function keyMatcherFor(expected: Expectation, style: Style): KeyMatcher {
  let byStyle = known.get(expected);
  if (!byStyle) known.set(expected, (byStyle = new WeakMap()));
  let matcher = byStyle.get(style);
  if (!matcher) byStyle.set(style, (matcher = new KeyMatcher(expected, style)));
  return matcher;
}
