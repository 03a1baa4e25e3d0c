import { transformRuntime, type TransformRuntime } from "../transform/runtime.js";
import { writeBigint, writeJson, writeKey, writeMembers } from "./any-json.js";
import { writeDate } from "./dates.js";
import { writeDouble } from "./doubles.js";
import { writeEntries } from "./entries.js";
import { writeInteger } from "./integers.js";
import { bytes, close, flush, FULL, view } from "./output.js";
import { writeCharacters, writeRaw } from "./strings.js";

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
  writeEntries,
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
