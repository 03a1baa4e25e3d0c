import { convertNode } from "./convert.js";
import { A_CUSTOM_VALUE } from "../issues/catalogue/types.js";
import { typeOf } from "../issues/describe-value.js";
import { runCallback } from "../model/callback.js";
import { idOf, type CallbackOptions } from "../model/callback-id.js";
import { checkOptions } from "../model/check-options.js";
import { asCodec, childOf } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import { adopt, detachedFork, valueFork } from "../model/forks.js";
import { FAILED, type ConvertNode } from "../model/node.js";
import type { Run } from "../model/run.js";
import { CALLBACK } from "../model/traits.js";
import { isModifier, unwrap } from "../model/unwrap.js";
import { NUMBER, wireTypes } from "../model/wire-types.js";
import { byCompare } from "../rules/by-compare.js";
import type { AnyCodec, Codec, PresentInput } from "../types/codec.js";
import type { Ctx } from "../types/ctx.js";
import { isProgramBigint } from "../values/digits.js";
import { frozenJsonObject } from "../values/frozen-json.js";
import { isPlainObject } from "../values/objects.js";

/** The callbacks of a `custom` codec with the typed side `T`. They may run more than once. */
export interface Converter<C extends AnyCodec, T> extends CallbackOptions {
  /** Makes your value from what the base has read. */
  readonly decode: (value: C["~typed"], ctx: Ctx) => T;
  /** Makes what the base writes from your value. */
  readonly encode: (value: T, ctx: Ctx) => PresentInput<C>;
  /** Recognises your values, for unions and `validate`, and so that `decode` takes an instance. */
  readonly is?: (value: unknown, ctx: Ctx) => boolean;
  /** Orders your values, for `min` and `max`: negative where `a` comes first. */
  readonly compare?: (a: T, b: T) => number;
  /** Keywords of JSON Schema (draft 2020-12), such as a `format`, to add to those of the base. */
  readonly jsonSchema?: Readonly<Record<string, unknown>> | undefined;
}

/**
 * Whether what `encode` made of `value` decodes to a value of the same type and class. Only a
 * primitive is tried: any value can be turned into one, while a container's codec checks its parts.
 */
function readsBackAlike(node: ConvertNode, converted: unknown, value: unknown, run: Run): boolean {
  if (converted === value || Object(converted) === converted) return true;
  const again = node.conversion.toTyped(converted, valueFork(run), node);
  if (again === FAILED || typeOf(again) !== typeOf(value)) return false;
  if (typeOf(again) !== "object" || isPlainObject(again)) return true;
  return Object.prototype.isPrototypeOf.call(Object.getPrototypeOf(again), value as object);
}

/** A `bigint` or a file is what some bases read, so it does not show that a value is typed. */
function isWire(value: unknown, run: Run, { base }: ConvertNode): boolean {
  if (typeof value !== "bigint") return unwrap(base, isModifier).kind === "file";
  return !isProgramBigint(value, run) || !!(wireTypes(base, "decode") & NUMBER);
}

/** Writes a typed value and reads it again, so that the rules of the base run in both directions. */
function throughWire(value: unknown, run: Run, node: ConvertNode): unknown {
  const fork = detachedFork(run);
  fork.lossless = true;
  const wire = node.encode(value, fork);
  fork.lossless = fork.coerce = false;
  const parts = wire === FAILED ? wire : node.base.decode(wire, fork);
  adopt(run, fork);
  return parts === FAILED ? parts : node.conversion.toTyped(parts, run, node);
}

/**
 * A codec for a type of your own. `base` reads and writes the wire, and your pair converts.
 *
 * @example
 * const Tags = t.custom(t.string, {
 *   decode: (text) => text.split(","),
 *   encode: (tags) => tags.join(","),
 * });
 * t.decodeOrThrow(Tags, "red,sale"); // => ["red", "sale"]
 * t.encode(Tags, ["red", "sale"]); // => "red,sale"
 */
export function custom<C extends AnyCodec, T>(
  base: C,
  converter: Converter<C, T>,
): Codec<T, C["~encoded"]> {
  checkOptions(converter, ["decode", "encode", "is", "compare", "id", "jsonSchema"]);
  const { decode, encode, is, compare, jsonSchema } = converter;
  if (typeof decode !== "function" || typeof encode !== "function") {
    throw new DefinitionError("custom: expected a decode and an encode function");
  }
  const node: ConvertNode = convertNode(childOf(base, "custom"), {
    gives: "any",
    name: "custom",
    expected: A_CUSTOM_VALUE,
    traits: CALLBACK,
    callbacks: [decode, encode],
    ...idOf("custom", converter),
    ...(jsonSchema !== undefined && {
      jsonSchema: frozenJsonObject(jsonSchema, "custom: jsonSchema"),
    }),
    compare,
    ...(compare && { bindRange: byCompare }),
    is:
      is &&
      ((value, run) => {
        const verdict = runCallback(is, value, run, node);
        return verdict !== FAILED && !!verdict;
      }),
    toTyped: (value, run, self) => runCallback(decode, value, run, self),
    isWire,
    fromTyped: throughWire,
    toBase(value, run, self) {
      const converted = runCallback(encode, value, run, self);
      // With no `is`, a union also passes in other members' values. Count those as a dropped key,
      // so that another member wins.
      const doubtful = !is && run.decisions && converted !== FAILED;
      if (doubtful && !readsBackAlike(self, converted, value, run)) run.dropped++;
      return converted;
    },
  });
  return asCodec(node);
}
