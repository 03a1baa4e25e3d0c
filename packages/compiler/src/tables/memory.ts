// The numbers of a table lie side by side in a block that it shares with the tables made around the
// same time. With hundreds of codecs, waiting for scattered objects takes more time than reading does.

/** Two views of the same memory. Offsets count 32-bit integers, and are even. */
export class Block {
  readonly ints: Int32Array;
  readonly doubles: Float64Array;
  used = 0;

  constructor(size: number) {
    this.ints = new Int32Array(size);
    this.doubles = new Float64Array(this.ints.buffer);
  }
}

/** A block is freed with the last of its tables, so it is small. */
const BLOCK_SIZE = 4096;

let current: Block | undefined;

/** A block with room for `size` integers from `used` on. The caller adds what it takes to `used`. */
export function blockWithRoom(size: number): Block {
  if (size > BLOCK_SIZE / 2) return new Block(size);
  if (!current || current.used + size > BLOCK_SIZE) current = new Block(BLOCK_SIZE);
  return current;
}
