// Values are compared as the codec writes them. That is exact for every kind of typed value, and
// ignores differences of spelling in the text.
import {
  asCodec,
  conclude,
  getOwn,
  isPlainObject,
  startRunWithoutWaiting,
  type AnyField,
  type Node,
  type Result,
} from "@twoway/core/internal";
import { Grammar, parseJson, RawNumber, stringifyJson } from "@twoway/parser/internal";
import type { BoundOptions } from "../bind-options.js";
import { readInto } from "../read/plain.js";
import { collectKeys, type KeyTable } from "../read/reread.js";
import { stringifyPlain } from "../write/stringify.js";

const UNLIMITED = { maxBytes: Infinity, maxDepth: Infinity, maxDigits: Infinity } as const;

/**
 * As `parse`, but skips async rules, as encoding does. They only check a value, and never change
 * it.
 */
export function parseSkippingAsync(
  node: Node,
  text: string,
  options: BoundOptions,
): Result<unknown> {
  const run = startRunWithoutWaiting(options);
  return conclude(node, readInto(node, text, run), run);
}

/** Makes and compares wire values: plain JSON, with each number as a `RawNumber`. */
export class WireValues {
  private readonly byContent = new Map<string, number>();
  private readonly byObject = new WeakMap<object, number>();
  private readonly written = new WeakMap<object, { readonly text: string; keys?: KeyTable }>();

  constructor(readonly options: BoundOptions) {}

  /** What a text holds. */
  ofText(text: string): unknown {
    const { syntax, duplicateKeys } = this.options;
    const repeats = duplicateKeys === "first" ? duplicateKeys : "last";
    return parseJson(text, { ...UNLIMITED, syntax, duplicateKeys: repeats, numbers: "raw" });
  }

  /** What the codec writes for a value. Throws a `CodecError`. */
  ofValue(node: Node, value: unknown): unknown {
    const codec = asCodec<AnyField>(node);
    const text = stringifyPlain(codec, value as never, { ...this.options, indent: 0 });
    const wire = parseJson(text, { ...UNLIMITED, numbers: "raw" });
    if (hasMembers(wire)) this.written.set(wire, { text });
    return wire;
  }

  /** Whether two values from `ofValue` are equal, and have their keys in the same order too. */
  identical(a: unknown, b: unknown): boolean {
    const textOf = (wire: unknown): unknown => this.written.get(wire as object)?.text;
    return textOf(a) === textOf(b) && this.same(a, b);
  }

  /** The keys of an object in the order that the codec wrote them. `root` is from `ofValue`. */
  keysOf(object: object, root: unknown): string[] {
    const written = this.written.get(root as object)!;
    written.keys ??= collectKeys(new Grammar(written.text, UNLIMITED), { value: root }, true);
    return written.keys.get(object)!;
  }

  /** As `ofValue`, or `undefined` where the value does not fit. */
  tryValue(node: Node, value: unknown): unknown {
    try {
      return this.ofValue(node, value);
    } catch (error) {
      if ((error as Error | undefined)?.name === "CodecError") return undefined;
      throw error;
    }
  }

  /** What the codec writes for what it reads from a text, or `undefined` where it cannot. */
  reread(node: Node, text: string): unknown {
    const result = parseSkippingAsync(node, text, { ...this.options, maxBytes: Infinity });
    return result.ok ? this.tryValue(node, result.value) : undefined;
  }

  /**
   * A predicate for whether a result of `reread` means the same as `wire`. `undefined` if `wire`
   * itself cannot be read back.
   */
  equivalenceTest(node: Node, wire: unknown): ((reread: unknown) => boolean) | undefined {
    const text = stringifyJson(wire);
    const meaning = this.reread(node, text);
    if (meaning === undefined) return undefined;
    let again: unknown;
    return (reread) =>
      this.same(reread, meaning) ||
      this.agrees(reread, meaning, (again ??= this.reread(node, text)));
  }

  same(a: unknown, b: unknown): boolean {
    return a === b || (typeof a === "object" && this.idOf(a) === this.idOf(b));
  }

  /** A number that equal values share, whatever the order of their keys. Each is worked out once. */
  idOf(wire: unknown): number {
    if (typeof wire !== "object" || wire === null) return this.intern(typeof wire + String(wire));
    if (wire instanceof RawNumber) return this.intern(wire.text);
    let id = this.byObject.get(wire);
    if (id === undefined) {
      const parts = Object.entries(wire).map(([key, item]) => {
        return `${Array.isArray(wire) ? "" : this.idOf(key)}:${this.idOf(item)}`;
      });
      id = this.intern(Array.isArray(wire) ? `[${parts.join()}` : `{${parts.sort().join()}`);
      this.byObject.set(wire, id);
    }
    return id;
  }

  private intern(content: string): number {
    if (!this.byContent.has(content)) this.byContent.set(content, this.byContent.size);
    return this.byContent.get(content)!;
  }

  /**
   * Whether `wire` equals `first`, ignoring parts that the codec writes differently each time, such
   * as salted ciphers. Those are the parts in which `first` and `second` differ.
   */
  private agrees(wire: unknown, first: unknown, second: unknown): boolean {
    if (wire === undefined || this.same(first, second)) return this.same(wire, first);
    if (!hasMembers(first) || !hasMembers(second)) return true;
    if (!hasMembers(wire)) return false;
    return Object.keys({ ...wire, ...first }).every((key) =>
      this.agrees(getOwn(wire, key), getOwn(first, key), getOwn(second, key)),
    );
  }
}

/** Whether a wire value is an object or an array. */
export function hasMembers(wire: unknown): wire is Record<string, unknown> {
  return Array.isArray(wire) || isPlainObject(wire);
}
