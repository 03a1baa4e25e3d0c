import { nodeBufferOver, type NodeBuffer } from "./node-buffer.js";

/** Three views of one buffer. */
export interface Memory {
  bytes: Uint8Array;
  /** The same bytes, to be read four at a time. */
  view: DataView;
  buffer: NodeBuffer | undefined;
}

export function memoryOf(size: number): Memory {
  const memory = new ArrayBuffer(size);
  const buffer = nodeBufferOver(memory);
  return { bytes: new Uint8Array(memory), view: new DataView(memory), buffer };
}
