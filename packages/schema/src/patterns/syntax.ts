// A regular expression as a tree. The engine has accepted the source, so nothing is checked here.
// `@eslint-community/regexpp` could parse it, but brings a validator and tables of Unicode properties.
// They add 14 kB, minified and gzipped, to a bundle that is 31 kB with `sample`, 34 kB with
// `fromJsonSchema` and 42 kB with `diff`.
import { charactersOf, type Characters } from "./characters.js";

export interface Pattern {
  readonly source: string;
  readonly flags: string;
}

export type Term =
  | { readonly kind: "character"; readonly atom: string; readonly set: () => Characters }
  | { readonly kind: "sequence" | "choice"; readonly terms: readonly Term[] }
  | { readonly kind: "repeat"; readonly term: Term; readonly min: number; readonly max: number }
  | { readonly kind: "group"; readonly term: Term; readonly names: readonly string[] }
  | { readonly kind: "look"; readonly term: Term; readonly opening: string }
  | { readonly kind: "reference"; readonly name: string }
  /** `^`, `$`, `\b` or `\B`. */
  | { readonly kind: "anchor"; readonly text: string };

const QUANTIFIER = /(?:([*+?])|\{(\d+)(?:(,)(\d*))?\})\??/y;
const OPENING = /\((?:\?(?:<?[=!]|<([^>]+)>|[ims-]*:))?/y;
const REFERENCE = /\\(?:([1-9]\d*)|k<([^>]+)>)/y;
const UNIT_ATOM =
  /\[(?:\\[^]|[^\]\\])*\]|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|0[0-7]{0,2}|[^])|[^]/y;
const UNICODE_ATOM =
  /\[(?:\\[^]|[^\]\\])*\]|\\(?:[pPu]\{[^}]*\}|u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|u\w{4}|x\w\w|c\w|[^])|[^]/uy;

/** The tree of a pattern, or `undefined` for syntax that has no place in it. */
export function parsePattern({ source, flags }: Pattern): Term | undefined {
  const unicode = /[uv]/.test(flags);
  const atomFlags = flags.replace(/[^isuv]/g, "");
  let offset = 0;
  let groups = 0;
  // With `v`, classes nest and may hold whole strings. A `\c` with no letter is two characters.
  let understood = !(flags.includes("v") && /\[[^\]]*\[|\\[pq]/.test(source));
  if (/\\c(?![a-zA-Z])/.test(source)) understood = false;

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = offset;
    const match = token.exec(source);
    if (match) offset = token.lastIndex;
    return match;
  }

  function group([opening, name]: RegExpExecArray): Term {
    const names = opening === "(" || name ? [String(++groups), ...(name ? [name] : [])] : [];
    if (/^\(\?[ims-]+:/.test(opening)) understood = false;
    const term = choice();
    offset++;
    return /[=!]$/.test(opening) ? { kind: "look", term, opening } : { kind: "group", term, names };
  }

  function single(): Term {
    const anchor = take(/[$^]|\\[bB]/y);
    if (anchor) return { kind: "anchor", text: anchor[0] };
    const opening = take(OPENING);
    if (opening) return group(opening);
    const reference = take(REFERENCE);
    if (reference) return { kind: "reference", name: reference[1] ?? reference[2] ?? "" };
    const atom = take(unicode ? UNICODE_ATOM : UNIT_ATOM)?.[0] ?? "";
    return { kind: "character", atom, set: () => charactersOf(atom, atomFlags) };
  }

  function repeated(): Term {
    const term = single();
    const [all, sign, least, comma, most] = take(QUANTIFIER) ?? [];
    if (!all) return term;
    const min = sign ? Number(sign === "+") : Number(least);
    const max = sign ? (sign === "?" ? 1 : Infinity) : comma ? Number(most || Infinity) : min;
    return { kind: "repeat", term, min, max };
  }

  function choice(): Term {
    const options: Term[] = [];
    do {
      const terms: Term[] = [];
      while (!"|)".includes(source[offset] ?? "|")) terms.push(repeated());
      options.push({ kind: "sequence", terms });
    } while (take(/\|/y));
    return { kind: "choice", terms: options };
  }

  const tree = understood ? choice() : undefined;
  return understood ? tree : undefined;
}

/** The term and all that it holds. */
export function* termsIn(term: Term): Generator<Term> {
  yield term;
  if ("term" in term) yield* termsIn(term.term);
  else if ("terms" in term) for (const inner of term.terms) yield* termsIn(inner);
}

export const matches = ({ source, flags }: Pattern, text: string): boolean =>
  new RegExp(source, flags).test(text);

/** Whether a source is a regular expression as JSON Schema reads them, with the flag `u`. */
export function isExpression(source: string): boolean {
  try {
    return !!new RegExp(source, "u");
  } catch {
    return false;
  }
}
