// The operations that read, against each other: sync and async, with and without a locale.
import * as t from "twoway/browser";
import de from "twoway/locales/de";
import { on } from "../../../../compiler/src/testing/tiers.js";
import { damageValue } from "../../../../core/src/testing/damage.js";
import { withSteps } from "../../../../core/src/testing/random-steps.js";
import type { Case } from "../case.js";
import { faithfulSpecimen } from "../inputs/specimens.js";
import { someTier } from "../tiers.js";

const reportsOf = (result: t.Result<unknown>): t.Issue[] =>
  result.ok ? (result.warnings ?? []) : result.issues;

const unworded = (result: t.Result<unknown>): unknown[] =>
  reportsOf(result).map(({ code, path, location }) => ({ code, path, location }));

export async function operations(one: Case): Promise<boolean> {
  const { random } = one;
  const { codec, make } = faithfulSpecimen(one);
  let text = t.stringify(codec, make(random));
  for (let more = random.chance(0.7); more; more = random.chance(0.4))
    text = JSON.stringify(damageValue(JSON.parse(text), random, true));
  const options = { unknownKeys: random.pick([undefined, undefined, "warn", "reject"] as const) };
  const result = t.parse(codec, text, options);
  one.note({ text, options, result });

  const worded = t.parse(codec, text, { ...options, locale: de });
  one.same("a locale changes only the words", unworded(worded), unworded(result));
  for (const { message } of reportsOf(worded))
    one.holds("a locale fills in each sentence", !/undefined|NaN|\{\w+\}|^$/.test(message));

  const waiting = withSteps(codec, random, true);
  one.note({ steps: waiting.steps });
  const awaited = await t.parseAsync(
    on(someTier(one, waiting.codec), waiting.codec),
    text,
    options,
  );
  one.note({ awaited });
  one.same("steps that change nothing refuse nothing", awaited.ok, result.ok);
  if (!result.ok || !awaited.ok) return false;
  one.same("steps that change nothing give the same value", awaited.value, result.value);
  one.same("they give as many warnings", reportsOf(awaited).length, reportsOf(result).length);

  const cleaned = t.clean(codec, result.value);
  one.note({ cleaned });
  one.same("what was read is clean", cleaned.ok && cleaned.value, result.value);
  const written = t.stringify(codec, result.value);
  one.same("what was read can be written and read", t.parseOrThrow(codec, written), result.value);
  return true;
}
