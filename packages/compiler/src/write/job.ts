// `stringify` and `stringifyBytes`: one generated writer puts UTF-8 into a buffer for both.
import type { Node } from "@twoway/core/internal";
import { writeArray } from "../kinds/array/write.js";
import { writeConvert } from "../kinds/convert/write.js";
import { writeEnum } from "../kinds/enum/write.js";
import { writeObject } from "../kinds/object/write.js";
import { writeRecord } from "../kinds/record/write.js";
import { writeRules } from "../kinds/rules/write.js";
import { scalarWriters } from "../kinds/scalar/write.js";
import { writeTagged } from "../kinds/tagged/write.js";
import { writeTuple } from "../kinds/tuple/write.js";
import { writeUnion } from "../kinds/union/write.js";
import { wrapperWriters } from "../kinds/wrapper/write.js";
import { emitterFor, type Emitters, type Job } from "../program/job.js";
import type { WriteRuntime } from "../helpers/write.js";
import { rootContext } from "../transform/job.js";
import { giveUpIf } from "../transform/context.js";
import { writePlainly, type WriteContext } from "./context.js";
import { Writing } from "./writing.js";

let emitters: Emitters<[string, WriteContext], void> | undefined;

function write(node: Node, input: string, context: WriteContext): void {
  emitters ??= {
    ...scalarWriters,
    ...wrapperWriters,
    array: writeArray,
    convert: writeConvert,
    enum: writeEnum,
    object: writeObject,
    record: writeRecord,
    rules: writeRules,
    tagged: writeTagged,
    tuple: writeTuple,
    union: writeUnion,
  };
  const standIn = !context.spread && context.program.standIn("write", node);
  if (standIn) context.out.call(standIn, input, context.depth, "call");
  else (emitterFor(emitters, node, context.program) ?? writePlainly)(node, input, context);
}

export const writeJob: Job<WriteRuntime> = (program, root) => {
  const out = new Writing(program);
  const context: WriteContext = {
    ...rootContext(program, "encode"),
    program,
    out,
    spread: false,
    write,
  };
  return program.functionFor(root, "write", "at, value, depth, call", () => {
    out.check(giveUpIf(context.properties.polluted, context));
    write(root, "value", context);
    return out.finish();
  });
};
