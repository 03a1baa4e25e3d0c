// Random Zod schemas, as source text, each with values that it is likely to take.
import type { Random } from "../../../core/src/testing/random.js";

export interface Specimen {
  /** An expression that uses `z`, in the functions that both Zod and Zod Mini have. */
  readonly code: string;
  readonly value: () => unknown;
}

const STRINGS = ["", "a", "ab", " Ab ", "abc", "12", "😀", "😀😀", "true", "ada@example.com"];
const NUMBERS = [0, 1, 2, 3, -1, 2.5, 0.3, 10, 2 ** 31, 2 ** 53, 1e300];
const KEYS = ["a", "b", "c", "type", "0", "length"];

const STRING_CHECKS = [
  "z.minLength(2)",
  "z.maxLength(2)",
  "z.length(2)",
  'z.minLength(1, "own: empty")',
  "z.regex(/^a/g)",
  'z.startsWith("a")',
  'z.endsWith("b")',
  'z.includes("b", { position: 1 })',
  "z.lowercase()",
  "z.trim()",
  "z.toLowerCase()",
  "z.toUpperCase()",
  'z.refine((text) => text !== "a")',
  "z.refine((text) => text.length > 1, { abort: true })",
];

const NUMBER_CHECKS = [
  "z.gte(1)",
  "z.gt(0)",
  "z.lte(3)",
  'z.lt(3, "own: big")',
  "z.multipleOf(0.1)",
  "z.multipleOf(2)",
  "z.int()",
  "z.overwrite((n) => Math.floor(n))",
  "z.refine((n) => n !== 2)",
];

const ANY_CHECKS = [
  "z.refine((value) => String(JSON.stringify(value, (_, v) => typeof v === 'bigint' ? 0 : v)).length % 4 > 0)",
  "z.refine((value) => value != null, { when: () => true })",
  'z.refine((value) => value !== undefined, "own: defined")',
  "z.overwrite((value) => value)",
];

const TRANSFORMS = [
  "(value) => [value ?? null]",
  "(value) => value",
  '(value) => value ?? "none"',
  "(value) => (value ? value : undefined)",
  '(value, ctx) => { if (!value) ctx.issues.push({ code: "custom", message: "own: no", input: value }); return 1; }',
];

const LEAVES: readonly (readonly [code: string, ...values: unknown[]])[] = [
  ["z.boolean()", true, false],
  ['z.boolean("own: boolean")', true],
  ['z.int("own: int")', 1, 2.5],
  ['z.email("own: email")', "ada@example.com", "a"],
  ['z.enum(["a", "b"], "own: enum")', "a"],
  ["z.null()", null],
  ["z.undefined()", undefined],
  ["z.void()", undefined],
  ["z.never()", 1],
  ["z.any()", 1, "a", null, undefined, { a: [1] }, new Date(5)],
  ["z.unknown()", 1, [], undefined],
  [
    'z.string({ error: (issue) => issue.input === undefined ? "own: required" : "own: text" })',
    "a",
  ],
  ['z.literal("a")', "a"],
  ["z.literal([1, true, null])", 1, true, null],
  ["z.literal(5n)", 5n],
  ['z.enum(["a", "b"])', "a", "b"],
  ['z.enum({ A: 1, B: "b" })', 1, "b"],
  ["z.int()", 1, 2 ** 53 - 1],
  ["z.int32()", 1, 2 ** 31 - 1],
  ["z.uint32()", 0, 2 ** 32 - 1],
  ["z.float32()", 1.5, 1e300],
  ["z.nan()", NaN],
  ["z.bigint()", 1n, 2n ** 70n],
  ["z.date()", new Date(0), new Date(NaN)],
  ["z.instanceof(Date)", new Date(0)],
  ["z.custom()", 1, undefined],
  ["z.set(z.string())", new Set(["a"])],
  ["z.map(z.string(), z.number())", new Map([["a", 1]])],
  ["z.email()", "ada@example.com", "ada@gmail"],
  ["z.url()", " https://example.com/?a[b]=1 ", "mailto:a"],
  ["z.uuid()", "6f1c2a9e-4b7d-4e35-9a08-3c5d7e91b2f4", "6f1c2a9e-4b7d-0e35-0a08-3c5d7e91b2f4"],
  ["z.iso.datetime()", "2031-03-09T08:15:00Z", "2031-03-09T08:15:00+01:00"],
  ["z.iso.date()", "2031-03-09", "2031-02-30"],
  ["z.base64()", "QWRh", "QWR"],
  ["z.ipv6()", "::1"],
  ["z.nanoid()", "V1StGXR8_Z5jdHi6B-myT"],
  ['z.templateLiteral(["a", z.number()])', "a1", "a-2.5"],
  ["z.coerce.number()", "12", "", true, null],
  ["z.coerce.string()", 1, undefined],
  ["z.coerce.boolean()", "false", 0],
  ["z.coerce.date()", "2031-03-09", 5],
  ["z.coerce.bigint()", "12"],
  ["z.stringbool()", "true", "No"],
  ["z.json()", { a: [1, null] }],
  [
    "(z.codec ? z.codec(z.string(), z.number(), { decode: (text) => Number(text), encode: String }) : z.string())",
    "12",
    "a",
  ],
];

export function randomSchema(random: Random, depth = 3): Specimen {
  const part = (): Specimen => randomSchema(random, depth - 1 - random.below(2));
  const some = <T>(most: number, make: () => T): T[] =>
    Array.from({ length: random.below(most + 1) }, make);
  const checked = (code: string, checks: readonly string[]): string =>
    `${code}.check(${some(3, () => random.pick(checks)).join(", ")})`;
  const message = (): string => (random.chance(0.2) ? ', "own: container"' : "");
  const orAbsent = (value: () => unknown) => () => (random.chance(0.35) ? undefined : value());
  const list = (parts: readonly Specimen[]): string =>
    `[${parts.map(({ code }) => code).join(", ")}]`;

  function leaf(): Specimen {
    const kind = random.below(5);
    if (kind === 0)
      return { code: checked("z.string()", STRING_CHECKS), value: () => random.pick(STRINGS) };
    if (kind === 1)
      return { code: checked("z.number()", NUMBER_CHECKS), value: () => random.pick(NUMBERS) };
    if (kind === 2) return { code: "z.string()", value: () => random.pick(STRINGS) };
    const [code, ...values] = random.pick(LEAVES);
    return { code, value: () => random.pick(values) };
  }

  function object(tag?: Specimen, keys = KEYS): Specimen {
    const fields = new Map(
      some(3, () => [random.pick(keys), random.chance(0.4) ? wrapper() : part()] as const),
    );
    if (tag) fields.set("type", tag);
    const shape = `{ ${[...fields].map(([key, { code }]) => `"${key}": ${code}`).join(", ")} }`;
    const rest = random.chance(0.12) ? part() : undefined;
    const maker = random.pick(["object", "object", "object", "strictObject", "looseObject"]);
    return {
      code: rest
        ? `withCatchall(z.object(${shape}), ${rest.code})`
        : `z.${maker}(${shape}${message()})`,
      value: () =>
        Object.fromEntries(
          [...fields, ...(rest ? ([["more", rest]] as const) : [])]
            .map(([key, field]) => [key, field.value()])
            .filter(([, value]) => value !== undefined || random.chance(0.2)),
        ),
    };
  }

  function wrapper(): Specimen {
    const inner = depth > 0 && random.chance(0.3) ? wrapper() : part();
    const { code, value } = inner;
    const given = random.pick(['"ab"', "2", "() => [1]", "null"]);
    return random.pick<() => Specimen>([
      () => ({ code: `z.optional(${code})`, value: orAbsent(value) }),
      () => ({ code: `z.optional(${code})`, value: orAbsent(value) }),
      () => ({ code: `(z.exactOptional ?? z.optional)(${code})`, value: orAbsent(value) }),
      () => ({ code: `z.nullable(${code})`, value: () => (random.chance(0.3) ? null : value()) }),
      () => ({ code: `z._default(${code}, ${given})`, value: orAbsent(value) }),
      () => ({ code: `z.prefault(${code}, ${given})`, value: orAbsent(value) }),
      () => ({ code: `z.catch(${code}, ${given})`, value: orAbsent(value) }),
      () => ({ code: `z.catch(${code}, (ctx) => ctx.error.issues.length)`, value }),
      () => ({ code: `z.nonoptional(${code})`, value }),
      () => ({ code: `z.readonly(${code})`, value }),
      () => ({ code: `z.lazy(() => ${code})`, value }),
      () => ({ code: `${code}.check(${random.pick(ANY_CHECKS)})`, value }),
      () => ({ code: `z.pipe(${code}, z.transform(${random.pick(TRANSFORMS)}))`, value }),
      () => ({ code: `z.pipe(z.transform(${random.pick(TRANSFORMS)}), ${code})`, value }),
      () => ({ code: `z.pipe(${code}, ${random.chance(0.5) ? code : leaf().code})`, value }),
    ])();
  }

  function union(maker: string, members: readonly Specimen[]): Specimen {
    return {
      code: `${maker}${list(members)}${message()})`,
      value: () => random.pick(members).value(),
    };
  }

  function tagged(name: string): Specimen {
    const literal = `z.literal("${name}")`;
    const code = random.pick([
      literal,
      literal,
      literal,
      `z.enum(["${name}", "${name}2"])`,
      `z.optional(${literal})`,
      `z._default(${literal}, "${name}")`,
    ]);
    return object({ code, value: () => (random.chance(0.1) ? undefined : name) });
  }

  function record(): Specimen {
    const { code, value } = part();
    const key = random.pick([
      "z.string()",
      "z.string()",
      "z.string().check(z.maxLength(1))",
      'z.enum(["a", "b"])',
      "z.number()",
      "z.string().check(z.toUpperCase())",
    ]);
    const maker = random.pick([
      "z.record",
      "z.record",
      "z.partialRecord",
      "(z.looseRecord ?? z.record)",
    ]);
    const keys = () => (random.chance(0.5) ? ["a", "b"] : some(2, () => random.pick(KEYS)));
    return {
      code: `${maker}(${key}, ${code}${message()})`,
      value: () => Object.fromEntries(keys().map((name) => [name, value()])),
    };
  }

  function recursive(): Specimen {
    const { code, value } = part();
    const tree = (left: number): unknown => ({
      a: value(),
      b: left ? some(2, () => tree(left - 1)) : [],
    });
    const self = random.pick([
      "get b() { return z.array(Tree); }",
      "b: z.array(z.lazy(() => Tree))",
    ]);
    return {
      code: `(() => { const Tree = z.object({ a: ${code}, ${self} }); return Tree; })()`,
      value: () => tree(2),
    };
  }

  function intersection(): Specimen {
    const [left, right] = [object(undefined, ["a", "b"]), object(undefined, ["b", "c", "type"])];
    return {
      code: `z.intersection(${left.code}, ${right.code})`,
      value: () => ({ ...(left.value() as object), ...(right.value() as object) }),
    };
  }

  function array(): Specimen {
    const { code, value } = part();
    return {
      code: checked(`z.array(${code}${message()})`, STRING_CHECKS.slice(0, 3).concat(ANY_CHECKS)),
      value: () => some(3, value),
    };
  }

  function tuple(): Specimen {
    const items = some(3, part);
    const rest = random.chance(0.3) ? part() : undefined;
    return {
      code: `z.tuple(${list(items)}${rest ? `, ${rest.code}` : ""})`,
      value: () => [...items.map(({ value }) => value()), ...(rest ? some(2, rest.value) : [])],
    };
  }

  if (depth <= 0) return leaf();
  return random.pick<() => Specimen>([
    object,
    object,
    object,
    wrapper,
    wrapper,
    array,
    tuple,
    record,
    recursive,
    intersection,
    () => union("z.union(", [part(), ...some(3, part)]),
    () =>
      union(
        "z.union(",
        some(2, () => tagged(random.pick(["x", "y"]))).concat(
          object(),
          some(1, () => tagged("x")),
        ),
      ),
    () => union("(z.xor ?? z.union)(", [part(), part()]),
    () => union('z.discriminatedUnion("type", ', ["x", "y", "z"].map(tagged)),
  ])();
}

const STRANGERS = [
  ...STRINGS,
  ...NUMBERS,
  null,
  undefined,
  true,
  [],
  {},
  [1],
  { a: 1 },
  NaN,
  2n ** 60n,
  "x",
  "y",
];

/** A copy of a value with one small change somewhere in it. */
export function nearMiss(value: unknown, random: Random): unknown {
  const isList = Array.isArray(value);
  if ((!isList && (value as object | undefined)?.constructor !== Object) || random.chance(0.1))
    return random.pick(STRANGERS);
  const entries = Object.entries(value as object);
  const at = random.below(entries.length || 1);
  if (!entries.length || random.chance(0.2))
    entries.push([random.pick([...KEYS, "more", "__proto__"]), random.pick(STRANGERS)]);
  else if (random.chance(0.25)) entries.splice(at, 1);
  else entries[at]![1] = nearMiss(entries[at]![1], random);
  return isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** Makes the schema with one copy of Zod. */
export function schemaFrom(code: string, z: any): any {
  const withCatchall = (object: any, catchall: unknown) =>
    z.clone(object, { ...object._zod.def, catchall });
  return new Function("z", "withCatchall", `return ${code};`)(z, withCatchall);
}
