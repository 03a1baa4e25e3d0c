// Media types: the names of RFC 6838, with the parameters of RFC 9110.

const NAME = /^[a-z\d][\w!#$&^.+-]{0,126}\/[a-z\d][\w!#$&^.+-]{0,126}/i;
const QUOTED_PAIR = /\\[\t -~\x80-\xff]/g;
const PARAMETER =
  /[ \t]*;[ \t]*(?:[\w!#$%&'*+.^`|~-]+=(?:[\w!#$%&'*+.^`|~-]+|"[\t !#-[\]-~\x80-\xff]*"))?/y;

export function isMediaType(text: string): boolean {
  const name = NAME.exec(text)?.[0];
  if (!name) return false;
  // Like an escape, a comma may stand only between quotes.
  const plain = text.replace(QUOTED_PAIR, ",");
  PARAMETER.lastIndex = name.length;
  while (PARAMETER.lastIndex < plain.length) if (!PARAMETER.test(plain)) return false;
  return true;
}

/** Whether the text is a name with no parameters, or a range such as `image/*`. */
export function isMediaRange(text: string): boolean {
  const name = text.replace(/\/\*$/, "/x");
  return NAME.exec(name)?.[0] === name;
}

/** Whether a media type, or a range, lies in one of `ranges`, which are in lower case. */
export function isAmongTypes(type: string, ranges: readonly string[]): boolean {
  const name = type.split(";", 1)[0]!.trim().toLowerCase();
  return ranges.some((one) =>
    one.endsWith("*") ? name.startsWith(one.slice(0, -1)) : one === name,
  );
}
