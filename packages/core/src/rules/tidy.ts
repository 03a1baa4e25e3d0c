import { detach } from "@twoway/parser/internal";
import { makeRule } from "./rule.js";
import { requireStrings } from "./typed-side.js";
import { runCallback } from "../model/callback.js";
import { idOf, type CallbackOptions } from "../model/callback-id.js";
import { checkOptions } from "../model/check-options.js";
import { DefinitionError } from "../model/definition-error.js";
import type { RuleName } from "../model/rule-names.js";
import { CALLBACK } from "../model/traits.js";
import type { Rule } from "../types/codec.js";
import type { Ctx } from "../types/ctx.js";

function stringTidier(name: RuleName, change: (text: string) => string): Rule<string | null> {
  const tidy = (value: unknown): unknown => (typeof value === "string" ? change(value) : value);
  return makeRule(name, {}, (codec) => {
    requireStrings(name, codec);
    return { decodeOnly: true, tidy, apply: tidy };
  });
}

/**
 * When decoding, takes the white space off both ends, before the rules that follow.
 *
 * @example
 * t.decodeOrThrow(t.string.with(t.trim()), " Ada "); // => "Ada"
 */
export function trim(): Rule<string | null> {
  return stringTidier("trim", (text) => {
    const trimmed = text.trim();
    return trimmed.length < text.length ? detach(trimmed) : text;
  });
}

/** When decoding, turns the letters to lower case, before the rules that follow. */
export function lowercase(): Rule<string | null> {
  return stringTidier("lowercase", (text) => text.toLowerCase());
}

/** When decoding, turns the letters to upper case, before the rules that follow. */
export function uppercase(): Rule<string | null> {
  return stringTidier("uppercase", (text) => text.toUpperCase());
}

/**
 * When decoding, replaces the value with what `tidy` gives, before the rules that follow.
 *
 * @example
 * const Phone = t.string.with(t.normalize((text) => text.replaceAll(" ", "")));
 * t.decodeOrThrow(Phone, "020 7946"); // => "0207946"
 */
export function normalize<T>(
  tidy: (value: T, ctx: Ctx) => NoInfer<T>,
  options?: CallbackOptions,
): Rule<T> {
  if (typeof tidy !== "function") throw new DefinitionError("normalize: expected a function");
  checkOptions(options, ["id"]);
  return makeRule("normalize", { change: tidy, ...idOf("normalize", options) }, () => ({
    decodeOnly: true,
    traits: CALLBACK,
    apply: (value: unknown, run, node) =>
      value === undefined ? value : runCallback(tidy, value, run, node),
  }));
}
