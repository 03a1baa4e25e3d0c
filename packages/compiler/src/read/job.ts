import type { Node } from "@twoway/core/internal";
import { readAnyJson } from "../kinds/any-json/read.js";
import { readArray, readTuple } from "../kinds/array/read.js";
import { readConverted } from "../kinds/convert/read.js";
import { readEnum } from "../kinds/enum/read.js";
import { readObject } from "../kinds/object/read.js";
import { readRecord } from "../kinds/record/read.js";
import { readRuled } from "../kinds/rules/read.js";
import { readExact, readNever, readScalar } from "../kinds/scalar/read.js";
import { readTagged, readUnion } from "../kinds/union/read.js";
import {
  readFallback,
  readField,
  readInner,
  readLazy,
  readNullable,
  readSecret,
} from "../kinds/wrapper/read.js";
import { emitterFor, type Emitters, type Job } from "../program/job.js";
import type { Code } from "../program/print.js";
import type { ReadRuntime } from "../helpers/read.js";
import { asFunction, readBy, readPlainly, type ReadContext } from "./context.js";

const emitters: Emitters<[ReadContext], Code> = {
  string: readScalar,
  number: readScalar,
  int: readScalar,
  boolean: readScalar,
  bigint: readExact,
  decimal: readExact,
  never: readNever,
  unknown: readAnyJson,
  json: readAnyJson,
  enum: readEnum,
  array: readArray,
  tuple: readTuple,
  record: readRecord,
  object: readObject,
  union: readUnion,
  tagged: readTagged,
  lazy: readLazy,
  convert: readConverted,
  rules: readRuled,
  nullable: readNullable,
  fallback: readFallback,
  secret: readSecret,
  annotated: readInner,
  field: readField,
  file: undefined,
  // It is a string to the reader, so its plain function needs no second parse.
  quoted: undefined,
};

function read(node: Node, context: ReadContext): Code {
  const standIn = context.tagKey === undefined && context.program.standIn("read", node);
  if (standIn) return readBy(`${standIn}(at, depth)`, context);
  const emitter = emitterFor(emitters, node, context.program);
  if (emitter) return emitter(node, context);
  // Only the `tagged` codec itself could hide its key from a plain function.
  return context.tagKey === undefined ? readPlainly(node, context) : readNever();
}

/** Reads text, or its bytes, straight into typed values. */
export const readJob: Job<ReadRuntime> = (program, root) => {
  const context = { program, read, target: "value" };
  return asFunction(root, read(root, context), context);
};
