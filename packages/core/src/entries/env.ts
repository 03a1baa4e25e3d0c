import { decodeEntries } from "./decode-entries.js";
import { refuseInput } from "./refuse-input.js";
import { ENV_STYLE } from "./style.js";
import { AN_ENVIRONMENT, wrongType } from "../issues/catalogue/types.js";
import type { Result } from "../issues/issue.js";
import { checkCallOptions } from "../model/check-options.js";
import { nodeOf } from "../model/define.js";
import type { Options } from "../model/options.js";
import type { AnyField, Infer } from "../types/codec.js";
import { getOwn, isObject } from "../values/objects.js";

/**
 * Loaders of `.env` files leave traces: a byte-order mark or spaces around a name, and the CR of a
 * Windows line ending after a value.
 */
function entriesOf(env: Readonly<Record<string, string | undefined>>): [string, string][] {
  return Object.entries(env).flatMap<[string, string]>(([name, value]) => {
    if (value === undefined) return [];
    // In an entry, `null` means a key with no `=`, which a boolean would read as true.
    if (value === null) return [[name, ""]];
    const key = getOwn(env, name.trim()) === undefined ? name.trim() : name;
    return [[key, typeof value === "string" && value.endsWith("\r") ? value.slice(0, -1) : value]];
  });
}

/**
 * Decodes environment variables, such as `process.env`. Numbers and booleans are coerced, a list is
 * comma-separated, `DB__HOST` is `HOST` inside `DB`, and a blank that the codec cannot take is absent.
 *
 * @example
 * const Env = t.object({ PORT: t.int, HOSTS: t.array(t.string) });
 * t.decodeEnv(Env, { PORT: "8080", HOSTS: "a,b" });
 * // => { ok: true, value: { PORT: 8080, HOSTS: ["a", "b"] } }
 */
export function decodeEnv<C extends AnyField>(
  codec: C,
  env: Readonly<Record<string, string | undefined>>,
  options?: Options,
): Result<Infer<C>> {
  checkCallOptions(options);
  const node = nodeOf(codec, "decodeEnv");
  if (!isObject(env)) {
    return refuseInput(node, wrongType(AN_ENVIRONMENT, env), options);
  }
  return decodeEntries(node, entriesOf(env), ENV_STYLE, options);
}
