// What an absent key means for a field. That has changed between versions of Zod, so it is found
// out by handing an empty object to Zod, in ways that call none of the user's code.
import {
  FAILED,
  missingKey,
  runCallback,
  unwrap,
  type Ctx,
  type Default,
  type Marks,
  type Node,
  type Run,
} from "@twoway/core/internal";
import { andThen, callZod, type Work } from "../zod/call.js";
import { atTop, checksOf, refusesUndefined, runsUserCode } from "../zod/facts.js";
import { payloadOf, type Payload, type Schema } from "../zod/internals.js";

type Maker = Schema["_zod"]["constr"];

/** Parses `{}` with an object of one field, and gives the field's value and issues. */
function absentFrom(ZodObject: Maker, field: unknown): Work {
  let object: Schema | undefined;
  return (context) => {
    object ??= new ZodObject({ type: "object", shape: { key: field } });
    const outcome = object._zod.run(payloadOf({}), context);
    return andThen(outcome, ({ value, issues }) => ({
      value: (value as { key?: unknown }).key,
      issues: issues.map((issue) => ({ ...issue, path: issue.path?.slice(1) ?? [] })),
    }));
  };
}

/** Whether an object refuses an absent key, leaves it out, or lets the field's schema decide. */
type Policy = "refuses" | "skips" | "asks";

const policies = /*#__PURE__*/ new WeakMap<Maker, Map<string, Policy>>();

/** An object goes by the field's `optin` and `optout`, so a stand-in with those shows its policy. */
function policyOf(ZodObject: Maker, { _zod: { optin, optout } }: Schema): Policy {
  const known = policies.get(ZodObject) ?? new Map<string, Policy>();
  policies.set(ZodObject, known);
  const key = `${optin} ${optout}`;
  if (!known.has(key)) {
    const run = (): Payload => payloadOf("made up");
    const standIn = { _zod: { optin, optout, run, def: {}, traits: new Set(["$ZodType"]) } };
    const { value, issues } = absentFrom(
      ZodObject,
      standIn,
    )({ async: false, jitless: true }) as Payload;
    known.set(key, issues.length ? "refuses" : value === undefined ? "skips" : "asks");
  }
  return known.get(key)!;
}

/** Zod's default is typed already, and goes unchecked. */
function defaultOf(value: () => unknown): Default {
  const typed = (codec: Node, run: Run): unknown => runCallback(value, undefined, run, codec);
  return {
    value,
    mayBeConstant: true,
    onNull: false,
    typed,
    wire(codec, run) {
      const given = typed(codec, run);
      return given === FAILED ? given : codec.encode(given, run);
    },
    check() {},
  };
}

/** Zod decides each time. Fast code that writes calls `value`, and so leaves it to `wire`. */
function asking(field: Schema, work: Work): Default {
  return {
    // It names the field, so that `diff` does not take two of these for the same function.
    value: (ctx: Ctx) => ctx.fail(`no ${field._zod.def.type}`),
    onNull: false,
    typed: (codec, run) => callZod(work, field, undefined, run, codec),
    wire: (codec, run) => (field._zod.optout ? undefined : missingKey(codec, run)),
    check() {},
  };
}

/** The `default` that an absent value gets as it is, if there is one. */
function plainDefaultIn(field: Schema): Schema | undefined {
  const { def } = field._zod;
  if (checksOf(field).length) return undefined;
  if (def.type === "default") return field;
  return /^(?:optional|nullable)$/.test(def.type) ? plainDefaultIn(def.innerType) : undefined;
}

/** Whether `undefined` passes through before any of the user's code could see it. */
function isPlainlyOptional(field: Schema): boolean {
  const { def } = field._zod;
  if (checksOf(field).length) return false;
  if (def.type === "nullable") return isPlainlyOptional(def.innerType);
  const isOptional = def.type === "optional" && !field._zod.traits.has("$ZodExactOptional");
  return isOptional && (!def.innerType._zod.optin || isPlainlyOptional(def.innerType));
}

const isAnnotation = (node: Node): boolean => node.kind === "annotated";

/** Gives nothing for a required field. */
function marksOf(field: Schema, codec: Node, work: Work): Marks | undefined {
  if (refusesUndefined(field, true)) return undefined;
  if (isPlainlyOptional(field)) return { optional: true };
  const withDefault = plainDefaultIn(field);
  if (withDefault) return { default: defaultOf(() => withDefault._zod.def.defaultValue) };
  const { type, innerType, catchValue } = field._zod.def;
  const isConstantCatch = type === "catch" && unwrap(codec, isAnnotation).kind === "fallback";
  if (isConstantCatch && refusesUndefined(innerType, true))
    return { default: defaultOf(catchValue) };
  if (!atTop(field, runsUserCode)) {
    const { value, issues } = work({ async: false }) as Payload;
    if (issues.length) return undefined;
    if (value === undefined) return { optional: true };
  }
  return { default: asking(field, work) };
}

/** The marks of a field of `object`, or nothing if the key is required. */
export function absenceIn(object: Schema, field: Schema, codec: Node): Marks | undefined {
  const { constr } = object._zod;
  const policy = policyOf(constr, field);
  if (policy === "asks") return marksOf(field, codec, absentFrom(constr, field));
  return policy === "skips" ? { optional: true } : undefined;
}

export function absenceAtRoot(root: Schema, codec: Node): Marks {
  return marksOf(root, codec, (context) => root._zod.run(payloadOf(undefined), context)) ?? {};
}
