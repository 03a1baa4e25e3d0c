// A generated API: many different resources, which share a few parts, as those of one service do.
import * as s from "../shapes/shape.js";
import { NOUNS, scalarField, type Model } from "./api-fields.js";
import { seeded, split, type Random } from "./random.js";
import type { Route } from "./workload.js";

interface Member {
  readonly key: string;
  readonly model: Model;
  /** How often the key is there. Below 1 the field is optional. */
  readonly presence: number;
}

const PAYLOADS_FOR_EACH = 6;
const SHARED_PARTS = 12;
const TAGS = split("card transfer voucher created updated removed email sms push manual import");

const camelCase = (first: string, second: string): string =>
  first + second.charAt(0).toUpperCase() + second.slice(1);

const fieldsOf = (members: readonly Member[]): s.Fields =>
  Object.fromEntries(
    members.map(({ key, model, presence }) => [
      key,
      presence < 1 ? s.optional(model.shape) : model.shape,
    ]),
  );

const valuesOf = (members: readonly Member[], random: Random): object =>
  Object.fromEntries(
    members
      .filter(({ presence }) => random.chance(presence))
      .map(({ key, model }) => [key, model.make(random)]),
  );

const orNull = ({ shape, make }: Model): Model => ({
  shape: s.nullable(shape),
  make: (random) => (random.chance(0.3) ? null : make(random)),
});

/** Designs objects, from a random source of its own. `shared` are the parts that it may reuse. */
function designer(random: Random, shared: readonly Model[]) {
  function member(depth: number): Member {
    const noun = random.pick(NOUNS);
    const { word, model } = scalarField(random);
    const field =
      depth > 0 && random.chance(0.15)
        ? { key: noun, model: part(depth - 1) }
        : { key: word.length > 3 && random.chance(0.4) ? word : camelCase(noun, word), model };
    return {
      key: field.key,
      model: random.chance(0.12) ? orNull(field.model) : field.model,
      presence: random.chance(0.18) ? random.pick([0.2, 0.5, 0.9]) : 1,
    };
  }

  function members(low: number, high: number, depth: number): Member[] {
    const all = random.some(low, high, () => member(depth));
    return [...new Map(all.map((each) => [each.key, each])).values()];
  }

  function object(low: number, high: number, depth: number): Model {
    const own = members(low, high, depth);
    return { shape: s.object(fieldsOf(own)), make: (data) => valuesOf(own, data) };
  }

  function tagged(): Model {
    const tags = random.shuffled(TAGS).slice(0, random.int(2, 5));
    const cases = tags.map((tag) => ({ tag, own: members(2, 6, 0) }));
    return {
      shape: s.tagged(
        "type",
        Object.fromEntries(cases.map(({ tag, own }) => [tag, fieldsOf(own)])),
      ),
      make(data) {
        const { tag, own } = data.pick(cases);
        return { type: tag, ...valuesOf(own, data) };
      },
    };
  }

  function part(depth: number): Model {
    if (shared.length > 0 && random.chance(0.3)) return random.pick(shared);
    return random.chance(0.15) ? tagged() : object(2, 7, depth);
  }

  return { members, object, tagged };
}

/** A resource with a list of rows, which is filled until the text has about 2.5 kB. */
function route(random: Random, shared: readonly Model[]): Route {
  const design = designer(random, shared);
  const head = design.members(5, 16, 2);
  const row = random.chance(0.15) ? design.tagged() : design.object(4, 10, 1);
  const key = `${random.pick(NOUNS)}s`;
  const rows = random.chance(0.3)
    ? s.withRules(s.array(row.shape), { name: "maxLength", bound: 1000 })
    : s.array(row.shape);

  function payload(): string {
    const list: unknown[] = [];
    const value = { ...valuesOf(head, random), [key]: list };
    const size = random.int(1900, 2800);
    do list.push(row.make(random));
    while (JSON.stringify(value).length < size);
    return JSON.stringify(value);
  }

  return {
    shape: s.object({ ...fieldsOf(head), [key]: rows }),
    texts: Array.from({ length: PAYLOADS_FOR_EACH }, payload),
  };
}

export function apiRoutes(count: number): Route[] {
  const random = seeded(7);
  const shared = Array.from({ length: SHARED_PARTS }, () => designer(random, []).object(2, 7, 0));
  return Array.from({ length: count }, () => route(random, shared));
}
