import { reshape, withheldByBoth } from "./reshape.js";
import type { AnyObjectCodec } from "./types.js";
import { fieldsUnder, type NamedFields } from "./wire-names.js";
import { declareFields, objectNode, settingsOf } from "../codecs/object/object.js";
import type { Checked, FieldCodecs, ObjectCodec, ObjectOptions } from "../codecs/object/types.js";
import { asCodec, childOf } from "../model/define.js";
import type { Node, ObjectNode } from "../model/node.js";
import type { Flat } from "../types/codec.js";
import type { OptionsOf } from "../types/options.js";
import { isObject } from "../values/objects.js";

type KeyOptions = "unknownKeys" | "rest";

/** The options `O`, changed by `New`. `unknownKeys` and `rest` replace each other. */
export type ExtendedOptions<O, New> = [keyof New] extends [never]
  ? O
  : Flat<
      Omit<O, keyof New | ([keyof New & KeyOptions] extends [never] ? never : KeyOptions)> & New
    >;

/** What an object's options say of other keys, unless that is the default. */
export type OwnKeyOptions<O> = O extends
  { readonly rest: unknown } | { readonly unknownKeys: "keep" | "warn" | "reject" }
  ? Pick<O, keyof O & KeyOptions>
  : unknown;

/** The fields that `B` brings to `extend`, where that has the options `O`. */
export type AddedFields<B extends AnyObjectCodec, O> = O extends { readonly naming: unknown }
  ? B["~fields"]
  : B["~options"] extends { readonly naming: infer N }
    ? NamedFields<B["~fields"], N>
    : B["~fields"];

/**
 * The fields and rules of two objects. A field of `other` replaces one of the same name. `other` keeps
 * its `naming` for its own fields, and its `unknownKeys` or `rest` wins, unless `options` has them.
 *
 * @example
 * const NewUser = t.object({ name: t.string });
 * const User = t.extend(NewUser, t.object({ id: t.int }));
 * t.decodeOrThrow(User, { name: "Ada", id: 7 }); // => { name: "Ada", id: 7 }
 */
export function extend<C extends AnyObjectCodec, B extends AnyObjectCodec, const O = unknown>(
  codec: C,
  other: B,
  options?: OptionsOf<O, unknown> & ObjectOptions,
): ObjectCodec<
  Flat<Omit<C["~fields"], keyof B["~fields"]> & AddedFields<B, O>>,
  ExtendedOptions<ExtendedOptions<C["~options"], OwnKeyOptions<B["~options"]>>, O>
>;
/** The object with more fields, and its rules. `options` replace those that it has. */
export function extend<
  C extends AnyObjectCodec,
  F extends FieldCodecs,
  const O extends ObjectOptions,
>(
  codec: C,
  fields: F & Checked<F>,
  options: OptionsOf<O, ObjectOptions>,
): ObjectCodec<Flat<Omit<C["~fields"], keyof F> & F>, ExtendedOptions<C["~options"], O>>;
/**
 * The object with more fields, and its options and rules. A field of the same name is replaced.
 *
 * @example
 * const User = t.extend(t.object({ name: t.string }), { id: t.int });
 * t.decodeOrThrow(User, { name: "Ada", id: 7 }); // => { name: "Ada", id: 7 }
 */
export function extend<C extends AnyObjectCodec, F extends FieldCodecs>(
  codec: C,
  fields: F & Checked<F>,
): ObjectCodec<Flat<Omit<C["~fields"], keyof F> & F>, C["~options"]>;
export function extend(
  codec: AnyObjectCodec,
  more: FieldCodecs,
  options: ObjectOptions = {},
): AnyObjectCodec {
  const base = childOf(codec, "extend");
  const given = settingsOf(options);
  const added =
    isObject(more) && "~standard" in more
      ? childOf(more, "extend")
      : objectNode(declareFields(more), settingsOf());

  function merge(a: ObjectNode, b: ObjectNode): Node {
    const naming = "naming" in options ? given.naming : a.settings.naming;
    const fields =
      b.settings.naming && !("naming" in options) ? fieldsUnder(naming, b) : b.declared;
    const { unknownKeys, rest } =
      options.unknownKeys || given.rest
        ? given
        : (b.settings.unknownKeys === "drop" ? a : b).settings;
    return objectNode(new Map([...a.declared, ...fields]), {
      ...a.settings,
      ...withheldByBoth(a, b),
      naming,
      unknownKeys,
      rest,
    });
  }

  const keepingRules = (node: Node, object: (object: ObjectNode) => Node): Node =>
    reshape(node, { where: "extend", object, rule: (step) => step.rule });
  return asCodec(keepingRules(added, (b) => keepingRules(base, (a) => merge(a, b))));
}
