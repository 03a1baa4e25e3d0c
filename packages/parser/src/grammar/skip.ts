/**
 * Just past the array or object that opens at `start` in strict JSON, or -1 if it nests deeper than
 * `maxDepth` before `end`. It follows only brackets and quotes and checks nothing else, which
 * makes it several times as fast as reading tokens.
 */
export function containerEnd(text: string, start: number, end: number, maxDepth: number): number {
  let depth = 0;
  for (let at = start; at < end; at++) {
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
    } else if ((code | 32) === 125 && --depth === 0) return at + 1;
  }
  return end;
}
