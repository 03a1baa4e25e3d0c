// JSON Pointers (RFC 6901).

/** The place of a member, as a JSON Pointer writes it. */
export function below(place: string, key: string | number): string {
  return `${place}/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`;
}

/** The keys that a pointer leads through. */
export function keysIn(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}
