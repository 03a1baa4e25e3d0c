// `decode`, `encode` and `validate`, which turn a value into a value and share their emitters.
import type { Node } from "@twoway/core/internal";
import { transformArray } from "../kinds/array/transform.js";
import { transformConvert } from "../kinds/convert/transform.js";
import { transformEnum } from "../kinds/enum/transform.js";
import { decodeObject } from "../kinds/object/decode.js";
import { encodeObject } from "../kinds/object/encode.js";
import { transformRecord } from "../kinds/record/transform.js";
import { transformRules } from "../kinds/rules/transform.js";
import { scalarTransforms } from "../kinds/scalar/transform.js";
import { transformTagged } from "../kinds/tagged/transform.js";
import { transformTuple } from "../kinds/tuple/transform.js";
import { transformUnion } from "../kinds/union/transform.js";
import { wrapperTransforms } from "../kinds/wrapper/transform.js";
import { emitterFor, type Emitters, type Job } from "../program/job.js";
import type { Program } from "../program/program.js";
import { transformRuntime, type TransformRuntime } from "../runtime/transform/runtime.js";
import { Properties } from "./properties.js";
import { plain, returning, type Mode, type Outcome, type Site } from "./site.js";

let emitters: Emitters<[string, Site], Outcome> | undefined;

function transform(node: Node, input: string, site: Site): Outcome {
  emitters ??= {
    ...scalarTransforms,
    ...wrapperTransforms,
    array: transformArray,
    convert: transformConvert,
    enum: transformEnum,
    object: (object, from, at) =>
      (at.mode === "decode" ? decodeObject : encodeObject)(object, from, at),
    record: transformRecord,
    rules: transformRules,
    tagged: transformTagged,
    tuple: transformTuple,
    union: transformUnion,
  };
  return (emitterFor(emitters, node, site.program) ?? plain)(node, input, site);
}

/** The site of the root of a call. */
export function rootSite(program: Program<TransformRuntime>, mode: Mode): Site {
  return { program, properties: new Properties(program), mode, depth: "0", transform };
}

export function transformJob(mode: Mode): Job<TransformRuntime> {
  return {
    runtime: transformRuntime,
    emit(program, root) {
      const site = rootSite(program, mode);
      const failed = `return ${program.helper("FAILED")};`;
      const name = program.functionFor(root, mode, "value, options", () => [
        mode === "decode" && `if (options?.coerce) ${failed}`,
        `if (${site.properties.polluted}) ${failed}`,
        `const call = new ${program.helper("Call")}(options);`,
        "try {",
        returning(root, "value", site),
        "} catch {",
        failed,
        "}",
      ]);
      return `{ ${mode}: ${name} }`;
    },
  };
}
