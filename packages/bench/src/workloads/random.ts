export interface Random {
  /** From `low` to `high`, both included. */
  int(low: number, high: number): number;
  chance(probability: number): boolean;
  pick<T>(choices: readonly T[]): T;
  /** Between `low` and `high` items. */
  some<T>(low: number, high: number, make: (index: number) => T): T[];
  shuffled<T>(items: readonly T[]): T[];
  hex(length: number): string;
  uuid(): string;
  timestamp(): string;
  words(low: number, high: number): string;
  person(): { name: string; email: string };
}

export const split = (words: string): string[] => words.trim().split(/\s+/);

const WORDS = split(`please leave the parcel at back door call before delivery gift wrap
  fragile blue steel cotton lamp desk cable spare large second floor after noon with receipt`);
const GIVEN_NAMES = split("Ada Bruno Chen Dara Emil Farah Goran Hana Ivo Jasmine Kofi Lucia");
const FAMILY_NAMES = split("Abbott Brandt Castillo Dube Eriksen Fontaine Gupta Horvat Ito Novak");

/** A xorshift generator: the same seed gives the same data on every engine. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  const next = (): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const random: Random = {
    int: (low, high) => low + Math.floor(next() * (high - low + 1)),
    chance: (probability) => next() < probability,
    pick: <T>(choices: readonly T[]) => choices[random.int(0, choices.length - 1)] as T,
    some: (low, high, make) => Array.from({ length: random.int(low, high) }, (_, at) => make(at)),
    shuffled: (items) =>
      items
        .map((item) => ({ item, rank: next() }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ item }) => item),
    hex: (length) => random.some(length, length, () => random.int(0, 15).toString(16)).join(""),
    uuid: () => [8, 4, 4, 4, 12].map(random.hex).join("-"),
    timestamp: () => new Date(Date.UTC(2025, 0) + random.int(0, 3e10)).toISOString(),
    words: (low, high) => random.some(low, high, () => random.pick(WORDS)).join(" "),
    person() {
      const name = `${random.pick(GIVEN_NAMES)} ${random.pick(FAMILY_NAMES)}`;
      const mailbox = name.toLowerCase().replace(" ", ".") + random.int(1, 99);
      return { name, email: `${mailbox}@example.com` };
    },
  };
  return random;
}
