import { arktype } from "./arktype.js";
import type { Contender } from "./contender.js";
import { effect } from "./effect.js";
import { ajv, fastJsonStringify, typebox } from "./json-schema.js";
import { sury } from "./sury.js";
import { typia } from "./typia.js";
import { valibot } from "./valibot.js";
import { zod } from "./zod.js";

export const peers: readonly Contender[] = [
  sury,
  zod,
  valibot,
  effect,
  typia,
  ajv,
  arktype,
  typebox,
  fastJsonStringify,
];
