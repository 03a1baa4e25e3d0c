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
import { rootSite } from "../transform/job.js";
import { giveUpIf } from "../transform/site.js";
import { writePlainly, type WriteSite } from "./site.js";
import { Writing } from "./writing.js";

let emitters: Emitters<[string, WriteSite], void> | undefined;

function write(node: Node, input: string, site: WriteSite): void {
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
  (emitterFor(emitters, node, site.program) ?? writePlainly)(node, input, site);
}

export const writeJob: Job<WriteRuntime> = (program, root) => {
  const out = new Writing(program);
  const site: WriteSite = { ...rootSite(program, "encode"), program, out, spread: false, write };
  return program.functionFor(root, "write", "at, value, depth, call", () => {
    out.check(giveUpIf(site.properties.polluted, site));
    write(root, "value", site);
    return out.finish();
  });
};
