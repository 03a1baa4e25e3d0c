import {
  FAILED,
  getField,
  getOwn,
  isObject,
  jsonNode,
  nearestClass,
  partOf,
  runCallback,
  setOwn,
} from "@twoway/core/internal";
import { GIVE_UP } from "../give-up.js";
import { keysOnly } from "../keys-only.js";
import { Call } from "./call.js";
import { inheritsNothing, isOwner, isPlainJson, isRecord, isShortDecimal } from "./guards.js";
import { memberByTags, soleIndex } from "./members.js";
import { madeDefault, withoutKey } from "./parts.js";
import { Variety } from "./variety.js";

const runtime = {
  Call,
  FAILED,
  GIVE_UP,
  Variety,
  getField,
  getOwn,
  inheritsNothing,
  isObject,
  jsonNode,
  isOwner,
  isPlainJson,
  isRecord,
  isShortDecimal,
  keysOnly,
  madeDefault,
  memberByTags,
  nearestClass,
  partOf,
  runCallback,
  setOwn,
  soleIndex,
  withoutKey,
};

/** The helpers of the generated `decode`, `encode` and `validate`. */
export type TransformRuntime = typeof runtime;

export function transformRuntime(): TransformRuntime {
  return runtime;
}
