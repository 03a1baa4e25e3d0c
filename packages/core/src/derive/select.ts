// Object codecs with fewer fields.
import {
  cannotKeep,
  fieldsOfRule,
  namesGiven,
  requireFields,
  reshape,
  withFields,
} from "./reshape.js";
import type { AnyObjectCodec } from "./types.js";
import type { ObjectCodec } from "../codecs/object/types.js";
import { asCodec, childOf } from "../model/define.js";
import type { Node } from "../model/node.js";

function select(where: "pick" | "omit", codec: unknown, keys: readonly PropertyKey[]): Node {
  const named = namesGiven(where, keys);
  const stays = (name: string): boolean => named.has(name) === (where === "pick");
  return reshape(childOf(codec, where), {
    where,
    object(object) {
      requireFields(where, object, named);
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

/**
 * The object with only these fields. A rule is kept if it names its `fields`, and they all stay.
 *
 * @example
 * const User = t.object({ id: t.int, name: t.string });
 * t.decodeOrThrow(t.pick(User, ["id"]), { id: 7, name: "Ada" }); // => { id: 7 }
 */
export function pick<C extends AnyObjectCodec, const K extends keyof C["~fields"]>(
  codec: C,
  keys: readonly K[],
): ObjectCodec<Pick<C["~fields"], K>, C["~options"]> {
  return asCodec(select("pick", codec, keys));
}

/**
 * The object without these fields. A rule is kept if it names its `fields`, and they all stay.
 *
 * @example
 * const User = t.object({ id: t.int, name: t.string });
 * t.decodeOrThrow(t.omit(User, ["id"]), { name: "Ada" }); // => { name: "Ada" }
 */
export function omit<C extends AnyObjectCodec, K extends keyof C["~fields"]>(
  codec: C,
  keys: readonly K[],
): ObjectCodec<Omit<C["~fields"], K>, C["~options"]> {
  return asCodec(select("omit", codec, keys));
}
