// Runs a codec on a chosen tier, whatever the process has done before. Tests that use this import
// `twoway/browser`, whose operations take the plain path unless a codec carries fast code.
import {
  asCodec,
  nodeOf,
  walk,
  type AnyField,
  type FastCode,
  type Node,
} from "@twoway/core/internal";
import type { Random } from "../../../core/src/testing/random.js";
import { generateFunction } from "../generator.js";
import type { Generate, StandIns } from "../runtime/link.js";
import { withFastCode } from "../runtime/with-fast-code.js";
import { filled } from "../tables/fill.js";
import { OBJECT, tableOf } from "../tables/table.js";
import { generateBuilder } from "../tiers/builder.js";
import { eagerCode } from "../tiers/eager.js";
import { framesOf } from "../tiers/frames.js";
import { runtimeOf } from "../tiers/generate.js";
import { standInFor } from "../tiers/stand-ins.js";

/** On `"changing"`, a codec starts on tables and its parts get generated code, with some stand-ins, as they fall due. */
export type TestedTier = "tables" | "generated" | "changing";

export const FAST_TIERS: readonly TestedTier[] = ["tables", "generated"];

const faults: unknown[] = [];

function notingFaults<T>(evaluate: () => T): T | undefined {
  try {
    return evaluate();
  } catch (error) {
    faults.push(error);
    return undefined;
  }
}

const generate: Generate = (job, node, standIns) =>
  notingFaults(() => generateFunction(job, runtimeOf(job), node, standIns));

/** Stand-ins for every other part that can have one. */
function someStandIns(): StandIns {
  let parts = 0;
  return (job, node) => (parts++ % 2 ? undefined : standInFor(job, node));
}

const builder: Generate["builder"] = (object) => notingFaults(() => generateBuilder(object));

/** The tiers would hide a fault in an emitter by staying on tables. */
export function throwGeneratorFaults(): void {
  const [first] = faults.splice(0);
  if (first) throw first;
}

function codeOn(tier: TestedTier, root: Node): FastCode {
  return eagerCode(root, (job) => {
    let isStarting = tier === "changing";
    const late: Generate = (due, node) =>
      isStarting
        ? void (isStarting = false)
        : generate(due, node, tier === "changing" ? someStandIns() : undefined);
    Object.assign(late, { builder });
    return { frames: framesOf(job), generate: tier === "tables" ? () => undefined : late };
  });
}

const known = new WeakMap<Node, Partial<Record<TestedTier, FastCode>>>();

/** The fast code of one tier alone, with no plain path behind it. */
export function fastCodeOn(tier: TestedTier, codec: AnyField): FastCode {
  const root = nodeOf(codec, tier);
  if (!known.has(root)) known.set(root, {});
  return (known.get(root)![tier] ??= codeOn(tier, root));
}

/** The same codec, with every operation on one tier. */
export function on<C extends AnyField>(tier: TestedTier, codec: C): C {
  return asCodec(withFastCode(nodeOf(codec, tier), fastCodeOn(tier, codec)));
}

/** Makes an object of any width fall due for a builder, if it can have one. */
function hurryBuilder(node: Node, reads: number): void {
  const table = filled(tableOf(node));
  if (table.kind === OBJECT && !table.detail.hasInline) table.detail.readsBeforeBuilder = reads;
}

/** Makes some parts of a codec fall due for generated code within their next few uses. */
export function hurry(codec: AnyField, random: Random): void {
  let left = 200;
  walk([nodeOf(codec, "hurry")], (node) => {
    const children = node.children();
    if (children.length && random.chance(0.5)) tableOf(node).countdown = 1 + random.below(4);
    else if (node.kind === "object" && random.chance(0.5)) hurryBuilder(node, 1 + random.below(2));
    return (left -= children.length) > 0 && children;
  });
}
