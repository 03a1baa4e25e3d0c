// What can be told of a schema without running it. Where in doubt, each answer is the safe one.
import { classNameOf } from "@twoway/core/internal";
import type { Check, Schema } from "./internals.js";

/** A schema's checks in Zod's order. A format such as `z.email()` is its own first check. */
export function checksOf(schema: Schema): Check[] {
  const { traits, def } = schema._zod;
  const own = traits.has("$ZodCheck") ? [schema as unknown as Check] : [];
  return [...own, ...(def.checks ?? [])].filter(
    ({ _zod }) => _zod.def.check !== "describe" && _zod.def.check !== "meta",
  );
}

const BUILT_IN_TESTS =
  /^(?:(?:less|greater)_than|multiple_of|\w+_format|(?:min|max)_(?:length|size)|\w+_equals|mime_type)$/;

/** Whether a check may run a user's code. */
export function isUserCheck({ _zod: { def } }: Check): boolean {
  // A check of a length or a size has a `when` of Zod's own.
  const hasUserWhen = !!def.when && !/length|size/.test(def.check);
  return !BUILT_IN_TESTS.test(def.check) || hasUserWhen || (!!def.fn && !def.pattern);
}

export const isAsyncFunction = (value: unknown): boolean => classNameOf(value) === "AsyncFunction";

/** The schemas to which one hands the very value that it got. */
function delegatesOf({ _zod }: Schema): readonly Schema[] {
  const { def } = _zod;
  if (def.type === "lazy") return [_zod.innerType];
  if (def.type === "pipe") return [def.in];
  if (def.type === "intersection") return [def.left, def.right];
  return def.type === "union" ? def.options : def.innerType ? [def.innerType] : [];
}

function partsOf(schema: Schema): Schema[] {
  const { def } = schema._zod;
  const single = [def.element, def.catchall, def.rest, def.keyType, def.valueType, def.out];
  return [
    ...delegatesOf(schema),
    ...(def.type === "object" ? Object.values(def.shape) : (def.items ?? [])),
    ...single.filter((part): part is Schema => !!part),
  ];
}

/** A getter or `lazy` may make new schemas without end. */
const MOST_SCHEMAS = 5000;

type Test = (schema: Schema) => boolean;

function reaches(root: Schema, test: Test, next: (schema: Schema) => readonly Schema[]): boolean {
  const seen = new Set([root]);
  for (const schema of seen) {
    if (test(schema)) return true;
    if (seen.size < MOST_SCHEMAS) for (const part of next(schema)) seen.add(part);
  }
  return false;
}

export const isLazy: Test = (schema) => schema._zod.def.type === "lazy";

/** Whether `test` holds for a schema or for one that gets the same value. It resolves `lazy`. */
export const atTop = (schema: Schema, test: Test): boolean => reaches(schema, test, delegatesOf);

/** Whether `test` holds for any part of a schema that is not behind a `lazy`. */
export const holds = (schema: Schema, test: Test): boolean =>
  reaches(schema, test, (part) => (isLazy(part) ? [] : partsOf(part)));

export const isTransform: Test = (schema) => /^(?:transform|success)$/.test(schema._zod.def.type);

export const waits: Test = (schema) =>
  schema._zod.def.type === "promise" ||
  isAsyncFunction(schema._zod.def.transform) ||
  checksOf(schema).some(({ _zod }) => isAsyncFunction(_zod.def.fn));

/** Whether a schema itself, leaving its parts aside, may run a user's code. */
export const runsUserCode: Test = (schema) =>
  /^(?:default|prefault|catch|pipe|transform|promise)$/.test(schema._zod.def.type) ||
  checksOf(schema).some(isUserCheck);

const ONLY_DEFINED =
  /^(?:string|number|boolean|bigint|date|symbol|null|nan|never|enum|literal|template_literal|file|array|tuple|object|record|map|set|union|intersection|nullable|readonly|nonoptional|lazy|pipe)$/;

/** Whether a schema surely refuses `undefined`. It resolves no `lazy` unless `resolve` is set. */
export function refusesUndefined(root: Schema, resolve = false): boolean {
  return !atTop(root, (schema) => {
    const { def, bag } = schema._zod;
    if (def.type === "custom") return !bag.Class;
    if (def.type === "literal") return !!schema._zod.values?.has(undefined);
    return !ONLY_DEFINED.test(def.type) || !!def.coerce || (!resolve && isLazy(schema));
  });
}

/** Whether a schema may turn a value that is present into `undefined`. */
export const mayGiveUndefined = (root: Schema): boolean =>
  atTop(
    root,
    (schema) =>
      /^(?:catch|pipe|transform|lazy)$/.test(schema._zod.def.type) ||
      (schema._zod.def.type !== "string" &&
        checksOf(schema).some(({ _zod }) => _zod.def.check === "overwrite")),
  );

/** Whether a schema says that its value may be absent. `DeclaresAbsence` is the same for types. */
export function declaresAbsence({ _zod: { def } }: Schema): boolean {
  if (/^(?:nullable|readonly|catch)$/.test(def.type)) return declaresAbsence(def.innerType);
  return def.type === "pipe"
    ? declaresAbsence(def.in)
    : /^(?:optional|default|prefault)$/.test(def.type);
}
