const SINGULARS: readonly (readonly [RegExp, string])[] = [
  [/(child)ren$/i, "$1"],
  [/(p)eople$/i, "$1erson"],
  [/(ind)ices$/i, "$1ex"],
  [/(?<=^|[\W_])((?:ser|spec)ies|news)$/i, "$1"],
  [/(movie|cookie|cache)s$/i, "$1"],
  [/([^aeiou])ies$/i, "$1y"],
  [/(ss|tus|bus|alias|x|ch|sh)es$/i, "$1"],
  [/([^sui]|sku|menu|uri|api|emoji)s$/i, "$1"],
];

/** The singular of an English plural. Any other word is returned unchanged. */
export function singular(word: string): string {
  const rule = SINGULARS.find(([plural]) => plural.test(word));
  return rule ? word.replace(...rule) : word;
}
