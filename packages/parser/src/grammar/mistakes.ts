import type { Fault } from "../error.js";
import { SYNTAXES } from "./tokens.js";

/** A mistake that no syntax allows. */
export function mistake(name: string, summary: string, found?: string): Fault {
  return { summary, found, params: { mistake: name } };
}

/** Something that is allowed from the syntax at `level` on. */
export function extension(name: string, level: number, found?: string): Fault {
  const syntax = SYNTAXES[level]!;
  return {
    summary: `unexpected ${name}; syntax: "${syntax}" allows it`,
    found,
    params: { mistake: name, syntax },
  };
}

/** Something other than `expected`; without `found`, the end of the text. */
export function unexpected(expected: string, found?: string): Fault {
  return {
    summary: `expected ${expected}${found ? "" : ", got the end of the text"}`,
    found,
    params: { mistake: found ? "unexpected text" : "unexpected end", expected },
  };
}

/** A key that its object has already. `advice` names what would allow it. */
export function duplicateKey(advice: string, found?: string): Fault {
  const fault = mistake("duplicate key", `unexpected duplicate key; ${advice}`, found);
  return { ...fault, code: "duplicate_key" };
}

export const CURLY_QUOTE: RegExp = /^[\u2018-\u201f]/;

export function curlyQuote(): Fault {
  return mistake("curly quote", 'unexpected curly quote; write a straight one (")');
}
