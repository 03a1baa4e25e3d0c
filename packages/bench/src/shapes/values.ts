// What the right answers are, worked out from a shape with no contender's help.
import type { ObjectShape, Shape } from "./shape.js";

type Members = Record<string, unknown>;
export type Path = (string | number)[];

/** `JSON.parse`, but an integer beyond the safe range comes as the string of its digits. */
export function parseKeepingDigits(text: string): unknown {
  const quoted = text.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );
  return JSON.parse(quoted);
}

export function memberFor(shape: Extract<Shape, { kind: "tagged" }>, wire: unknown): ObjectShape {
  const tag = (wire as Members)[shape.key];
  const member = shape.members.find(({ fields }) =>
    fields.some(
      (field) =>
        field.wireName === shape.key && field.shape.kind === "literal" && field.shape.value === tag,
    ),
  );
  if (!member) throw new Error(`No member of the shape has the tag ${JSON.stringify(tag)}`);
  return member;
}

/** The typed value of wire data. With `exact`, an `int64` is a bigint. */
export function typedValue(shape: Shape, wire: unknown, exact: boolean): unknown {
  // The mistake of `withLateMistake` must stay one, and not become `1n` or a date.
  if (wire === true) return wire;
  switch (shape.kind) {
    case "int64":
      return exact ? BigInt(wire as string | number) : wire;
    case "date":
      return new Date(wire as string);
    case "nullable":
    case "withRule":
      return wire === null ? null : typedValue(shape.inner, wire, exact);
    case "array":
      return (wire as unknown[]).map((item) => typedValue(shape.inner, item, exact));
    case "tuple":
      return shape.members.map((member, at) => typedValue(member, (wire as unknown[])[at], exact));
    case "record":
      return Object.fromEntries(
        Object.entries(wire as Members).map(([key, item]) => [
          key,
          typedValue(shape.inner, item, exact),
        ]),
      );
    case "tagged":
      return typedValue(memberFor(shape, wire), wire, exact);
    case "object":
      return Object.fromEntries(
        shape.fields
          .filter((field) => Object.hasOwn(wire as Members, field.wireName))
          .map((field) => [
            field.name,
            typedValue(field.shape, (wire as Members)[field.wireName], exact),
          ]),
      );
    default:
      return wire;
  }
}

/**
 * Makes private copies of a typed value, laid out in memory as `JSON.parse` lays objects out.
 * Objects built key by key can turn into hash tables, which slows some writers more than others.
 */
export function copier(value: unknown): () => unknown {
  let isJson = true;
  const text = JSON.stringify(value, function (this: Members, key, item: unknown) {
    if (typeof item !== "bigint" && !(this[key] instanceof Date)) return item;
    isJson = false;
    return null;
  });
  const restore = (copy: unknown, original: unknown): unknown => {
    if (typeof original === "bigint") return original;
    if (original instanceof Date) return new Date(original);
    if (typeof original === "object" && original !== null) {
      for (const [key, item] of Object.entries(original)) {
        const restored = restore((copy as Members)[key], item);
        if (restored !== (copy as Members)[key]) (copy as Members)[key] = restored;
      }
    }
    return copy;
  };
  return () => (isJson ? JSON.parse(text) : restore(JSON.parse(text), value));
}

/** Deep equality, in which a key that holds `undefined` is absent: Sury gives those. */
export function sameData(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Date) return a.getTime() === (b as Date).getTime();
  if (Array.isArray(a)) {
    const items = b as unknown[];
    return a.length === items.length && items.every((item, at) => sameData(a[at], item));
  }
  const [left, right] = [a as Members, b as Members];
  return (
    Object.keys(left).every((key) => sameData(left[key], right[key])) &&
    Object.keys(right).every((key) => key in left || right[key] === undefined)
  );
}

/** The path of the last declared string, number or boolean. */
function lastScalar(shape: Shape, wire: unknown): Path | undefined {
  const lastOf = (children: [string | number, Shape][]): Path | undefined => {
    for (const [key, child] of children.reverse()) {
      const rest = lastScalar(child, (wire as Members)[key]);
      if (rest) return [key, ...rest];
    }
    return undefined;
  };
  if (wire === null || wire === undefined) return undefined;
  switch (shape.kind) {
    case "nullable":
    case "withRule":
      return lastScalar(shape.inner, wire);
    case "array":
      return lastOf((wire as unknown[]).map((_, at) => [at, shape.inner]));
    case "tuple":
      return lastOf([...shape.members.entries()]);
    case "record":
      return lastOf(Object.keys(wire).map((key) => [key, shape.inner]));
    case "tagged":
      return lastScalar(memberFor(shape, wire), wire);
    case "object":
      return lastOf(shape.fields.map((field) => [field.wireName, field.shape]));
    case "literal":
      return undefined;
    default:
      return [];
  }
}

/** The text with one late value of the wrong type, and the path of that value. */
export function withLateMistake(shape: Shape, text: string): { text: string; path: Path } {
  const wire: unknown = JSON.parse(text);
  const path = lastScalar(shape, wire) ?? [];
  const key = path.at(-1);
  if (key === undefined) throw new Error("The sample holds no member to damage");
  const owner = path.slice(0, -1).reduce((at, step) => at[step] as Members, wire as Members);
  owner[key] = typeof owner[key] === "boolean" ? "yes" : true;
  return { text: JSON.stringify(wire), path };
}
