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
import { watchesForTyped } from "../plans/typed-input.js";
import { emitterFor, type Emitters, type Job } from "../program/job.js";
import type { Program } from "../program/program.js";
import type { TransformRuntime } from "../helpers/transform.js";
import { Properties } from "./properties.js";
import {
  assigning,
  bound,
  giveUpIf,
  plain,
  plainly,
  returning,
  unlessRefused,
  type Mode,
  type Outcome,
  type ValueContext,
} from "./context.js";

let emitters: Emitters<[string, ValueContext], Outcome> | undefined;

function transform(node: Node, input: string, context: ValueContext): Outcome {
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
  const { program } = context;
  const standIn = program.standIn(context.mode, node);
  if (standIn)
    return unlessRefused(
      bound(`${standIn}(${input}, ${context.depth}, call)`, context),
      input,
      context,
    );
  const emit = emitterFor(emitters, node, program) ?? plain;
  if (context.mode !== "decode" || !watchesForTyped(node)) return emit(node, input, context);
  const value = program.name("result");
  const code = [
    `let ${value};`,
    `if (typeof ${input} !== "string" && ${program.helper("isBeyondJson")}(${input})) {`,
    `${value} = ${plainly(node, input, context)};`,
    "} else {",
    assigning(value, emit(node, input, context)),
    "}",
  ];
  return { code, value };
}

/** The context of a job's outermost function, which has `depth`. */
export function rootContext(program: Program<TransformRuntime>, mode: Mode): ValueContext {
  return { program, properties: new Properties(program), mode, depth: "depth", transform };
}

export function transformJob(mode: Mode): Job<TransformRuntime> {
  return (program, root) => {
    const context = rootContext(program, mode);
    return program.functionFor(root, mode, "value, depth, call", () => [
      giveUpIf(context.properties.polluted, context),
      returning(root, "value", context),
    ]);
  };
}
