import type { Fields } from "@twoway/core/internal";

/** Takes the members with some keys out of objects, and is quickest where they come in that order. */
export class KeyOrder {
  private indexes: Map<string | undefined, number> | undefined = undefined;

  /** It has no holes, through which an index on `Object.prototype` would show. */
  private readonly blank: readonly unknown[];

  constructor(private readonly keys: readonly (string | undefined)[]) {
    this.blank = Array.from(keys, () => undefined);
  }

  /**
   * The own, enumerable member for each key, or `undefined`. Among hundreds of hidden classes, `for…in`
   * reads a member several times as fast as a look-up by name. Keys before index `first` are not read.
   */
  gather(holder: Fields, first = 0): unknown[] {
    const members = this.blank.slice();
    let next = 0;
    for (const key in holder) {
      if (!Object.prototype.hasOwnProperty.call(holder, key)) break;
      const index = this.indexOf(key, next);
      if (index < 0) continue;
      if (index >= first) members[index] = holder[key];
      next = index + 1;
    }
    return members;
  }

  /** The index of a key, or -1. `guess` is tried first. */
  indexOf(key: string, guess: number): number {
    const { keys } = this;
    return guess < keys.length && keys[guess] === key ? guess : this.find(key);
  }

  private find(key: string): number {
    this.indexes ??= new Map(this.keys.map((known, index) => [known, index]));
    return this.indexes.get(key) ?? -1;
  }
}
