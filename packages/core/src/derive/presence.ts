// Object codecs whose fields are made optional, or required.
import { mapDeclared } from "./rebuild.js";
import { cannotKeep, fieldsOfRule, namesGiven, requireFields, reshape } from "./reshape.js";
import type { AnyObjectCodec } from "./types.js";
import type { FieldCodecs, ObjectCodec } from "../codecs/object/types.js";
import { quote } from "../issues/describe-value.js";
import { asCodec, childOf } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import { fieldNode } from "../model/field.js";
import type { Fields, Marks } from "../model/layout.js";
import type { Node, ObjectNode } from "../model/node.js";
import type { RuleDefinition } from "../model/step.js";
import { keepsTypedAtOnce, layersOf } from "../model/unwrap.js";
import type { Remarked } from "../modifiers/types.js";
import { getField } from "../values/objects.js";

/** The object with `change` applied to each field's codec and marks. */
export function mapFields(
  object: ObjectNode,
  change: (codec: Node, marks: Marks, name: string) => Node,
  rest = object.settings.rest,
): Node {
  return mapDeclared(
    object,
    (field, name) =>
      field.kind === "field" ? change(field.inner, field.marks, name) : change(field, {}, name),
    rest,
  );
}

/** A field that may be absent, and then gets no default. */
export function optionalField(codec: Node, marks: Marks): Node {
  const kept = Object.entries(marks).filter(([name]) => name !== "default");
  return fieldNode(codec, { ...Object.fromEntries(kept), optional: true });
}

/** Wraps a rule so that it runs only when all of its originally required fields are present. */
function whenPresent(rule: RuleDefinition, needed: () => readonly string[]): RuleDefinition {
  const ready = (value: unknown): boolean =>
    needed().every((name) => getField((value ?? {}) as Fields, name) !== undefined);
  const waiting: RuleDefinition = {
    bind(codec) {
      const step = rule.bind(codec);
      return {
        ...step,
        rule: waiting,
        apply: (value, ...rest) => (ready(value) ? step.apply(value, ...rest) : value),
        applyToBroken(input, run, node) {
          if (ready(run.broken?.value)) step.applyToBroken?.(input, run, node);
        },
      };
    },
  };
  return waiting;
}

/** `mapFields` for the fields that `keys` names, or for all where there is no list. */
function mapNamed(
  where: string,
  keys: unknown,
  change: (codec: Node, marks: Marks, name: string) => Node,
): (object: ObjectNode) => Node {
  const named = keys === undefined ? undefined : namesGiven(where, keys);
  return (object) => {
    requireFields(where, object, named ?? []);
    return mapFields(object, (codec, marks, name) =>
      named?.has(name) === false ? fieldNode(codec, marks) : change(codec, marks, name),
    );
  };
}

/** `F`, with the fields `K` taken from `Changed`. */
export type SomeFields<F, Changed, K> = {
  [P in keyof F]: P extends K ? Changed[P & keyof Changed] : F[P];
};

/** The fields of `partial`. */
export type PartialFields<F extends FieldCodecs> = {
  [K in keyof F]: Remarked<F[K], Exclude<F[K]["~marks"], "default"> | "optional">;
};

/** The fields of `required`. */
export type RequiredFields<F extends FieldCodecs> = {
  [K in keyof F]: Remarked<F[K], Exclude<F[K]["~marks"], "optional">>;
};

/**
 * The object with these fields optional. They get no default.
 *
 * @example
 * const User = t.object({ name: t.string, age: t.int });
 * t.is(t.partial(User, ["age"]), { name: "Ada" }); // => true
 */
export function partial<C extends AnyObjectCodec, const K extends keyof C["~fields"]>(
  codec: C,
  keys: readonly K[],
): ObjectCodec<SomeFields<C["~fields"], PartialFields<C["~fields"]>, K>, C["~options"]>;
/**
 * The object with every field optional. It fills no default. A rule is kept if it names its
 * `fields`, and runs when those that were required are there.
 *
 * @example
 * const User = t.object({ name: t.string, age: t.int });
 * t.is(t.partial(User), {}); // => true
 */
export function partial<C extends AnyObjectCodec>(
  codec: C,
): ObjectCodec<PartialFields<C["~fields"]>, C["~options"]>;
export function partial(codec: AnyObjectCodec, keys?: unknown): AnyObjectCodec {
  const wasRequired = new Set<string>();
  const loosen = (inner: Node, marks: Marks, name: string): Node => {
    if (!marks.optional || marks.default) wasRequired.add(name);
    return optionalField(inner, marks);
  };
  return asCodec(
    reshape(childOf(codec, "partial"), {
      where: "partial",
      object: mapNamed("partial", keys, loosen),
      rule(step) {
        const fields = fieldsOfRule(step);
        if (!fields) throw cannotKeep("partial", step, undefined);
        // A getter's field is known only at first use.
        return whenPresent(step.rule, () => fields.filter((name) => wasRequired.has(name)));
      },
    }),
  );
}

const fallsBackToAbsent = (codec: Node): boolean =>
  layersOf(codec, keepsTypedAtOnce).some(
    (node) => node.kind === "fallback" && node.value === undefined,
  );

/**
 * The object with these fields no longer optional.
 *
 * @example
 * const User = t.object({ name: t.string, age: t.optional(t.int) });
 * t.is(t.required(User, ["age"]), { name: "Ada" }); // => false
 */
export function required<C extends AnyObjectCodec, const K extends keyof C["~fields"]>(
  codec: C,
  keys: readonly K[],
): ObjectCodec<SomeFields<C["~fields"], RequiredFields<C["~fields"]>, K>, C["~options"]>;
/**
 * The object with no optional field. Defaults and rules are kept.
 *
 * @example
 * const User = t.object({ age: t.optional(t.int) });
 * t.is(t.required(User), {}); // => false
 */
export function required<C extends AnyObjectCodec>(
  codec: C,
): ObjectCodec<RequiredFields<C["~fields"]>, C["~options"]>;
export function required(codec: AnyObjectCodec, keys?: unknown): AnyObjectCodec {
  const tighten = (inner: Node, marks: Marks, name: string): Node => {
    if (!fallsBackToAbsent(inner)) return fieldNode(inner, { ...marks, optional: false });
    throw new DefinitionError(`required: the field ${quote(name)} falls back to being absent`);
  };
  return asCodec(
    reshape(childOf(codec, "required"), {
      where: "required",
      object: mapNamed("required", keys, tighten),
      rule: (step) => step.rule,
    }),
  );
}
