import {
  FAILED,
  getField,
  getOwn,
  isBeyondJson,
  isObject,
  jsonNode,
  partOf,
  setOwn,
} from "@twoway/core/internal";
import { GIVE_UP } from "../runtime/give-up.js";
import { keysOnly } from "../runtime/keys-only.js";
import {
  inheritsNothing,
  isOwner,
  isPlainJson,
  isRecord,
  isShortDecimal,
  isWritableDate,
} from "../runtime/transform/guards.js";
import { labelOf, memberByTags } from "../runtime/transform/members.js";
import { madeDefault, withoutKey } from "../runtime/transform/parts.js";
import { HiddenClassCounter } from "../runtime/transform/hidden-classes.js";

const runtime = {
  FAILED,
  GIVE_UP,
  HiddenClassCounter,
  getField,
  getOwn,
  inheritsNothing,
  isBeyondJson,
  isObject,
  jsonNode,
  isOwner,
  isPlainJson,
  isRecord,
  isShortDecimal,
  isWritableDate,
  keysOnly,
  labelOf,
  madeDefault,
  memberByTags,
  partOf,
  setOwn,
  withoutKey,
};

/** The helpers of the generated `decode`, `encode` and `validate`. */
export type TransformRuntime = typeof runtime;

export function transformRuntime(): TransformRuntime {
  return runtime;
}
