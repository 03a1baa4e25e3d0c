import { checkOptions } from "../misspelt-options.js";
import type { JsonPath, WriteOptions } from "../options.js";
import { pathText } from "../path-text.js";
import { RawNumber } from "../values/numbers.js";
import { applyEscapeOption, indentUnit } from "./layout.js";

/** An array or object that is being written. */
interface Frame {
  /** What was handed in, which `toJSON` may have turned into `container`. */
  readonly given: unknown;
  readonly container: Record<string | number, unknown>;
  /** `undefined` for an array. */
  readonly keys: string[] | undefined;
  readonly size: number;
  /** The line break and indentation before the closing bracket. */
  readonly margin: string;
  index: number;
  empty: boolean;
}

function scalarText(value: unknown): string | undefined {
  switch (typeof value) {
    case "string":
      return JSON.stringify(value);
    case "number":
      if (!Number.isFinite(value)) return undefined;
      if (Object.is(value, -0)) return "-0";
      // Plain digits would claim to be exact, and be read back as a bigint.
      return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? String(value) : value.toExponential();
    case "boolean":
    case "bigint":
      return String(value);
    default:
      if (value === null) return "null";
      if (value instanceof RawNumber) return value.text;
      return kindOf(value) === "RawNumber" ? new RawNumber(String(value)).text : undefined;
  }
}

function kindOf(value: unknown): string {
  return {}.toString.call(value).slice(8, -1);
}

function describe(value: unknown): string {
  if (typeof value === "number" || value === undefined) return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  return kindOf(value) === "Date" ? "an invalid Date" : `an instance of ${kindOf(value)}`;
}

/** What `toJSON` makes of a value. An invalid date is left as it is: it would turn into `null`. */
function convert(value: unknown, key: string | number): unknown {
  if (typeof value !== "object" || value === null) return value;
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON !== "function" || (kindOf(value) === "Date" && isNaN(+value))) return value;
  return toJSON.call(value, String(key)) as unknown;
}

/** How a value is written as part of a larger text. */
export interface Placement {
  /** Where the value is, for messages. */
  readonly path?: JsonPath;
  /** The indentation of the line that it starts on. */
  readonly margin?: string;
}

/** `stringifyJson` for a value within a larger text. It keeps its own stack, so any depth is fine. */
export function writeValue(root: unknown, options: WriteOptions, placement: Placement): string {
  const { path = [] } = placement;
  const unit = indentUnit(options.indent);
  const colon = unit ? ": " : ":";
  const frames: Frame[] = [];
  const open = new Set<unknown>();
  const refuse = (what: string): TypeError => {
    const keys = frames.map(({ keys, index }) => keys?.[index - 1] ?? index - 1);
    return new TypeError(`${pathText([...path, ...keys])}: JSON cannot hold ${what}`);
  };

  /** The text of a scalar, or the opening bracket of a container, which gets a frame. */
  const begin = (given: unknown, value: unknown, margin: string): string => {
    const scalar = scalarText(value);
    if (scalar !== undefined) return scalar;
    const isArray = Array.isArray(value);
    if (!isArray && kindOf(value) !== "Object") throw refuse(describe(value));
    if (open.has(given)) throw refuse("a cycle: this value contains itself");
    open.add(given);
    const container = value as Frame["container"];
    const keys = isArray ? undefined : Object.keys(container);
    if (options.sortKeys) keys?.sort();
    const size = (keys ?? (value as unknown[])).length;
    frames.push({ given, container, keys, size, margin, index: 0, empty: true });
    return isArray ? "[" : "{";
  };

  let text = begin(root, convert(root, ""), unit && "\n" + (placement.margin ?? ""));
  while (frames.length > 0) {
    const frame = frames[frames.length - 1]!;
    const { container, keys } = frame;
    if (frame.index === frame.size) {
      text += (frame.empty ? "" : frame.margin) + (keys ? "}" : "]");
      open.delete(frame.given);
      frames.pop();
      continue;
    }
    const key = keys ? keys[frame.index++]! : frame.index++;
    const given = container[key];
    const value = convert(given, key);
    if (keys && value === undefined) continue;
    const margin = frame.margin + unit;
    text += (frame.empty ? margin : "," + margin) + (keys ? JSON.stringify(key) + colon : "");
    frame.empty = false;
    text += begin(given, value, margin);
  }
  return applyEscapeOption(text, options.escape);
}

/**
 * Writes a value as JSON: the inverse of `parseJson`. A `bigint`, a `RawNumber` and `-0` are written
 * exactly, `toJSON` is honoured, and a property that is `undefined` is left out.
 *
 * @throws {TypeError} that names the path, for a cycle and for whatever else `JSON.stringify` would
 * drop or bend: `NaN`, a function, `undefined` in an array, a `Map`, an invalid `Date`.
 *
 * @example
 * stringifyJson({ id: 2n ** 64n }); // => '{"id":18446744073709551616}'
 * stringifyJson([NaN]); // throws: $[0]: JSON cannot hold NaN
 */
export function stringifyJson(value: unknown, options: WriteOptions = {}): string {
  checkOptions(options);
  return writeValue(value, options, {});
}
