// The scalar fields that the generated API is made of: a name, a shape, and a maker of values.
import * as s from "../shapes/shape.js";
import { split, type Random } from "./random.js";

/** A shape, with a maker of wire values that fit it. */
export interface Model {
  readonly shape: s.Shape;
  make(random: Random): unknown;
}

export const NOUNS: string[] = split(`account address agent alert approval article asset balance
  batch booking branch budget campaign card carrier cart category channel charge claim comment
  company contact contract coupon course customer delivery deployment device discount dispute
  document driver employee event expense folder invoice job lead lesson licence listing location
  member merchant message meter offer order owner package parcel partner patient payment payout
  plan policy price product profile project quote receipt refund region report request review role
  route schedule seller session shipment site stock store subscription supplier task team tenant
  ticket transfer trip user vehicle vendor visit wallet warehouse`);

const STATES = split(`active archived approved blocked cancelled closed draft expired failed
  in_progress in_review on_hold open paid pending queued refunded rejected scheduled succeeded`);
const PLACES = ["Lisbon", "Gdańsk", "Osaka", "Nairobi", "Toronto", "São Paulo", "Leeds", "Austin"];

const between = (low: number, high: number): s.Rule[] => [
  { name: "min", bound: low },
  { name: "max", bound: high },
];

/** A version 4 UUID, since some libraries check the version. */
const uuid = (random: Random): string =>
  random.uuid().replace(/^(.{14}).(.{4})./, (_, start, middle) => `${start}4${middle}a`);

interface Family {
  /** The last words of the keys that hold such a value. */
  readonly names: string;
  readonly shape: s.Shape;
  /** What a careful author would add. */
  readonly rules?: s.Rule[];
  make(random: Random): unknown;
}

const FAMILIES: readonly Family[] = [
  { names: "id", shape: s.string, rules: [{ name: "uuid" }], make: uuid },
  { names: "id number", shape: s.int, make: (random) => random.int(1, 90_000_000) },
  { names: "key token hash", shape: s.string, make: (random) => random.hex(random.int(8, 32)) },
  {
    names: "code reference",
    shape: s.string,
    rules: [{ name: "pattern", pattern: /^[A-Z0-9]+-\d+$/ }],
    make: (random) => `${random.hex(3).toUpperCase()}-${random.int(100, 99_999)}`,
  },
  {
    names: "name title label",
    shape: s.string,
    rules: [
      { name: "minLength", bound: 1 },
      { name: "maxLength", bound: 200 },
    ],
    make: (random) => random.words(1, 4),
  },
  {
    names: "description note summary reason",
    shape: s.string,
    rules: [{ name: "maxLength", bound: 2000 }],
    make: (random) =>
      random.words(4, 16) + (random.chance(0.15) ? `\n"${random.words(1, 3)}"` : ""),
  },
  {
    names: "email",
    shape: s.string,
    rules: [{ name: "email" }],
    make: (random) => random.person().email,
  },
  { names: "city place", shape: s.string, make: (random) => random.pick(PLACES) },
  {
    names: "url link",
    shape: s.string,
    make: (random) => `https://example.com/${random.pick(NOUNS)}s/${random.hex(12)}`,
  },
  { names: "at date since", shape: s.string, make: (random) => random.timestamp() },
  {
    names: "count quantity position version",
    shape: s.int,
    rules: between(0, 10_000),
    make: (random) => random.int(0, 250),
  },
  {
    names: "amount total fee rate",
    shape: s.number,
    rules: between(0, 1e6),
    make: (random) => random.int(1, 500_000) / 100,
  },
  { names: "enabled verified visible", shape: s.boolean, make: (random) => random.chance(0.5) },
];

/** A scalar or a short list of them, and the last word of its key. */
export function scalarField(random: Random): { word: string; model: Model } {
  if (random.chance(0.12)) {
    const values = random.shuffled(STATES).slice(0, random.int(2, 8));
    const word = random.pick(split("status state kind stage"));
    return { word, model: { shape: s.enumOf(values), make: (data) => data.pick(values) } };
  }
  if (random.chance(0.05)) {
    const make = (data: Random) => data.some(0, 4, () => data.words(1, 1));
    return { word: random.pick(split("tags labels")), model: { shape: s.array(s.string), make } };
  }
  const { names, shape, rules, make } = random.pick(FAMILIES);
  return {
    word: random.pick(split(names)),
    model: { shape: rules && random.chance(0.3) ? s.withRules(shape, ...rules) : shape, make },
  };
}
