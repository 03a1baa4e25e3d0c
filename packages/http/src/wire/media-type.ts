const MEDIA_RANGE = /^(\*\/\*|[\w!#$&^.+-]+\/(\*|[\w!#$&^.+-]+))( *;[ -~]*[!-~])?$/;

export const EVENT_STREAM = "text/event-stream";
export const MULTIPART = "multipart/form-data";
export const URL_ENCODED = "application/x-www-form-urlencoded";

export function isMediaRange(text: string): boolean {
  return MEDIA_RANGE.test(text);
}

/** A content type without its parameters, in lower case. `""` where there is none. */
export function essenceOf(contentType: string | null): string {
  const end = contentType?.indexOf(";") ?? -1;
  return (end < 0 ? contentType : contentType?.slice(0, end))?.trim().toLowerCase() ?? "";
}

export function isJsonType(essence: string): boolean {
  return essence === "application/json" || /^[^/]+\/[^/]+\+json$/.test(essence);
}

/** Whether a type is the one declared, or lies in a declared range such as `image/*`. */
export function isWithin(essence: string, declared: string): boolean {
  const range = essenceOf(declared);
  if (range === "*/*") return true;
  return range.endsWith("/*") ? essence.startsWith(range.slice(0, -1)) : essence === range;
}

/** The `charset` parameter, unless it says UTF-8. */
export function charsetOf(contentType: string | null): string | undefined {
  const charset = contentType && /;\s*charset="?([^";\s]+)/i.exec(contentType)?.[1];
  return !charset || /^utf-?8$/i.test(charset) ? undefined : charset;
}

export function isKnownCharset(label: string): boolean {
  try {
    return !!new TextDecoder(label);
  } catch {
    return false;
  }
}
