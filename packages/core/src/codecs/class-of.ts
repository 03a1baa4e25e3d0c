import { convertNode } from "./convert.js";
import { declareFields, objectNode, settingsOf } from "./object/object.js";
import type {
  Checked,
  UnlessGetter,
  FieldCodecs,
  ObjectEncoded,
  ObjectOptions,
  ObjectTyped,
} from "./object/types.js";
import { cleanTyped } from "../clean/cleaner.js";
import { constructorThrew, unkeptKey, unsettableField } from "../issues/catalogue/callbacks.js";
import { anInstanceOf } from "../issues/catalogue/types.js";
import { failWith, runCallback } from "../model/callback.js";
import { idOf, type CallbackOptions } from "../model/callback-id.js";
import { checkOptions } from "../model/check-options.js";
import { asCodec } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import type { Fields } from "../model/layout.js";
import { CALLBACK } from "../model/traits.js";
import type { CodecMembers, Input } from "../types/codec.js";
import type { Ctx } from "../types/ctx.js";
import { getField, setOwn } from "../values/objects.js";
import type { OptionsOf } from "../types/options.js";

/** Options for `classOf`. */
export interface ClassOptions<T, F extends FieldCodecs> extends ObjectOptions, CallbackOptions {
  /** Builds the instance. Without it, the constructor gets no arguments and the fields are set. */
  readonly create?: (fields: ObjectTyped<F, unknown>, ctx: Ctx) => T;
}

/** The codec that `classOf` gives. */
export interface ClassCodec<T, F extends FieldCodecs, O = ObjectOptions> extends CodecMembers {
  readonly "~typed": T;
  readonly "~encoded": ObjectEncoded<F, O>;
  readonly "~input": T;
  readonly "~marks": never;
  readonly "~class": T;
  readonly "~fields": F;
  readonly "~options": O;
  readonly "~parts": F[keyof F];
}

/** A class whose constructor is private or protected. Its `create` says what it builds. */
type PrivateClass<T> = { readonly prototype: T; readonly name: string };

/** Requires each field that is a public property to accept that property's type. */
type Readable<T, F extends FieldCodecs> = {
  [K in keyof F & keyof T]: T[K] extends Input<F[K]>
    ? unknown
    : { readonly "~typed": T[K]; readonly "~marks": "optional" };
};

/** Calls the constructor with no arguments, and sets the fields, through setters where it has them. */
function construct(
  Class: new () => Fields,
  declared: Iterable<string>,
  fields: Fields,
  ctx: Ctx,
): Fields {
  let instance: Fields;
  try {
    instance = new Class();
  } catch (cause) {
    return failWith(ctx, constructorThrew(cause));
  }
  // An absent field stays absent, even where the class gives it a first value.
  for (const name of declared) {
    if (!Object.hasOwn(fields, name) && getField(instance, name) !== undefined) {
      Reflect.set(instance, name, undefined);
    }
  }
  const names = new Set(declared);
  const getters: string[] = [];
  for (const [name, value] of Object.entries(fields)) {
    // An undeclared key that is kept must not call a setter or shadow a method.
    if (!names.has(name) && name in instance) failWith(ctx, unkeptKey(name));
    const isShadowing = name in Object.prototype && getField(instance, name) === undefined;
    if (isShadowing || !names.has(name)) setOwn(instance, name, value);
    else if (!Reflect.set(instance, name, value)) getters.push(name);
  }
  // A computed field needs no setter, as long as its getter returns the decoded value.
  for (const name of getters) {
    if (!Object.is(instance[name], fields[name])) {
      failWith(ctx, unsettableField(name));
    }
  }
  return instance;
}

/**
 * An object on the wire, and a real instance of `Class` when typed. Encoding reads getters too.
 *
 * @example
 * class Point {
 *   x = 0;
 *   y = 0;
 * }
 * const PointCodec = t.classOf(Point, { x: t.number, y: t.number });
 * t.parseOrThrow(PointCodec, '{"x":1,"y":2}') instanceof Point; // => true
 */
export function classOf<
  T extends object,
  F extends FieldCodecs,
  const O extends ObjectOptions = ObjectOptions,
>(
  given: (abstract new (...args: never[]) => T) | PrivateClass<NoInfer<T>>,
  fields: F & Checked<F> & NoInfer<UnlessGetter<F, Readable<T, F>>>,
  options?: OptionsOf<O, unknown> & ClassOptions<T, F>,
): ClassCodec<T, F, O> {
  const Class = given as abstract new (...args: never[]) => T;
  if (typeof Class !== "function") throw new DefinitionError("classOf: expected a class");
  checkOptions(options, ["create", "id"]);
  const declared = declareFields(fields);
  const names = [...declared.keys()];
  const create =
    options?.create ??
    ((values: Fields, ctx: Ctx) =>
      construct(Class as unknown as new () => Fields, names, values, ctx));
  return asCodec(
    convertNode(objectNode(declared, settingsOf(options)), {
      gives: "any",
      name: "class",
      expected: anInstanceOf(Class.name),
      Class,
      callbacks: options?.create ? [options.create] : [],
      ...idOf("classOf", options),
      traits: CALLBACK,
      is: (value) => value instanceof Class,
      toTyped: (value, run, node) => runCallback(create, value, run, node),
      fromTyped: cleanTyped,
      toBase: (value) => value,
    }),
  );
}
