// The kinds that stand around one codec, and add little or nothing to a call that succeeds.
import type { Node } from "@twoway/core/internal";
import type { Emitters, WrapperKind } from "../../program/job.js";
import {
  assigning,
  plain,
  returning,
  throughFunction,
  type Outcome,
  type Site,
} from "../../transform/site.js";

const asInner = ({ inner }: { inner: Node }, input: string, site: Site): Outcome =>
  site.transform(inner, input, site);

export const wrapperTransforms: Emitters<[string, Site], Outcome, WrapperKind> = {
  quoted: undefined,
  annotated: asInner,
  secret: asInner,
  // Falling back warns, which is for the plain path.
  fallback: asInner,
  // A function of its own ends the recursion even where no container stands in the cycle.
  lazy: (node, input, outer) =>
    throughFunction(node, input, outer, (site) => returning(node.target(), "value", site)),
  nullable(node, input, site) {
    const inner = asInner(node, input, site);
    const opening = `if (${input} !== null) {`;
    if (inner.value === input) return { code: [opening, inner.code, "}"], value: input };
    const value = site.program.name("result");
    return { code: [`let ${value} = null;`, opening, assigning(value, inner), "}"], value };
  },
  field(node, input, site) {
    const value = site.program.name("result");
    const code = [
      `let ${value};`,
      `if (${input} === undefined || ${input} === null) {`,
      assigning(value, plain(node, input, site)),
      "} else {",
      assigning(value, asInner(node, input, site)),
      "}",
    ];
    return { code, value };
  },
};
