// A default or a fallback is copied and filled in by writing it and reading it back. A codec with a
// one-way step cannot write, so this follows its containers down to the parts that can.
import { missingKey } from "../object/missing-key.js";
import { AN_ARRAY, AN_OBJECT } from "../../issues/catalogue/types.js";
import { adopt, forkOf } from "../../model/forks.js";
import { membersOf } from "../../model/kinds.js";
import type { Fields } from "../../model/layout.js";
import { FAILED, type Node, type ObjectNode } from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { traitsOf } from "../../model/traits-of.js";
import { ONE_WAY } from "../../model/traits.js";
import { innerOf } from "../../model/unwrap.js";
import { freshValue } from "../../modifiers/given-value.js";
import { getField, isObject, isPlainObject, objectFrom } from "../../values/objects.js";

/** A deep copy of the built-in containers and dates. Any other object is shared. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (value instanceof Date) return new Date(value);
  if (value instanceof Set) return new Set(Array.from(value, copyOf));
  if (value instanceof Map) return new Map(Array.from(value, copyOf) as [unknown, unknown][]);
  if (!isPlainObject(value)) return value;
  return objectFrom(Object.entries(value).map(([key, item]) => [key, copyOf(item)]));
}

type Entry<K> = [key: K, value: unknown];

/** What `make` gives for each key of `holder`, or `undefined` if it failed for any. */
function eachPart<K extends string | number>(
  holder: object,
  keys: Iterable<K>,
  run: Run,
  make: (key: K, index: number) => unknown,
): Entry<K>[] | undefined {
  const level = run.enter(holder);
  const entries = Array.from(keys, (key, index): Entry<K> => {
    run.keys[level] = key;
    return [key, make(key, index)];
  });
  run.depth = level;
  return entries.some(([, item]) => item === FAILED) ? undefined : entries;
}

function completeObject(node: ObjectNode, input: Fields, run: Run): unknown {
  const { fields, reserved } = node.layout();
  const names = fields.map(({ name }) => name);
  const entries = eachPart(input, names, run, (name, index) => {
    const { codec, optional, default: filler } = fields[index]!;
    const item = getField(input, name);
    if (item !== undefined) return completeOneWay(codec, item, run);
    return filler ? filler.typed(codec, run) : optional ? item : missingKey(codec, run);
  })?.filter(([, item], index) => item !== undefined || !fields[index]!.optional);
  if (!entries) return FAILED;
  const { unknownKeys, rest } = node.settings;
  const others =
    unknownKeys === "keep" ? Object.keys(input).filter((key) => !reserved.has(key)) : [];
  const kept = eachPart(input, others, run, (key) =>
    rest ? completeOneWay(rest, input[key], run) : copyOf(input[key]),
  );
  return kept ? objectFrom([...entries, ...kept]) : FAILED;
}

/** A fresh typed value for an `Input`. What a `transform` is said to give is taken on trust. */
export function completeOneWay(node: Node, input: unknown, run: Run): unknown {
  if (!(traitsOf(node) & ONE_WAY))
    return input === undefined ? node.decode(input, run) : freshValue(input, node, run, false);
  switch (node.kind) {
    case "object":
      return isObject(input)
        ? completeObject(node, input, run)
        : run.mismatch(node, AN_OBJECT, input);
    case "record": {
      if (!isPlainObject(input)) return copyOf(input);
      const entries = eachPart(input, Object.keys(input), run, (key) =>
        completeOneWay(node.value, input[key], run),
      );
      return entries ? objectFrom(entries) : FAILED;
    }
    case "array":
    case "tuple": {
      if (!Array.isArray(input)) return run.mismatch(node, AN_ARRAY, input);
      const entries = eachPart(input, input.keys(), run, (index) => {
        const item = node.kind === "array" ? node.item : (node.items[index] ?? node.rest);
        return item ? completeOneWay(item, input[index], run) : copyOf(input[index]);
      });
      return entries?.map(([, item]) => item) ?? FAILED;
    }
    case "union":
    case "tagged":
      for (const member of membersOf(node)) {
        const fork = forkOf(run);
        const value = completeOneWay(member, input, fork);
        if (value === FAILED) continue;
        adopt(run, fork);
        return value;
      }
      return copyOf(input);
    case "convert":
      return node.conversion.next
        ? completeOneWay(node.conversion.next, input, run)
        : copyOf(input);
    case "rules":
      return node.steps.reduce(
        (value, step) =>
          value === FAILED ? value : step.apply(value as never, run, node, undefined),
        completeOneWay(node.inner, input, run),
      );
    default:
      return node.role && input != null ? completeOneWay(innerOf(node), input, run) : input;
  }
}
