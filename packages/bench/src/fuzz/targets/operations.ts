// The operations that read, against each other: sync and async, with and without a locale.
import { isDeepStrictEqual } from "node:util";
import * as t from "twoway/browser";
import de from "twoway/locales/de";
import { on } from "../../../../compiler/src/testing/tiers.js";
import { damageValue } from "../../../../core/src/testing/damage.js";
import { withSteps } from "../../../../core/src/testing/random-steps.js";
import { takeSteps } from "../../../../json/src/testing/partial-steps.js";
import type { Case } from "../case.js";
import { faithfulSpecimen } from "../inputs/specimens.js";
import { someTier } from "../tiers.js";
import { cut } from "./stream.js";

const reportsOf = (result: t.Result<unknown>): t.Issue[] =>
  result.ok ? (result.warnings ?? []) : result.issues;

const unworded = (result: t.Result<unknown>): unknown[] =>
  reportsOf(result).map(({ code, path, location }) => ({ code, path, location }));

export async function operations(one: Case): Promise<boolean> {
  const { random } = one;
  const { codec, make, source } = faithfulSpecimen(one);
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
  const last = (await takeSteps(t.parsePartial(waiting.codec, cut(text, random), options))).at(-1)!;
  one.same("parsePartial waits too", last.done && last.ok, result.ok);
  if (!result.ok || !awaited.ok) return false;
  one.same("its last step is what parseAsync gives", last, { done: true, ...awaited });
  one.same("steps that change nothing give the same value", awaited.value, result.value);
  one.same("they give as many warnings", reportsOf(awaited).length, reportsOf(result).length);

  const stepped = withSteps(codec, random);
  one.note({ steps: stepped.steps });
  one.same("so do one-way steps", t.parseOrThrow(stepped.codec, text, options), result.value);

  // What only this call's option has sent to the catch-all is a known member to other calls.
  if (options.unknownKeys === "reject" && source.includes("orUnknown")) return true;
  // A letter may grow in upper case, after its length was checked.
  if (source.includes("length 2, uppercase") && text.includes("ß")) return true;
  const cleaned = t.clean(codec, result.value);
  one.note({ cleaned });
  one.same("what was read is clean", cleaned.ok && cleaned.value, result.value);
  const written = t.stringify(codec, result.value);
  // Once a catch-all has dropped the key that an earlier member refused, that member reads the rest.
  if (source.includes("firstOf") && written !== text) return true;
  one.same("what was read can be written and read", t.parseOrThrow(codec, written), result.value);

  const Whole = t.object({ part: codec, hidden: t.visibleIn("admin", t.optional(t.int)) });
  const viewed = t.parseOrThrow(t.view(Whole, "public"), `{"part":${written},"hidden":1}`);
  // A view reads a class as a plain object.
  if (!source.includes("classOf"))
    one.same("a view hides only its fields", viewed, { part: result.value });
  // In a patch `null` removes a key.
  if (written.includes("null")) return true;
  // A known member's codec may respell a number that the catch-all of `orUnknown` ends up with.
  if (source.includes("orUnknown") && result.warnings) return true;
  const patch = t.parseOrThrow(t.patch(Whole), `{"part":${written}}`);
  const patched = t.applyPatch(Whole, { part: result.value }, patch as never);
  one.note({ patch, patched });
  one.holds(
    "a value patched with itself stays",
    patched.ok && isDeepStrictEqual(patched.value, { part: result.value }),
  );
  return true;
}
