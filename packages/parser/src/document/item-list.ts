const BLOCK = 512;

/** A list by index, kept in blocks so that an edit in a long one does not move all that follows. */
export class ItemList<T> {
  length: number;
  private readonly blocks: T[][] = [];

  constructor(items: readonly T[]) {
    this.length = items.length;
    for (let at = 0; at <= items.length; at += BLOCK) this.blocks.push(items.slice(at, at + BLOCK));
  }

  get(index: number): T | undefined {
    const [block, offset] = this.locate(index);
    return this.blocks[block]![offset];
  }

  insert(index: number, item: T): void {
    const [block, offset] = this.locate(index);
    const items = this.blocks[block]!;
    items.splice(offset, 0, item);
    if (items.length > 2 * BLOCK) this.blocks.splice(block + 1, 0, items.splice(BLOCK));
    this.length++;
  }

  remove(index: number): T[] {
    const [block, offset] = this.locate(index);
    this.length--;
    return this.blocks[block]!.splice(offset, 1);
  }

  /** An index beyond the end falls in the last block. */
  private locate(index: number): [block: number, offset: number] {
    const { blocks } = this;
    let block = 0;
    while (block < blocks.length - 1 && index >= blocks[block]!.length) {
      index -= blocks[block++]!.length;
    }
    return [block, index];
  }
}
