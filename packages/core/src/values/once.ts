/** Runs `make` at the first call, and again only if it threw. */
export function once<T extends object>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
