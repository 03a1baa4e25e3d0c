import { longestOf, matcherOf, type Part } from "./match.js";
import { fixedPiece, piecesOf } from "./pieces.js";
import { string } from "../primitives.js";
import { wrongFormat } from "../../issues/catalogue/formats.js";
import type { Message } from "../../issues/issue.js";
import { asCodec, nodeOf } from "../../model/define.js";
import { DefinitionError } from "../../model/definition-error.js";
import type { Node } from "../../model/node.js";
import { defineRule } from "../../rules/define-rule.js";
import { makeRule, messageOf, pureCheck } from "../../rules/rule.js";
import { requireStrings } from "../../rules/typed-side.js";
import type { AnyField, Codec, Rule } from "../../types/codec.js";

type Spellable = string | number | bigint | boolean | null;

/** A part of a template: a value that stands as it is, or a codec for what may stand there. */
export type TemplatePart = Spellable | (AnyField & { readonly "~typed": Spellable });

type Spelled<P> = P extends AnyField
  ? | `${(P["~typed"] extends bigint ? bigint : P["~encoded"]) & Spellable}`
    | ("optional" extends P["~marks"] ? "" : never)
  : `${P & Spellable}`;

/** The strings that the parts `P` spell. */
export type Template<
  P extends readonly unknown[],
  Before extends string = "",
> = P extends readonly []
  ? Before
  : P extends readonly [infer First, ...infer Rest]
    ? Template<Rest, `${Before}${Spelled<First>}`>
    : `${Before}${string}`;

/** The parts of each template, so that one can be a part of another. */
const templates = /*#__PURE__*/ new WeakMap<object, readonly Part[]>();

function partsOf(given: unknown, index: number): readonly Part[] {
  if (given === null || /^(?:string|number|bigint|boolean)$/.test(typeof given))
    return [[fixedPiece(String(given as Spellable))]];
  const where = `templateLiteral: part ${index}`;
  return templates.get(given as object) ?? [piecesOf(nodeOf(given, where), where)];
}

/** A rule on text of any length would run for every way to cut the whole, unless all else is bounded. */
function requireLinearTime(parts: readonly Part[]): void {
  const open = parts.filter((part) => longestOf(part) === Infinity);
  const checked = open
    .flat()
    .find(({ longest, least }) => longest === Infinity && least === undefined);
  if (!checked || open.length < 2) return;
  throw new DefinitionError(
    `templateLiteral: give ${checked.shown} a maxLength, since another part has no limit either`,
  );
}

/**
 * A string made of parts, typed as a template literal. A part is fixed text, or a codec for a string,
 * number, boolean or enum. Matching takes linear time.
 *
 * @example
 * const Size = t.templateLiteral([t.number, t.enumOf(["px", "em"])]);
 * const size: `${number}px` | `${number}em` = t.decodeOrThrow(Size, "1.5em");
 */
export function templateLiteral<const P extends readonly TemplatePart[]>(
  parts: P,
  message?: Message,
): Codec<Template<P>, Template<P>> {
  if (!Array.isArray(parts)) throw new DefinitionError("templateLiteral: expected a list of parts");
  const all = Array.from(parts, partsOf).flat();
  requireLinearTime(all);
  const own = messageOf("templateLiteral", message);
  const matches = matcherOf(all);
  const spell = (key: "source" | "shown", open: string): string =>
    all
      .map((part) =>
        part.length === 1 ? part[0]![key] : `${open}${part.map((piece) => piece[key]).join("|")})`,
      )
      .join("");
  const params = { pattern: `^${spell("source", "(?:")}$`, flags: "u" };
  const format = { rule: "pattern", text: `a string like ${spell("shown", "(")}`, params } as const;

  // To JSON Schema, `sample` and `diff` it is a `pattern`, though that expression is never run here.
  const rules: Rule<string>[] = [
    makeRule("pattern", params, (codec) => {
      requireStrings("templateLiteral", codec);
      const fits = (value: unknown): boolean => typeof value === "string" && matches(value);
      return { ...pureCheck(fits, (value) => wrongFormat(format, value), own), matches };
    }),
  ];
  // The pattern leaves out some rules of the parts. A second rule names them, so that `diff` sees one
  // change. It has nothing left to refuse.
  const checks = all.map((part) => part.map((piece) => piece.checks));
  if (checks.flat(2).length)
    rules.push(
      defineRule({
        name: "template",
        params: { ...params, checks },
        test: () => true,
        message: format.text,
      }),
    );
  const codec = string.with(...rules);
  templates.set(codec, all);
  return asCodec(codec as unknown as Node);
}
