// Each path in a value has its own random generator, so that one part can be regenerated alone.
import type { PathKey } from "@twoway/core/internal";

function mix(seed: number, text: string): number {
  let state = seed;
  for (let index = 0; index <= text.length; index++) {
    state = Math.imul(state ^ (text.charCodeAt(index) || 0x9e37), 0x85ebca6b);
    state = Math.imul(state ^ (state >>> 15), 0xc2b2ae35);
    state ^= state >>> 13;
  }
  return state;
}

/** State shared by all paths of one value. */
export interface Attempt {
  /** How often each path has been regenerated, keyed by the path as JSON. */
  readonly retries: Map<string, number>;
  /** The value holds a file, which text cannot. */
  files: boolean;
}

export class PathRandom {
  /** Asks for the simplest value: no optional field, an empty list, a zero. */
  readonly minimal: boolean;
  /** The codec has refused what was made here before. */
  readonly retried: boolean;
  private readonly seed: number;
  private state: number;

  constructor(
    readonly attempt: Attempt,
    readonly path: readonly PathKey[],
    seed: number,
    minimal: boolean,
  ) {
    const retries = attempt.retries.size ? attempt.retries.get(JSON.stringify(path)) : undefined;
    this.state = this.seed = mix(seed, `${path.at(-1)} ${retries}`);
    this.retried = !!retries;
    this.minimal = retries ? retries % 8 === 3 : minimal;
  }

  child(key: PathKey): PathRandom {
    return new PathRandom(this.attempt, [...this.path, key], this.seed, this.minimal);
  }

  /** A generator for the same path, with a new seed. */
  reseeded(minimal = false): PathRandom {
    return new PathRandom(this.attempt, this.path, this.below(2 ** 31), minimal);
  }

  /** From 0 up to, and not including, `count`. */
  below(count: number): number {
    this.state = mix(this.state + 0x9e3779b9, "");
    return Math.floor(((this.state >>> 0) / 2 ** 32) * count);
  }

  chance(probability: number): boolean {
    return this.below(1000) < probability * 1000;
  }

  pick<T>(items: readonly T[]): T | undefined {
    return items[this.below(items.length)];
  }
}
