export type Bytes = Uint8Array<ArrayBuffer>;

/**
 * Collects chunks in one array that doubles as it fills. A list of the chunks would take hundreds
 * of bytes for each, and it is the sender who chooses how small they are.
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

  /** Empties the buffer, and gives what it held in an array that shares its memory with nothing. */
  take(): Bytes {
    const { bytes, length } = this;
    this.bytes = new Uint8Array(0);
    this.length = 0;
    return length === bytes.length ? bytes : bytes.slice(0, length);
  }
}
