import type { Composer, Specimen } from "./random-codec.js";
import { KEYS, randomJson } from "./random-values.js";
import type { Random } from "./random.js";
import * as t from "../index.js";

export interface RandomField {
  readonly name: string;
  readonly codec: t.AnyField;
  readonly source: string;
  /** Gives `undefined` for an absent field. */
  readonly make: Specimen["make"];
}

const NAMINGS = ["snake_case", "kebab-case", "PascalCase", "SCREAMING_SNAKE_CASE"] as const;

function randomField(composer: Composer, name: string): RandomField {
  const { random, child } = composer;
  if (random.chance(0.05)) {
    const inner = objectOf(composer, [{ name: `${name}Inner`, ...child() }], false);
    return {
      name,
      codec: t.inline(inner.codec as t.Codec<unknown, object>),
      source: `inline(${inner.source})`,
      make: inner.make,
    };
  }
  const inner = child();
  let field: RandomField = { name, ...inner };
  const modify = (label: string, codec: t.AnyField, make = field.make): void => {
    field = { name, codec, source: `${label}(${field.source})`, make };
  };
  const or =
    (...others: unknown[]): Specimen["make"] =>
    (random) =>
      random.chance(0.4) ? random.pick(others) : inner.make(random);
  const choice = random.below(10);
  if (choice < 2) modify("optional", t.optional(inner.codec), or(undefined));
  else if (choice === 2) modify("nullish", t.nullish(inner.codec), or(undefined, null));
  else if (choice === 3) modify("withDefault", t.withDefault(inner.codec, inner.make(random)));
  else if (choice === 4 && composer.callbacks) {
    const value = inner.make(random);
    const filled = t.withDefault(inner.codec, () => value, { onNull: true });
    const make: Specimen["make"] = (random) => {
      const made = inner.make(random);
      return t.encode(inner.codec, made) === null ? value : made;
    };
    if (t.encode(inner.codec, value) !== null) modify("withDefaultOnNull", filled, make);
  }
  if (random.chance(0.15)) {
    const aliases = random.chance(0.5) ? [`old ${name}`] : [];
    modify(
      aliases.length ? "renameWithAlias" : "rename",
      t.rename(`wire ${name}`, field.codec, { aliases }),
    );
  }
  return field;
}

export function randomFields(composer: Composer, most: number): RandomField[] {
  const names = composer.random.shuffled(KEYS).slice(0, composer.random.below(most + 1));
  return names.map((name) => randomField(composer, name));
}

/** An object, or with `asClass` a class, of these fields and random options. */
export function objectOf(
  { random, child }: Composer,
  fields: readonly RandomField[],
  mayKeep = true,
  asClass = false,
): Specimen {
  const unknownKeys = random.pick([
    "drop",
    "drop",
    "warn",
    "reject",
    mayKeep && !asClass ? "keep" : "drop",
  ] as const);
  const rest = unknownKeys === "keep" && random.chance(0.4) ? child() : undefined;
  const plain = { unknownKeys, ...(random.chance(0.2) && { naming: random.pick(NAMINGS) }) };
  const options = { ...plain, ...(rest && { rest: rest.codec }) };
  const codecs = Object.fromEntries(fields.map((field) => [field.name, field.codec]));
  const listed = fields.map((field) => `${JSON.stringify(field.name)}: ${field.source}`).join(", ");
  const make = (random: Random): object => {
    const entries = fields.map((field) => [field.name, field.make(random)]);
    if (unknownKeys === "keep")
      entries.push(
        ...random.several(2, (index) => [
          `extra${index}`,
          rest ? rest.make(random) : randomJson(random, true),
        ]),
      );
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as object;
  };
  const source = `${asClass ? "classOf" : "object"}({ ${listed} }, ${JSON.stringify(plain)}${rest ? `, rest: ${rest.source}` : ""})`;
  if (!asClass) return { codec: t.object(codecs, options), source, make };
  class Thing {}
  return {
    codec: t.classOf(Thing, codecs, options),
    source,
    make: (random) => Object.setPrototypeOf(make(random), Thing.prototype) as object,
  };
}

/** A class's prototype has a `constructor`, so an instance cannot be without one. */
export const classFields = (fields: readonly RandomField[]): RandomField[] =>
  fields.filter((field) => field.name !== "constructor");

export function randomObject(composer: Composer): Specimen {
  const fields = randomFields(composer, 5);
  const asClass = composer.callbacks && composer.random.chance(0.15);
  return objectOf(composer, asClass ? classFields(fields) : fields, true, asClass);
}
