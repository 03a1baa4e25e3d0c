import type { Node } from "@twoway/core/internal";
import { quotesBareScalar } from "../../plans/scalars.js";
import type { Emitters, WrapperKind } from "../../program/job.js";
import { writePlainly, writeThrough, type WriteContext } from "../../write/context.js";

const asInner = ({ inner }: { inner: Node }, input: string, context: WriteContext): void =>
  context.write(inner, input, context);

export const wrapperWriters: Emitters<[string, WriteContext], void, WrapperKind> = {
  annotated: asInner,
  secret: asInner,
  fallback: asInner,
  lazy(node, input, outer) {
    // Only objects are spread, so these wrappers end in an object codec.
    if (outer.spread) outer.write(node.target(), input, outer);
    else
      writeThrough(node, "writeLazy", input, outer, (context) =>
        context.write(node.target(), "value", context),
      );
  },
  quoted(node, input, context) {
    if (!quotesBareScalar(node)) return writePlainly(node, input, context);
    context.out.text('"');
    asInner(node, input, context);
    context.out.text('"');
  },
  nullable(node, input, context) {
    context.out.flow(`if (${input} === null) {`);
    context.out.text("null");
    context.out.flow("} else {");
    asInner(node, input, context);
    context.out.flow("}");
  },
  field(node, input, context) {
    context.out.flow(`if (${input} === undefined) {`);
    writePlainly(node, input, context);
    context.out.flow("} else {");
    asInner(node, input, context);
    context.out.flow("}");
  },
};
