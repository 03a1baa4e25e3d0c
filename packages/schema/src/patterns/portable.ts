// JSON Schema's patterns have no flags, and are read as if they had `u`.
import type { Characters } from "./characters.js";
import { holdsSurrogates, isSafeWithUnicodeFlag } from "./surrogates.js";
import { isExpression, parsePattern, type Pattern, type Term } from "./syntax.js";

const LINE_BREAK = "\\n\\r\\u2028\\u2029";

function escapeCode(code: number, special: RegExp): string {
  const character = String.fromCodePoint(code);
  if (code > 0xffff) return character;
  if (code < 0x20 || code > 0x7e) return `\\u${code.toString(16).padStart(4, "0")}`;
  return special.test(character) ? `\\${character}` : character;
}

function classOf(set: Characters): string {
  const [only] = set;
  if (only && set.length === 1 && only[0] === only[1]) {
    return escapeCode(only[0], /[$()*+.?[\\\]^{|}]/);
  }
  const inClass = (code: number): string => escapeCode(code, /[-[\\\]^]/);
  const ranges = set.map(([a, b]) => (a === b ? inClass(a) : `${inClass(a)}-${inClass(b)}`));
  return `[${ranges.join("")}]`;
}

/** A pattern with the same meaning under JSON Schema's rules, or `undefined` where there is none. */
export function portablePattern(pattern: Pattern): string | undefined {
  const { source, flags } = pattern;
  if (/^[dg]*u$/.test(flags)) return source;
  const tree = parsePattern(pattern);
  const unicode = /[uv]/.test(flags);
  if (!tree || (!unicode && !isSafeWithUnicodeFlag(tree))) return undefined;
  const folds = flags.includes("i");
  let expressible = true;

  function print(term: Term): string {
    switch (term.kind) {
      case "character": {
        if (term.atom === "." && flags.includes("s")) return "[\\s\\S]";
        const changes = folds ? /[^\d\s!-/:-@[-`{-~]|-|\\\d/ : unicode ? /&&|--/ : /\\[pPu]\{/;
        const plain = /^\\[dDsS]$/.test(term.atom) || !changes.test(term.atom);
        if (plain && isExpression(term.atom)) return term.atom;
        const set = term.set();
        return classOf(
          !unicode && holdsSurrogates(set) ? [...set, [0x10000, 0x10ffff] as const] : set,
        );
      }
      case "sequence":
        return term.terms.map(print).join("");
      case "choice":
        return term.terms.map(print).join("|");
      case "repeat": {
        const count = `{${term.min},${term.max === Infinity ? "" : term.max}}`;
        const short = { "{0,}": "*", "{1,}": "+", "{0,1}": "?" }[count];
        return print(term.term) + (short ?? (term.min === term.max ? `{${term.min}}` : count));
      }
      case "group":
        return `(${term.names[1] ? `?<${term.names[1]}>` : term.names[0] ? "" : "?:"}${print(term.term)})`;
      case "look":
        return `${term.opening}${print(term.term)})`;
      case "reference":
        expressible &&= !folds;
        return /^\d/.test(term.name) ? `(?:\\${term.name})` : `\\k<${term.name}>`;
      case "anchor":
        if (term.text[1]) expressible &&= !(folds && unicode);
        if (term.text[1] || !flags.includes("m")) return term.text;
        return term.text === "^" ? `(?<![^${LINE_BREAK}])` : `(?![^${LINE_BREAK}])`;
    }
  }

  const printed = flags.includes("y") ? `^(?:${print(tree)})` : print(tree);
  return expressible && isExpression(printed) ? printed : undefined;
}
