import { readInteger } from "./digit-limit.js";
import type { Node } from "./node.js";
import { originalOf } from "./parts.js";
import type { Run } from "./run.js";
import { repeatedKey } from "../issues/catalogue/keys.js";
import type { Draft } from "../issues/draft.js";
import type { PathKey } from "../issues/issue.js";
import { hasFraction, PLAIN_DIGITS } from "../values/digits.js";

/** Whether a codec reads or keeps this key of an object. One that it drops may be repeated. */
function readsKey(node: Node, key: string): boolean {
  if (node.kind === "tagged") return key === node.key;
  if (node.kind !== "object") return true;
  const { byWireKey, reserved } = node.layout();
  const field = byWireKey.get(key);
  // An inline field's object reports its own.
  return field ? !field.inline : node.settings.unknownKeys === "keep" && !reserved.has(key);
}

/**
 * The side table of a parsed text: what its plain values cannot hold, such as exact digits and
 * repeated keys. The code that consults it is here too, so that bundles that read no text leave it
 * out.
 */
export abstract class SideTable {
  /**
   * The spelling of the number at `holder[key]`, or `undefined` where `holder` is not from this
   * text. Where the whole text is one number, it is the answer whatever the arguments.
   * It is asked by `decimal` always, by `bigint` kinds and `json` about numbers beyond the safe
   * range, and about other integers only where `rounded` is set, so it may be worked out late.
   */
  abstract digits(
    holder: object | undefined,
    key: PathKey | undefined,
    run: Run,
  ): string | undefined;
  /** Whether some number may have become an integer by rounding: `1.00000000000000001`, `1e-999`. */
  abstract readonly rounded: boolean;
  /** The keys that each object repeats, where repeats are to be refused and there are any. */
  abstract readonly repeats: ReadonlyMap<object, Iterable<string>> | undefined;
  /**
   * Sets `location` on each draft that has none: at the key where `atKey` is set, else at the value.
   * A path that leads beyond the text points at the last value that it reaches.
   */
  abstract locate(drafts: readonly Draft[]): void;

  /** The keys of an object in the order of the text, or `undefined` where it is not from this text. */
  keysOf?(holder: object, run: Run): Iterable<string> | undefined;

  /** How the text spelled the number being visited. */
  spellingOf(wire: number, run: Run): string | undefined {
    const holder = run.holders[run.depth - 1];
    const digits = this.digits(holder && originalOf(holder, run), run.keys[run.depth - 1], run);
    // A callback may delegate a different number from the one at this path.
    return digits !== undefined && Number(digits) === wire ? digits : undefined;
  }

  /** Whether the number being visited became an integer only by rounding. */
  wasRounded(wire: number, run: Run): boolean {
    const digits = this.rounded ? this.spellingOf(wire, run) : undefined;
    return digits !== undefined && hasFraction(digits);
  }

  /** The number being visited with all its digits, where the text spelled it as a plain integer. */
  integerOf(wire: number, run: Run): bigint | undefined {
    const digits = this.spellingOf(wire, run);
    return digits && PLAIN_DIGITS.test(digits) ? readInteger(digits, run) : undefined;
  }

  /** Reports each key that `node` reads, and that the text repeats in the object just entered. */
  refuseRepeats(node: Node, holder: object, run: Run): void {
    const keys = this.repeats?.get(originalOf(holder, run));
    if (!keys) return;
    for (const key of keys) {
      if (!Object.hasOwn(holder, key) || !readsKey(node, key)) continue;
      run.keys[run.depth - 1] = key;
      run.fail(node, repeatedKey());
    }
  }
}
