/** A number as RFC 8259 spells it. */
export const JSON_NUMBER: RegExp = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

export const JSON5_NUMBER: RegExp =
  /^[+-]?(?:(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|0[xX][\da-fA-F]+|Infinity|NaN)$/;

// This looks for where a word stops: matching the word itself would overflow on a huge one.
const WORD_END = /(?=[\s,:=[\]{}"'#]|\/[/*]|$)/g;

/** Where the run of characters that starts at `start` meets space, punctuation or a comment. */
export function wordEnd(text: string, start: number): number {
  WORD_END.lastIndex = start;
  WORD_END.test(text);
  return WORD_END.lastIndex;
}

/** Whether JSON5 takes `name` as a key without quotes. */
export function isIdentifier(name: string): boolean {
  return !/^[^\p{IDS}$_]|[^\p{IDC}$\u200c\u200d]|^$/u.test(name);
}

function digitsEnd(text: string, at: number): number {
  while (at < text.length && (text.charCodeAt(at) ^ 48) < 10) at++;
  return at;
}

/** The end of the longest RFC 8259 number at `start` that has no exponent, or -1. */
export function plainNumberEnd(text: string, start: number): number {
  const first = text.charCodeAt(start) === 45 ? start + 1 : start;
  const point = text.charCodeAt(first) === 48 ? first + 1 : digitsEnd(text, first);
  if (point === first) return -1;
  if (point === text.length || text.charCodeAt(point) !== 46) return point;
  const end = digitsEnd(text, point + 1);
  return end > point + 1 ? end : point;
}

/** The characters that a string's checked contents stand for. */
export function unescape(contents: string): string {
  return contents.replace(/\\(u.{4}|x..|\r\n|[^])/g, (_, escape: string) =>
    /^[\n\r\u2028\u2029]/.test(escape)
      ? ""
      : escape.length > 1
        ? String.fromCharCode(parseInt(escape.slice(1), 16))
        : ("\b\f\n\r\t\v\0"["bfnrtv0".indexOf(escape)] ?? escape),
  );
}
