import { transformRuntime, type TransformRuntime } from "./transform.js";
import { writeBigint, writeJson, writeKey, writeMembers } from "../runtime/write/any-json.js";
import { writeDate } from "../runtime/write/dates.js";
import { writeDouble } from "../runtime/write/doubles.js";
import { writeInteger } from "../runtime/write/integers.js";
import { bytes, FULL, view } from "../runtime/write/buffer.js";
import { close, flush } from "../runtime/write/output.js";
import { writeCharacters, writeRaw } from "../runtime/write/strings.js";

const runtime = {
  FULL,
  bytes,
  close,
  flush,
  view,
  writeBigint,
  writeCharacters,
  writeDate,
  writeDouble,
  writeInteger,
  writeJson,
  writeKey,
  writeMembers,
  writeRaw,
};

/** The helpers of the generated writer. It checks values as `encode` does, so it has those too. */
export type WriteRuntime = TransformRuntime & typeof runtime;

export function writeRuntime(): WriteRuntime {
  return { ...transformRuntime(), ...runtime };
}
