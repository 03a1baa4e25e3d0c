import type { Result } from "twoway/browser";

export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

export async function collect<T>(source: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of source) all.push(item);
  return all;
}

/** The input in chunks of one size. */
export function* chunksOf<T extends string | Uint8Array>(input: T, size: number): Generator<T> {
  for (let at = 0; at < input.length; at += size) yield input.slice(at, at + size) as T;
}

/** Each value, or in place of it the first issue's code, path and place. */
export async function outcomes(results: AsyncIterable<Result<unknown>>): Promise<unknown[]> {
  return (await collect(results)).map((result) => {
    if (result.ok) return result.value;
    const { code, path, location } = result.issues[0]!;
    return `${code} at /${path.join("/")} ${location?.line}:${location?.column}`;
  });
}
