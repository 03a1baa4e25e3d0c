import type { Node } from "@twoway/core/internal";
import { quotesBareScalar } from "../../plans/scalars.js";
import type { Emitters, WrapperKind } from "../../program/job.js";
import { writePlainly, writeThrough, type WriteSite } from "../../write/site.js";

const asInner = ({ inner }: { inner: Node }, input: string, site: WriteSite): void =>
  site.write(inner, input, site);

export const wrapperWriters: Emitters<[string, WriteSite], void, WrapperKind> = {
  annotated: asInner,
  secret: asInner,
  fallback: asInner,
  lazy(node, input, outer) {
    // Only an object is spread, so there is one at the end of this chain.
    if (outer.spread) outer.write(node.target(), input, outer);
    else
      writeThrough(node, "writeLazy", input, outer, (site) =>
        site.write(node.target(), "value", site),
      );
  },
  quoted(node, input, site) {
    if (!quotesBareScalar(node)) return writePlainly(node, input, site);
    site.out.text('"');
    asInner(node, input, site);
    site.out.text('"');
  },
  nullable(node, input, site) {
    site.out.flow(`if (${input} === null) {`);
    site.out.text("null");
    site.out.flow("} else {");
    asInner(node, input, site);
    site.out.flow("}");
  },
  field(node, input, site) {
    site.out.flow(`if (${input} === undefined) {`);
    writePlainly(node, input, site);
    site.out.flow("} else {");
    asInner(node, input, site);
    site.out.flow("}");
  },
};
