export type Bytes = Uint8Array<ArrayBuffer>;

/**
 * Collects chunks in one array that doubles as it fills. A list of chunks would cost hundreds of
 * bytes for each chunk, and the sender chooses how small they are.
 */
export class ByteBuffer {
  length = 0;
  private bytes: Bytes = new Uint8Array(0);

  append(chunk: Uint8Array): void {
    if (!ArrayBuffer.isView(chunk)) {
      throw new TypeError(`each chunk of a body is a Uint8Array, not of the type ${typeof chunk}`);
    }
    const length = this.length + chunk.length;
    if (length > this.bytes.length) {
      const larger = new Uint8Array(Math.max(length, 2 * this.length));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes.set(chunk, this.length);
    this.length = length;
  }

  /** Empties the buffer, and returns its contents in an array that shares no memory. */
  take(): Bytes {
    const { bytes, length } = this;
    this.bytes = new Uint8Array(0);
    this.length = 0;
    return length === bytes.length ? bytes : bytes.slice(0, length);
  }
}
