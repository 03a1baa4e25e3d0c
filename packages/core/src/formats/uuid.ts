const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;

/** The string form of RFC 9562, of any version and variant. */
export function isUuid(text: string): boolean {
  return UUID.test(text);
}

/** Only the RFC's own variant has versions. */
export function isUuidVersion(text: string, version: number): boolean {
  return isUuid(text) && text[14] === String(version) && "89abAB".includes(text[19]!);
}
