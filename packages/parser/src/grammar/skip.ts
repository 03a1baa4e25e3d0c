import { matchEnd } from "./lexemes.js";

/**
 * All up to the next bracket, but it stops at a string that may hold an escaped quote. The count
 * bounds the stack that the engine keeps for backtracking.
 */
const BETWEEN_BRACKETS = /[^"[\]{}]*(?:"[^"]*(?<!\\)"[^"[\]{}]*){0,999}/y;

/**
 * In strict JSON, the offset of the next comma or closing bracket that stands outside all containers,
 * where `depth` of them are open at `start`. It is `end` where there is none before that, and -1
 * where more than `maxDepth` are open. This follows only brackets and quotes and checks nothing,
 * which makes it several times as fast as reading tokens.
 */
export function nextDelimiter(
  text: string,
  start: number,
  end: number,
  depth: number,
  maxDepth: number,
): number {
  for (let at = start; at < end; at++) {
    if (depth > 0) at = matchEnd(BETWEEN_BRACKETS, text, at);
    const code = text.charCodeAt(at);
    if (code === 34) {
      let backslashes: number;
      do {
        at = text.indexOf('"', at + 1);
        if (at < 0) return end;
        for (backslashes = 0; text.charCodeAt(at - backslashes - 1) === 92;) backslashes++;
      } while (backslashes & 1);
    } else if ((code | 32) === 123) {
      if (++depth > maxDepth) return -1;
    } else if ((code | 32) === 125 ? --depth < 0 : code === 44 && depth === 0) return at;
  }
  return end;
}
