import {
  checkOptions,
  CodecError,
  describeValue,
  formatPath,
  nodeOf,
  search,
} from "@twoway/core/internal";
import type { AnyField, Infer, PathKey } from "@twoway/core/internal";
import { MAX_LENGTH } from "../shape/contents.js";
import { heightOf } from "../shape/height.js";
import { shapeOf } from "../shape/shape-of.js";
import { leavesOf } from "../shape/leaves.js";
import type { Shape } from "../shape/shape.js";
import { isTooLarge } from "./least-size.js";
import { makeWire } from "./make-wire.js";
import { generateValid } from "./generate-valid.js";
import { withoutWarnings } from "./without-warnings.js";

/** Options for `sample`. */
export interface SampleOptions {
  /** The same seed and codec give the same value. Default: 0. */
  readonly seed?: number | undefined;
  /** Any value. Callbacks get it as `ctx.context`. */
  readonly context?: unknown;
}

const ROUNDS = 500;

/**
 * Makes a valid typed value, which the codec can write and read back. A callback is satisfied by
 * trying. Where that fails, the error names the path, and its `cause` holds the issues.
 *
 * @example
 * const Sku = t.string.with(t.pattern(/^[A-Z]{2}-\d{3}$/));
 * t.is(Sku, sample(Sku, { seed: 1 })); // => true
 */
export function sample<C extends AnyField>(codec: C, options: SampleOptions = {}): Infer<C> {
  checkOptions(options, ["seed", "context"]);
  const { seed = 0, context } = options;
  const node = withoutWarnings(nodeOf(codec, "sample"));
  if (!Number.isFinite(seed))
    throw new TypeError(`sample: expected a number as the seed, got ${describeValue(seed)}`);
  if (search(node, (part) => part.kind === "convert" && part.conversion.name === "transformAsync"))
    throw new TypeError("sample: it cannot wait for a transformAsync; sample the codec inside it");
  const shape = shapeOf(node, "encode");
  if (heightOf(shape) < Infinity && isTooLarge(shape)) {
    throw new RangeError(
      `sample: every value at ${formatPath(pathToCause(shape, isTooLarge))} holds more than ${MAX_LENGTH} characters or items`,
    );
  }
  const rounds = heightOf(shape) === Infinity ? 0 : ROUNDS;
  const start = [...String(seed)].reduce(
    (sum, digit) => Math.imul(sum, 31) + digit.charCodeAt(0),
    0,
  );
  const generated = generateValid(node, {
    make: (root) => makeWire(shape, root),
    seed: start,
    minimal: false,
    rounds,
    context,
  });
  if ("value" in generated) return generated.value as Infer<C>;

  const issues = [...generated.issues()];
  const [first] = issues;
  if (!first) {
    throw new Error(
      `sample: no value fits the codec at ${formatPath(pathToCause(shape, (one) => heightOf(one) === Infinity))}`,
    );
  }
  const rule = first.params?.["rule"];
  const what =
    typeof rule === "string"
      ? `the ${rule} rule`
      : first.code === "custom"
        ? "a callback"
        : "the codec";
  throw new Error(
    `sample: ${what} at ${formatPath(first.path)} refused every value that was tried (${first.message}); give that codec examples, with describe`,
    { cause: new CodecError(issues) },
  );
}

/** The deepest required path whose shape is `atFault`. It stops at a cycle. */
function pathToCause(
  shape: Shape,
  atFault: (shape: Shape) => boolean,
  seen = new Set<Shape>(),
): PathKey[] {
  const [leaf] = leavesOf(shape);
  if (!leaf || seen.has(leaf)) return [];
  seen.add(leaf);
  const needed: [PathKey, Shape][] =
    leaf.type === "object"
      ? leaf.members.flatMap(({ keys, shape, required }) => (required ? [[keys[0], shape]] : []))
      : leaf.type === "array"
        ? [...[...leaf.items, leaf.rest].slice(0, leaf.min).entries()]
        : [];
  const [key, inner] = needed.find(([, one]) => atFault(one)) ?? [];
  return key === undefined || !inner ? [] : [key, ...pathToCause(inner, atFault, seen)];
}
