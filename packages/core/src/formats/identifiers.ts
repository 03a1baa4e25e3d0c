// Ids and names. No expression repeats a group without bound, since each repeat takes stack.

const ULID = /^[0-7][\dA-HJKMNP-TV-Z]{25}$/i;
const NANOID = /^[\w-]*$/;
const CUID2 = /^[a-z][a-z\d]{1,31}$/;
const E164 = /^\+[1-9]\d{6,14}$/;
const SLUG_CHARACTERS = /^[a-z\d_-]+$/;
const STRAY_SEPARATOR = /^[_-]|[_-](?:[_-]|$)/;
const SEMVER = /^(?:(?:0|[1-9]\d*)\.){2}(?:0|[1-9]\d*)(?:-([\da-z.-]+))?(?:\+([\da-z.-]+))?$/i;
const EMPTY_PART = /^\.|\.(?:\.|$)/;
const LEADING_ZERO = /(?:^|\.)0\d+(?:\.|$)/;

/** 128 bits in Crockford's base 32, in either letter case. */
export const isUlid = (text: string): boolean => ULID.test(text);

export const isNanoid = (text: string, length: number): boolean =>
  text.length === length && NANOID.test(text);

export const isCuid2 = (text: string): boolean => CUID2.test(text);

/** E.164 allows 15 digits. The shortest numbers in use have 7. */
export const isE164 = (text: string): boolean => E164.test(text);

export const isSlug = (text: string): boolean =>
  SLUG_CHARACTERS.test(text) && !STRAY_SEPARATOR.test(text);

/** Semantic Versioning 2.0.0. */
export function isSemver(text: string): boolean {
  const [whole, prerelease = "", build = ""] = SEMVER.exec(text) ?? [];
  if (!whole || LEADING_ZERO.test(prerelease)) return false;
  return !EMPTY_PART.test(prerelease) && !EMPTY_PART.test(build);
}
