// Node's `Buffer` moves Latin-1 and UTF-16 between strings and bytes as fast as memory is copied, and
// there `TextEncoder` takes up to twenty times as long. It is never needed: each use has another way.

type Encoding = "latin1" | "utf16le";

export interface NodeBuffer {
  write(text: string, offset: number, encoding: Encoding): number;
  toString(encoding: Encoding, start: number, end: number): string;
}

interface Host {
  readonly Buffer?: { from(memory: ArrayBufferLike): NodeBuffer };
  readonly process?: { readonly versions?: { readonly node?: string } };
}

/** A `Buffer` over `memory`, where that is the quicker way. */
export function nodeBufferOver(memory: ArrayBufferLike): NodeBuffer | undefined {
  // Deno answers to Node's name too, but its `Buffer` is slow.
  if ("Deno" in globalThis) return undefined;
  const host = globalThis as Host;
  const littleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  return littleEndian && host.process?.versions?.node ? host.Buffer?.from(memory) : undefined;
}
