import { ASYNC, fastCodeOf, formatPath, nodeOf, traitsOf, walk } from "@twoway/core/internal";
import type { AnyField, JobName, Node, NodeAs, Tier } from "@twoway/core/internal";
import { whyPlain } from "./reasons.js";

type Operation = "parse" | "stringify" | "decode" | "encode" | "validate";

/** A part of a codec that runs on another tier than the codec as a whole. */
export interface ExplainedPart {
  /** Where it is on the wire, as in `$.items[*].price`. A part that is used twice is listed once. */
  readonly path: string;
  readonly tier: Tier;
  readonly operations: readonly ("parse" | "stringify" | "decode" | "encode" | "validate")[];
  /** In English, for a programmer. The wording may change. */
  readonly reason: string;
}

/** What `explain` gives. */
export interface Explanation {
  /** `parse` and `stringify` stand for their variants and streams too, and `validate` for `is`. */
  readonly tiers: {
    readonly parse: Tier;
    readonly stringify: Tier;
    readonly decode: Tier;
    readonly encode: Tier;
    readonly validate: Tier;
  };
  /** The parts that always take the plain path, and those that have got generated code. */
  readonly parts: readonly ExplainedPart[];
}

const JOBS: readonly (readonly [Operation, JobName])[] = [
  ["parse", "read"],
  ["stringify", "write"],
  ["decode", "decode"],
  ["encode", "encode"],
  ["validate", "validate"],
];

const HAS_ASYNC_RULE = "the codec has an async rule, and only the plain path can wait";
const IS_BUSY = "it has been used enough to repay code of its own";

/** The generated code of other kinds runs only at the root of a call. */
const CALLED_AS_PARTS: readonly Node["kind"][] = [
  "object",
  "array",
  "tuple",
  "record",
  "union",
  "tagged",
];

/** A codec's children, each with what it adds to the path. */
function stepsFrom(node: Node): (readonly [step: string, child: Node])[] {
  switch (node.kind) {
    case "object": {
      const { rest } = node.settings;
      const fields = node
        .layout()
        .fields.map(
          ({ inline, wireName, codec }) =>
            [inline ? "" : formatPath([wireName]).slice(1), codec] as const,
        );
      return rest ? [...fields, ["[*]", rest]] : fields;
    }
    case "record":
      return [["[*]", node.value]];
    case "array":
      return [["[*]", node.item]];
    case "tuple":
      return node.children().map((child, at) => [`[${at < node.items.length ? at : "*"}]`, child]);
    default:
      node satisfies Exclude<Node, NodeAs<"container">>;
      return node.children().map((child) => ["", child]);
  }
}

/** The parts for which `judge` gives a tier and a reason. It does not look inside a plain one. */
function findParts(
  root: Node,
  judge: (node: Node) => readonly [Tier, string] | undefined,
): [path: string, tier: Tier, reason: string][] {
  const found: [string, Tier, string][] = [];
  const paths = new Map([[root, "$"]]);
  walk([root], (node) => {
    const path = paths.get(node)!;
    const verdict = judge(node);
    if (verdict) found.push([path, ...verdict]);
    if (verdict?.[0] === "plain") return false;
    return stepsFrom(node).map(([step, child]) => {
      if (!paths.has(child)) paths.set(child, path + step);
      return child;
    });
  });
  return found;
}

/**
 * Says on which tier each operation now runs for a codec, and which parts take the plain path and why.
 * A codec moves up as it is used. For one from `compile`, asking makes the code of every operation.
 *
 * @example
 * t.explain(t.compile(t.object({ sku: t.string }))).tiers.parse; // => "generated"
 */
export function explain(codec: AnyField): Explanation {
  const root = nodeOf(codec, "explain");
  const fast = fastCodeOf(root);
  const tiers: Partial<Record<Operation, Tier>> = {};
  const parts = new Map<string, ExplainedPart & { operations: Operation[] }>();

  for (const [operation, job] of JOBS) {
    const waits = traitsOf(root) & ASYNC && (job === "read" || job === "decode");
    const tier = (tiers[operation] = waits || !fast ? "plain" : fast.tierOf(job, root));
    const found = findParts(root, (node) => {
      const reason = waits ? HAS_ASYNC_RULE : whyPlain(node, job, tier);
      if (reason) return ["plain", reason];
      const isPromoted =
        tier === "tables" &&
        CALLED_AS_PARTS.includes(node.kind) &&
        fast!.tierOf(job, node) === "generated";
      return isPromoted ? ["generated", IS_BUSY] : undefined;
    });
    for (const [path, partTier, reason] of found) {
      const key = `${path} ${reason}`;
      const part = parts.get(key) ?? { path, tier: partTier, operations: [], reason };
      if (!part.operations.includes(operation)) part.operations.push(operation);
      parts.set(key, part);
    }
  }
  return { tiers: tiers as Explanation["tiers"], parts: [...parts.values()] };
}
