// Object codecs with more fields, or fewer.
import { cannotKeep, fieldsOfRule, reshape, withFields } from "./reshape.js";
import type { AnyObjectCodec } from "./types.js";
import { declareFields } from "../codecs/object/object.js";
import type { Checked, FieldCodecs, ObjectCodec } from "../codecs/object/types.js";
import { quote } from "../issues/describe-value.js";
import { asCodec, childOf } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import type { Node } from "../model/node.js";
import type { Flat } from "../types/codec.js";

/** The object with more fields, and its options and rules. A field of the same name is replaced. */
export function extend<C extends AnyObjectCodec, F extends FieldCodecs>(
  codec: C,
  fields: F & Checked<F>,
): ObjectCodec<Flat<Omit<C["~fields"], keyof F> & F>, C["~options"]> {
  const added = declareFields(fields);
  return asCodec(
    reshape(childOf(codec, "extend"), {
      where: "extend",
      object: (object) => withFields(object, new Map([...object.declared, ...added])),
      rule: (step) => step.rule,
    }),
  );
}

function select(where: "pick" | "omit", codec: unknown, keys: readonly PropertyKey[]): Node {
  if (!Array.isArray(keys)) throw new DefinitionError(`${where}: expected a list of field names`);
  const named = new Set(keys.map(String));
  const stays = (name: string): boolean => named.has(name) === (where === "pick");
  return reshape(childOf(codec, where), {
    where,
    object(object) {
      for (const name of named) {
        if (!object.declared.has(name))
          throw new DefinitionError(`${where}: there is no field ${quote(name)}`);
      }
      return withFields(object, new Map([...object.declared].filter(([name]) => stays(name))));
    },
    rule(step) {
      const fields = fieldsOfRule(step);
      if (fields?.every(stays)) return step.rule;
      throw cannotKeep(
        where,
        step,
        fields?.find((name) => !stays(name)),
      );
    },
  });
}

/** The object with only these fields. A rule is kept if it names its `fields`, and they all stay. */
export function pick<C extends AnyObjectCodec, const K extends keyof C["~fields"]>(
  codec: C,
  keys: readonly K[],
): ObjectCodec<Pick<C["~fields"], K>, C["~options"]> {
  return asCodec(select("pick", codec, keys));
}

/** The object without these fields. A rule is kept if it names its `fields`, and they all stay. */
export function omit<C extends AnyObjectCodec, K extends keyof C["~fields"]>(
  codec: C,
  keys: readonly K[],
): ObjectCodec<Omit<C["~fields"], K>, C["~options"]> {
  return asCodec(select("omit", codec, keys));
}
