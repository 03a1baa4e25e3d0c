import { defaulted, unlisted } from "../issues/catalogue/choices.js";
import { asSpelled } from "../issues/catalogue/numbers.js";
import { describeValue, quote, typeOf } from "../issues/describe-value.js";
import type { BuiltInReport } from "../issues/draft.js";
import { checkOptions } from "../model/check-options.js";
import { asCodec, define } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import type { EnumNode, Scalar } from "../model/node.js";
import type { Run } from "../model/run.js";
import type { Codec } from "../types/codec.js";
import { coerceScalar } from "../values/coerce.js";
import type { OptionsOf } from "../types/options.js";

/** A list of values, or a TypeScript enum. */
export type EnumValues = readonly (string | number)[] | Readonly<Record<string, string | number>>;

/** The union of the values in a list or a TypeScript enum. */
type EnumValue<V extends EnumValues> = V extends readonly unknown[]
  ? V[number]
  : V[Exclude<keyof V, number>];

/** Options for `enumOf` and `enumWithDefault`. */
export interface EnumOptions {
  /** Reads a string in any letter case. The listed spelling is what is written. */
  readonly ignoreCase?: boolean;
  /** Maps typed values to wire values. One that is left out is written as itself. */
  readonly wire?: Readonly<Record<string, string | number>>;
}

/** The wire values of the typed values `T`. */
type EnumWire<T, O> = O extends { readonly wire: infer W } ? (T extends keyof W ? W[T] : T) : T;

/** The codec that `literal` gives. */
export interface LiteralCodec<V> extends Codec<V, V> {
  readonly "~literal": V;
}

const isScalar = (value: unknown): boolean =>
  typeof value === "string" ||
  typeof value === "boolean" ||
  value === null ||
  Number.isFinite(value);

/** A `bigint` stands for a long number, and `NaN` has no JSON type. */
const isOfType = (listed: Scalar, value: unknown): boolean =>
  !Number.isNaN(value) && typeOf(listed) === (typeof value === "bigint" ? "number" : typeOf(value));

/** The typed values by their wire values. Throws for a wire value that is no scalar, or is repeated. */
function byWire(entries: EnumNode["entries"]): Map<unknown, Scalar> {
  const toTyped = new Map<unknown, Scalar>();
  for (const { typed, wire } of entries) {
    if (!isScalar(wire)) {
      throw new DefinitionError(`${describeValue(wire)} cannot be a literal or an enum's value`);
    }
    if (toTyped.has(wire))
      throw new DefinitionError(`two enum values are ${quote(wire)} on the wire`);
    toTyped.set(wire, typed);
  }
  return toTyped;
}

function refusal(
  literal: boolean,
  values: readonly Scalar[],
  value: unknown,
  mismatch: boolean,
): BuiltInReport {
  return { ...unlisted(values, value, mismatch && !literal ? "type" : "value"), mismatch };
}

type EnumDescription = Pick<EnumNode, "literal" | "entries" | "ignoreCase" | "fallback">;

/** The codec behind `enumWithDefault`. It is separate, so that other enums do not bundle it. */
export function defaultedEnumNode(description: EnumDescription): EnumNode {
  const { entries, fallback } = description;
  const node = enumNode(
    description,
    // A fallback such as "unknown" beside numbers does not make strings the right type.
    entries.filter(({ typed }) => typed !== fallback || entries.length === 1),
    (report, run) => {
      run.warn(run.draft(node, defaulted(report, fallback!)));
      return fallback;
    },
  );
  return node;
}

/**
 * The codec behind `literal` and `enumOf`. An unlisted wire value has the right type if one of
 * `typical` has that type, and then goes to `onUnlisted`.
 */
export function enumNode(
  description: EnumDescription,
  typical?: EnumNode["entries"],
  onUnlisted?: (report: BuiltInReport, run: Run) => unknown,
): EnumNode {
  const { literal, entries, ignoreCase, fallback } = description;
  byWire(entries);

  // Each is kept only once it is needed, which on the fast tiers is seldom.
  let toTyped: ReadonlyMap<unknown, Scalar> | undefined;
  let toWire: ReadonlyMap<unknown, Scalar> | undefined;
  let byLowerCase: ReadonlyMap<unknown, Scalar> | undefined;
  let wireValues: readonly Scalar[] | undefined;
  let typedValues: readonly Scalar[] | undefined;

  const node: EnumNode = define({
    kind: "enum",
    literal,
    entries,
    ignoreCase,
    fallback,
    decode(wire, run) {
      const typed = (toTyped ??= byWire(entries)).get(wire);
      if (
        typed !== undefined &&
        !(Number.isInteger(wire) && run.source?.wasRounded(wire as number, run))
      )
        return typed;

      const coerced = coerceScalar(wire, run);
      if (coerced !== wire && toTyped.has(coerced)) return toTyped.get(coerced);
      if (ignoreCase && typeof wire === "string") {
        // Reversed, so that the first of two spellings wins.
        byLowerCase ??= new Map(
          entries
            .map(
              ({ typed, wire }) => [typeof wire === "string" && wire.toLowerCase(), typed] as const,
            )
            .reverse(),
        );
        const found = byLowerCase.get(wire.toLowerCase());
        if (found !== undefined) return found;
      }
      const mismatch = !(typical ?? entries).some(
        (entry) => isOfType(entry.wire, wire) || isOfType(entry.wire, coerced),
      );
      const digits = typeof wire === "number" ? run.source?.spellingOf(wire, run) : undefined;
      wireValues ??= Object.freeze(entries.map((entry) => entry.wire));
      const report = asSpelled(refusal(literal, wireValues, wire, mismatch), digits);
      return onUnlisted && !mismatch ? onUnlisted(report, run) : run.fail(node, report);
    },
    encode(value, run) {
      const wire = (toWire ??= new Map(entries.map(({ typed, wire }) => [typed, wire]))).get(value);
      if (wire !== undefined) return wire;
      const mismatch = !entries.some((entry) => isOfType(entry.typed, value));
      typedValues ??= Object.freeze(entries.map((entry) => entry.typed));
      return run.fail(node, refusal(literal, typedValues, value, mismatch));
    },
  });
  return node;
}

/** A numeric TypeScript enum also maps each value back to its name. */
function valuesOf(values: EnumValues): unknown[] {
  if (Array.isArray(values)) return values;
  const members = values as Readonly<Record<string, string | number>>;
  return Object.keys(members)
    .filter((key) => {
      const back = members[members[key]!];
      return typeof back !== "number" || String(back) !== key;
    })
    .map((key) => members[key]);
}

function describeEnum(
  values: EnumValues,
  options: EnumOptions | undefined,
  ...more: Scalar[]
): EnumDescription {
  checkOptions(options, ["ignoreCase", "wire"]);
  const { ignoreCase = false, wire = {} } = options ?? {};
  if (typeof values !== "object" || values === null) {
    throw new DefinitionError(`an enum takes a list of values, got ${describeValue(values)}`);
  }
  const all = [...new Set([...(valuesOf(values) as Scalar[]), ...more])];
  if (!all.length) throw new DefinitionError("an enum needs at least one value");
  const unused = new Set(Object.keys(wire));
  const entries = all.map((typed) => {
    const name = String(typed);
    unused.delete(name);
    return { typed, wire: Object.hasOwn(wire, name) ? (wire[name] as Scalar) : typed };
  });
  for (const name of unused)
    throw new DefinitionError(`wire: the enum has no value ${quote(name)}`);
  return { literal: false, entries, ignoreCase };
}

/**
 * Exactly one string, number, boolean or `null`.
 *
 * @example
 * t.is(t.literal("sale"), "sale"); // => true
 * t.is(t.literal(null), null); // => true
 */
export function literal<const V extends string | number | boolean | null>(
  value: V,
): LiteralCodec<V> {
  const entries = [{ typed: value, wire: value }];
  return asCodec(enumNode({ literal: true, entries, ignoreCase: false }));
}

/**
 * One of a list of values, or of a TypeScript enum's.
 *
 * @example
 * const Status = t.enumOf(["open", "paid"]);
 * t.decodeOrThrow(Status, "piad"); // throws: did you mean "paid"?
 */
export function enumOf<const V extends EnumValues, const O extends EnumOptions = EnumOptions>(
  values: V,
  options?: OptionsOf<O, EnumOptions>,
): Codec<EnumValue<V>, EnumWire<EnumValue<V>, O>> {
  return asCodec(enumNode(describeEnum(values, options)));
}

/**
 * As `enumOf`, but an unknown value of the right type reads as `fallback`, with a warning that
 * holds what came. The fallback is written as itself, so the unknown value does not survive a save.
 *
 * @example
 * const Status = t.enumWithDefault(["open", "paid"], "unknown");
 * t.decodeOrThrow(Status, "held"); // => "unknown"
 */
export function enumWithDefault<
  const V extends EnumValues,
  const F extends string | number,
  const O extends EnumOptions = EnumOptions,
>(
  values: V,
  fallback: F,
  options?: OptionsOf<O, EnumOptions>,
): Codec<EnumValue<V> | F, EnumWire<EnumValue<V> | F, O>> {
  return asCodec(defaultedEnumNode({ ...describeEnum(values, options, fallback), fallback }));
}
