import { forgetLastMatch } from "@twoway/parser/internal";
import { assemble } from "./assemble.js";
import { requireKeys } from "./decode-entries.js";
import { differenceOf, type Difference } from "./difference.js";
import { codecsAtIndex, codecsAtKey, expectationOf, presenceAt } from "./expectation.js";
import type { Expectation } from "./expectation.js";
import { checkReading } from "./reading.js";
import { DELIMITERS, parameterStyleOf, separatorOf, type Style } from "./style.js";
import { isFile } from "../codecs/file.js";
import { notFlat, type Loss } from "../issues/catalogue/entries.js";
import type { PathKey, Result } from "../issues/issue.js";
import { attempt, reportAbort, settle } from "../model/call.js";
import { fieldsOn } from "../model/find-field.js";
import type { Fields } from "../model/layout.js";
import { FAILED, type Node } from "../model/node.js";
import type { EncodeOptions } from "../model/options.js";
import { Run } from "../model/run.js";
import { getOwn, isPlainObject } from "../values/objects.js";

type Pair = [key: string, value: string | File];

const isContainer = (wire: unknown): wire is Fields => Array.isArray(wire) || isPlainObject(wire);

/** Keys and values travel as UTF-8, where a lone surrogate turns into a replacement character. */
const wellFormed = (text: string): string => text.replace(/[\ud800-\udfff]/gu, "\ufffd");

function entryOf(scalar: unknown): string | File {
  if (isFile(scalar)) return scalar;
  if (scalar === null) return "";
  return Object.is(scalar, -0) ? "-0" : wellFormed(String(scalar));
}

/**
 * Writes a wire value as flat keys. What they cannot express is left out, and `lossIn` detects
 * that.
 */
function flatten(
  wire: unknown,
  key: string | undefined,
  expected: Expectation,
  style: Style,
  pairs: Pair[],
  brackets?: boolean,
): Pair[] {
  if (Array.isArray(wire) && !wire.some(isContainer) && key !== undefined) {
    const items = wire.map(entryOf);
    if (style.lists === "repeated")
      for (const item of items) pairs.push([brackets ? `${key}[]` : key, item]);
    else if (items.length) pairs.push([key, (items as string[]).join(",")]);
  } else if (isContainer(wire)) {
    for (const name of Object.keys(wire)) {
      const member = wire[name];
      // A blank in an optional field reads back as absent, so `null` is not written there.
      if (member === null && presenceAt(expected, name) === "optional") continue;
      const inside = expectationOf(
        Array.isArray(wire) ? codecsAtIndex(expected, Number(name)) : codecsAtKey(expected, name),
      );
      const step = wellFormed(name);
      if (key !== undefined) {
        const longer = brackets ? `${key}[${step}]` : key + separatorOf(style) + step;
        flatten(member, longer, inside, style, pairs, brackets);
        continue;
      }
      const chosen = parameterStyleOf(style, name);
      const joined = joinDelimited(member, DELIMITERS[chosen]);
      flatten(joined ?? member, step, inside, style, pairs, chosen === "brackets");
    }
  } else if (wire !== undefined && key !== undefined) pairs.push([key, entryOf(wire)]);
  return pairs;
}

/** A list or an object of scalars as one value: `1,2` or `x,1,y,2`. Otherwise `undefined`. */
function joinDelimited(wire: unknown, delimiter: string | undefined): string | undefined {
  if (!delimiter || !isContainer(wire)) return undefined;
  const items: unknown[] = Array.isArray(wire) ? wire : Object.entries(wire).flat();
  if (!items.length || items.some((item) => isContainer(item) || isFile(item))) return undefined;
  return (items.map(entryOf) as string[]).join(delimiter);
}

/** Translates an issue's wire path into property names, and gives the wire value at that path. */
function atTypedPath(node: Node, wire: unknown, wirePath: readonly PathKey[]): Difference {
  const path: PathKey[] = [];
  let expected = expectationOf([node]);
  let value = wire;
  for (const key of wirePath) {
    const name = String(key);
    const fields = expected.objects
      .map(({ layout }) => fieldsOn(layout, name))
      .find((on) => on.length);
    path.push(...(fields?.map((field) => field.name) ?? [key]));
    expected = expectationOf(
      typeof key === "number" ? codecsAtIndex(expected, key) : codecsAtKey(expected, name),
    );
    value = isContainer(value) ? getOwn(value, name) : undefined;
  }
  return { path, value };
}

/** What the pairs decode to, or `FAILED`. */
function readBack(node: Node, pairs: Pair[], style: Style, run: Run): unknown {
  try {
    return attempt(node, "decode", assemble(node, pairs, style, run, checkReading()), run);
  } catch (error) {
    return reportAbort(error, node, run);
  } finally {
    forgetLastMatch();
  }
}

/** Where the pairs would not decode to what the wire value itself decodes to. */
function lossIn(
  node: Node,
  wire: unknown,
  pairs: Pair[],
  style: Style,
  options?: EncodeOptions,
): Difference | undefined {
  // Async rules are only collected, and never run.
  const [direct, back] = [new Run({ ...options, coerce: false }), new Run(options)];
  direct.async = back.async = true;
  const meant = attempt(node, "decode", wire, direct);
  if (meant === FAILED) return atTypedPath(node, wire, direct.issues[0]?.path ?? []);
  const read = readBack(node, pairs, style, back);
  return read === FAILED
    ? atTypedPath(node, wire, back.issues[0]?.path ?? [])
    : differenceOf(meant, read, !!style.omitsEmpty);
}

function lossOf(value: unknown): Loss {
  if (value === null) return "null";
  const size =
    value instanceof Set || value instanceof Map
      ? value.size
      : isContainer(value) && Object.keys(value).length;
  if (size !== 0) return "value";
  return Array.isArray(value) || value instanceof Set ? "emptyList" : "emptyObject";
}

function writeEntries(node: Node, value: unknown, style: Style, run: Run): Pair[] | typeof FAILED {
  const wire = node.encode(value, run);
  if (wire === FAILED) return FAILED;
  const pairs = flatten(wire, undefined, expectationOf([node]), style, []);
  const loss = lossIn(node, wire, pairs, style, run.options);
  if (!loss) return pairs;
  return run.fail(node, { ...notFlat(style.name, lossOf(loss.value)), path: loss.path });
}

/** The inverse of `decodeEntries`. A value that would read back as another is an issue. */
export function encodeEntries(
  node: Node,
  value: unknown,
  style: Style,
  options?: EncodeOptions,
): Result<Pair[]> {
  requireKeys(node, style);
  const run = new Run(options);
  run.flat = true;
  run.files = !!style.files;
  return settle(node, run, () => writeEntries(node, value, style, run));
}
