// Describes shapes in English, for the messages of changes.
import { either, quote } from "@twoway/core/internal";
import { order, spell, toDouble } from "../numbers/exact.js";
import { isWhole, ONE, type Bound } from "../numbers/range.js";
import { isTidying } from "../shape/contents.js";
import { formatFacts } from "../shape/formats/formats.js";
import { leavesOf } from "../shape/leaves.js";
import type {
  Content,
  Leaf,
  NumberShape,
  ObjectShape,
  Shape,
  StringShape,
} from "../shape/shape.js";

const NAMED_RANGES: Readonly<Record<string, string>> = {
  "-9007199254740991 9007199254740991": "an integer",
  "-9223372036854775808 9223372036854775807": "a 64-bit integer",
  "0 18446744073709551615": "an unsigned 64-bit integer",
};

function describeBounds(lower: Bound | undefined, upper: Bound | undefined, show = spell): string {
  if (lower && upper && !lower.open && !upper.open)
    return ` from ${show(lower.at)} to ${show(upper.at)}`;
  const words = [
    lower && (lower.open ? `above ${show(lower.at)}` : `from ${show(lower.at)}`),
    upper && (upper.open ? `below ${show(upper.at)}` : `up to ${show(upper.at)}`),
  ];
  return words.flatMap((word) => (word ? ` ${word}` : [])).join(" and");
}

function describeNumber(shape: NumberShape): string {
  const { lower, upper, step, double } = shape;
  const named = NAMED_RANGES[`${lower && spell(lower.at)} ${upper && spell(upper.at)}`];
  const steps = step && order(step, ONE) ? ` in steps of ${spell(step)}` : "";
  if (named && isWhole(shape)) return named + steps;
  // The bounds of the safe integer range are left out.
  const [from, to] = [lower, upper].map((bound) =>
    bound && Math.abs(toDouble(bound.at)) === Number.MAX_SAFE_INTEGER ? undefined : bound,
  );
  const whole = lower && upper ? "an integer" : "an integer of any size";
  const kind = double ? "a number" : isWhole(shape) ? whole : "a decimal";
  return kind + describeBounds(from, to) + steps;
}

function describeLength(min: number, max: number, unit: string): string {
  const counted = (count: number): string => `${count} ${unit}${count === 1 ? "" : "s"}`;
  if (max === Infinity) return min ? ` of at least ${counted(min)}` : "";
  return ` of ${min === max ? "" : min ? `${min} to ` : "at most "}${counted(max)}`;
}

function describeContent({ via, shape }: Content): string {
  const [leaf] = leavesOf(shape);
  if (leaf?.type !== "number") return "";
  const [lower, upper] = [leaf.lower, leaf.upper].map((bound) => bound && toDouble(bound.at));
  if (via === "size") return describeLength(lower ?? 0, upper ?? Infinity, "byte");
  const show = (at: number | undefined): string => new Date(at ?? NaN).toJSON() ?? "";
  const [from, to] = [show(lower), show(upper)];
  return (
    (from.startsWith("0000-01-01T00") ? "" : ` from ${from}`) +
    (to.startsWith("9999-12-31T23") ? "" : ` up to ${to}`)
  );
}

function describeString(shape: StringShape): string {
  const content = shape.contents.find((one) => !isTidying(one));
  if (content?.via === "json") return "a string of JSON";
  if (content?.via === "numeral") return `${describeShape(content.shape)} in a string`;
  const kind = shape.formats.map((one) => formatFacts(one).phrase).join(" and ") || "a string";
  const patterns = shape.patterns.map(({ source, flags }) =>
    quote(`/${source}/${flags}`).slice(1, -1).replaceAll("\\\\", "\\"),
  );
  const tidying = shape.contents.filter(isTidying).at(-1)?.via.replaceAll(" ", " and ");
  return (
    kind +
    (content ? describeContent(content) : describeLength(shape.min, shape.max, "character")) +
    (patterns.length ? ` that matches ${patterns.join(" and ")}` : "") +
    (tidying ? ` after ${tidying}` : "")
  );
}

/** An object's literal fields: `type "circle"`. */
export function describeTags({ members }: ObjectShape): string {
  const tags = members.flatMap(({ keys, shape, required }) => {
    const [only, other] = required ? leavesOf(shape) : [];
    return only?.type === "value" && !other ? `${quote(keys[0])}: ${quote(only.value)}` : [];
  });
  return tags.length ? `{ ${tags.slice(0, 3).join(", ")} }` : "";
}

function describeLeaf(leaf: Leaf): string {
  switch (leaf.type) {
    case "any":
      return leaf.numbers === "double" ? "any JSON" : "any JSON, with long integers";
    case "value":
      return quote(leaf.value);
    case "number":
      return describeNumber(leaf);
    case "string":
      return describeString(leaf);
    case "array":
      return `an array${describeLength(leaf.min, leaf.max, "item")}`;
    case "object":
      if (leaf.catchAll) return "an object with an unknown tag";
      return leaf.members.length || leaf.unknownKeys
        ? `an object ${describeTags(leaf)}`.trim()
        : `a record${describeLength(leaf.min, leaf.max, "key")}`;
    case "file":
      return leaf.types ? `a file (${leaf.types.join(", ")})` : "a file";
  }
}

export function describeShape(shape: Shape): string {
  const all = new Set(leavesOf(shape).map(describeLeaf));
  const words =
    all.has("true") && all.has("false")
      ? [...all].flatMap((one) => (one === "false" ? [] : one === "true" ? "a boolean" : one))
      : [...all];
  const shown = words.length > 8 ? [...words.slice(0, 7), `${words.length - 7} others`] : words;
  return either(shown) || "no value";
}
