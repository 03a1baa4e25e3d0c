// Puts code that was generated ahead of time behind its codec. It evaluates nothing.
import { asCodec, type AnyField, type JobName, type Node } from "@twoway/core/internal";
import { resolve, type Factory } from "../runtime/link.js";
import { withFastCode } from "../runtime/with-fast-code.js";
import { tableOf } from "../tables/table.js";
import { eagerCode, type Frames } from "../tiers/eager.js";
import { EDITION } from "./edition.js";
import { survey } from "./survey.js";

/** What a job's saved code runs with: its helpers, and the operations around it. */
export type JobRuntime = readonly [helpers: object, frames: Frames];

/** One job's code. A reference is the index of a node in the survey, and then the members. */
export type SavedJob = readonly [
  runtime: () => JobRuntime,
  references: readonly (readonly [number, ...(string | number)[]])[],
  factory: Factory,
];

/** What a compiled module holds for one codec. Every edition must be able to read the first two. */
export interface Saved {
  readonly name: string;
  readonly edition: string;
  readonly fingerprint: string;
  readonly jobs: { readonly [Job in JobName]?: SavedJob };
}

/** The nodes that saved code refers to, or why that code must not run. */
function nodesFor(root: Node, saved: Saved): readonly Node[] | string {
  if (saved.edition !== EDITION)
    return `was compiled by twoway ${saved.edition}, and this is ${EDITION}`;
  const found = survey(root);
  return found?.fingerprint === saved.fingerprint
    ? found.nodes
    : "has changed since it was compiled";
}

function warn({ name }: Saved, reason: string): void {
  console.warn(
    `twoway: ${name} ${reason}, so it runs without its saved code. Run "twoway compile" again.`,
  );
}

/**
 * `codec` with saved code behind it. The two are compared at first use, when getters and `lazy` can
 * be resolved. If they do not match, there is one warning, and the codec works as it does alone.
 */
export function link<C extends AnyField>(codec: C, saved: Saved): C {
  const root = codec as unknown as Node;
  if (typeof (root as Partial<Node> | undefined)?.children !== "function") {
    warn(saved, "is no longer a codec");
    return codec;
  }
  let nodes: ReturnType<typeof nodesFor> | undefined;
  const fast = eagerCode(root, (job) => {
    if (nodes === undefined) {
      nodes = nodesFor(root, saved);
      if (typeof nodes === "string") warn(saved, nodes);
    }
    const found = nodes;
    if (typeof found === "string" || !saved.jobs[job]) return undefined;
    const [runtime, references, factory] = saved.jobs[job];
    const [helpers, frames] = runtime();
    const code = factory(
      helpers,
      references.map(([index, ...members]) => resolve({ node: found[index]!, members })),
    );
    const own = tableOf(root).node;
    return { frames, generate: (_, node) => (node === own ? code : undefined) };
  });
  return asCodec(withFastCode(root, fast));
}
