// Typed to typed. A codec's cleaner is a node whose `decode` reads the typed side, by property names,
// and gives a new value with its defaults filled and its rules applied. Where a kind treats both
// sides alike, as an array does, its cleaner is the same kind around the cleaners of its children.
// Cleaners run with `run.validating` set, so that a leaf's `encode` serves to check it.
import { unionCleaner } from "./choices.js";
import { fieldCleaner, objectCleaner } from "./object.js";
import { recordCleaner } from "./record.js";
import { rulesCleaner } from "./rules.js";
import { arrayNode } from "../codecs/array.js";
import { define } from "../model/define.js";
import { adopt, valueFork } from "../model/forks.js";
import { FAILED, type ConvertNode, type LeafNode } from "../model/node.js";
import type { Node, Transform } from "../model/node.js";
import type { Run } from "../model/run.js";
import { traitsOf } from "../model/traits-of.js";
import { DEFERRED } from "../model/traits.js";

/** A view's mask applies as in encoding, since a clean value is often about to be sent. */
function applyMask(value: unknown, run: Run, node: ConvertNode): unknown {
  const fork = valueFork(run);
  const masked = node.conversion.toBase(value, fork, node);
  adopt(run, fork);
  return masked;
}

/** Takes a typed value apart, cleans the parts with the base, and makes a new value of them. */
function throughBase(value: unknown, run: Run, node: ConvertNode): unknown {
  const { name, toBase, toTyped } = node.conversion;
  const converted = (name === "masked" ? applyMask : toBase)(value, run, node);
  if (converted === FAILED) return converted;
  // A container made for the base is new each time, so cycles are detected on the original value.
  const origins = (run.root.origins ??= []);
  const { depth } = run;
  const outer = origins[depth];
  if (typeof value === "object") origins[depth] ??= value ?? undefined;
  const parts = cleanerOf(node.base).decode(converted, run);
  origins[depth] = outer;
  return parts === FAILED ? parts : toTyped(parts, run, node);
}

function convertCleaner(node: ConvertNode): Transform {
  const { is, expected, name, fromTyped, next } = node.conversion;
  // The typed side of a pipe is that of its second codec.
  if (next) return cleanerOf(next).decode;
  // The `fromTyped` of these leads back here, or to the wire, where rules come before tidying.
  const renew =
    !fromTyped || fromTyped === cleanTyped || name === "custom" ? throughBase : fromTyped;
  return (value, run) => {
    const before = run.issues.length;
    if (!is || is(value, run)) return renew(value, run, node);
    return run.issues.length > before ? FAILED : run.mismatch(node, expected, value);
  };
}

function transformOf(node: Node): Transform {
  switch (node.kind) {
    case "string":
    case "boolean":
    case "number":
    case "int":
    case "never":
    case "json":
    case "unknown":
      return node.encode;
    case "bigint":
    case "decimal":
    case "enum":
      return (value, run) => (node.encode(value, run) === FAILED ? FAILED : value);
    case "file":
      return node.decode;
    case "array":
      return arrayNode(cleanerOf(node.item)).decode;
    case "tuple":
      return node.around(node.items.map(cleanerOf), node.rest && cleanerOf(node.rest)).decode;
    case "nullable":
    case "secret":
      return node.around(cleanerOf(node.inner)).decode;
    case "field":
      return fieldCleaner(node, cleanerOf);
    case "record":
      return recordCleaner(node, cleanerOf);
    case "object":
      return objectCleaner(node, cleanerOf);
    case "union":
      return unionCleaner(node, cleanerOf);
    case "tagged":
      return node.cleaner(node, cleanerOf);
    case "rules":
      return rulesCleaner(node, cleanerOf);
    case "convert":
      return convertCleaner(node);
    case "lazy":
      return (value, run) => cleanerOf(node.target()).decode(value, run);
    // A fallback forgives the wire. A bad typed value is a mistake that someone must see.
    case "fallback":
    case "quoted":
      return cleanerOf(node.inner).decode;
    case "annotated": {
      const inner = cleanerOf(node.inner);
      return (node.message?.around(inner) ?? inner).decode;
    }
  }
}

const known = /*#__PURE__*/ new WeakMap<Node, Node>();

/** A codec's cleaner. It is a leaf, so that nothing finds the wire's names through it. */
export function cleanerOf(node: Node): Node {
  const cached = known.get(node);
  if (cached) return cached;
  const traits = traitsOf(node) & ~DEFERRED;
  const decode = transformOf(node);
  const cleaner: LeafNode = define({ kind: "unknown", traits, decode, encode: decode });
  known.set(node, cleaner);
  return cleaner;
}

/** Cleans a typed value that `decode` has met. Decoding masks nothing, so the run is lossless. */
export function cleanTyped(value: unknown, run: Run, node: Node): unknown {
  const { validating, lossless } = run;
  run.validating = run.lossless = true;
  const result = cleanerOf(node).decode(value, run);
  run.validating = validating;
  run.lossless = lossless;
  return result;
}
