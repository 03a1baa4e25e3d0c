import { decodeEntries } from "./decode-entries.js";
import { refuseSource } from "./refuse-source.js";
import { ENV_STYLE } from "./style.js";
import type { Result } from "../issues/issue.js";
import { nodeOf } from "../model/define.js";
import type { Options } from "../model/options.js";
import type { AnyField, Infer } from "../types/codec.js";
import { isObject } from "../values/objects.js";

/**
 * Decodes environment variables, such as `process.env`. Numbers and booleans are coerced, a list is
 * comma-separated, `DB__HOST` is `HOST` inside `DB`, and a blank is absent, except for a string.
 */
export function decodeEnv<C extends AnyField>(
  codec: C,
  env: Readonly<Record<string, string | undefined>>,
  options?: Options,
): Result<Infer<C>> {
  const node = nodeOf(codec, "decodeEnv");
  if (!isObject(env)) {
    return refuseSource(
      node,
      { code: "type", expected: "an object of variables", value: env },
      options,
    );
  }
  const entries = Object.entries(env).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
  return decodeEntries(node, entries, ENV_STYLE, options);
}
