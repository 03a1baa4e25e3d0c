/** The string form of RFC 9562, of any version and variant. */
export function isUuid(text: string): boolean {
  if (text.length !== 36) return false;
  // A regular expression takes twice as long. It branches on digit or letter, which no processor can predict.
  let wrong = 0;
  for (let index = 0; index < 36; index++) {
    const code = String.prototype.charCodeAt.call(text, index);
    const letter = (code | 32) - 97;
    // Each half is negative where the character lies outside its range.
    const notHex = ((code - 48) | (57 - code)) & (letter | (5 - letter));
    const isHyphen = index === 8 || index === 13 || index === 18 || index === 23;
    wrong |= isHyphen ? code ^ 45 : notHex >> 31;
  }
  return wrong === 0;
}

/** Only the RFC's own variant has versions. */
export function isUuidVersion(text: string, version: number): boolean {
  return isUuid(text) && text[14] === String(version) && "89abAB".includes(text[19]!);
}
