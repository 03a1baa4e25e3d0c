import { cleanerOf } from "../clean/cleaner.js";
import { valueOrThrow } from "../issues/codec-error.js";
import type { Result } from "../issues/issue.js";
import { attempt, conclude, concludeAsync } from "../model/call.js";
import { checkCallOptions } from "../model/check-options.js";
import { DefinitionError } from "../model/definition-error.js";
import type { Options } from "../model/options.js";
import { Run } from "../model/run.js";
import { traitsOf } from "../model/traits-of.js";
import { ASYNC } from "../model/traits.js";
import { writerOf } from "../model/writer-of.js";
import type { AnyField, Infer } from "../types/codec.js";

function cleaningRun(options: Options | undefined): Run {
  checkCallOptions(options);
  const run = new Run(options);
  run.validating = run.files = true;
  return run;
}

/**
 * Makes a new typed value of one that may be untidy, such as a database row or a form's state. It
 * reads property names, treats undeclared keys as `unknownKeys` says, fills defaults, and applies
 * tidying, rules and a view's masks.
 *
 * @example
 * const User = t.object({ name: t.string.with(t.trim()), joined: t.date });
 * const row = { name: " Ada ", joined: new Date(0), passwordHash: "x" };
 * t.clean(User, row); // => { ok: true, value: { name: "Ada", joined: new Date(0) } }
 */
export function clean<C extends AnyField>(
  codec: C,
  value: unknown,
  options?: Options,
): Result<Infer<C>> {
  const run = cleaningRun(options);
  const node = writerOf(codec, "clean", true);
  if (traitsOf(node) & ASYNC) throw new DefinitionError("this codec is async: use cleanAsync");
  return conclude(node, attempt(cleanerOf(node), "decode", value, run), run);
}

/**
 * As `clean`, but gives the value itself, and throws a `CodecError` on invalid input.
 *
 * @example
 * t.cleanOrThrow(t.object({ name: t.string }), { name: "Ada", passwordHash: "x" }); // => { name: "Ada" }
 */
export function cleanOrThrow<C extends AnyField>(
  codec: C,
  value: unknown,
  options?: Options,
): Infer<C> {
  return valueOrThrow(clean(codec, value, options));
}

/** As `clean`, and then waits for the codec's async rules. */
export async function cleanAsync<C extends AnyField>(
  codec: C,
  value: unknown,
  options?: Options,
): Promise<Result<Infer<C>>> {
  const run = cleaningRun(options);
  const node = writerOf(codec, "cleanAsync", true);
  run.async = true;
  return concludeAsync(node, attempt(cleanerOf(node), "decode", value, run), run);
}
