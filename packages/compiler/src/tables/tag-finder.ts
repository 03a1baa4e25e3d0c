import type { Scalar } from "@twoway/core/internal";
import { blockWithRoom, type Block } from "./memory.js";
import { findListed, isWordAt, MOST_LISTED, storeWord, WORD_SIZE } from "./words.js";
import { reader } from "../runtime/read/reader.js";
import { findTag, tagTable, type TagTable } from "../runtime/read/tags.js";

/** Finds the tag of an object in the text. It is quickest for a string or a digit that is the first member. */
export class TagFinder {
  private readonly block: Block;
  /** The word for the key. Those for the first `count` tags follow it. */
  private readonly key: number;
  private readonly count: number;
  private table: TagTable | undefined = undefined;

  constructor(
    private readonly path: readonly string[],
    private readonly tags: readonly Scalar[],
  ) {
    const count = (this.count = path.length === 1 && tags.length <= MOST_LISTED ? tags.length : 0);
    const block = (this.block = blockWithRoom((count + 1) * WORD_SIZE));
    const key = (this.key = block.used);
    block.used += (count + 1) * WORD_SIZE;
    storeWord(block, key, path[0]!, true);
    for (let index = 0; index < count; index++) {
      const tag = tags[index];
      if (typeof tag === "string") storeWord(block, key + (index + 1) * WORD_SIZE, tag, false);
    }
  }

  /** As `findTag`. */
  find(at: number, depth: number): number {
    const { block, key } = this;
    const { bytes, view } = reader;
    if (bytes[at] === 123 && isWordAt(view, at + 1, block.ints, block.doubles, key)) {
      const start = at + 1 + block.ints[key]!;
      const digit = bytes[start]! - 48;
      const found =
        digit >= 0 && digit < 10 && bytes[start + 1] === 44 && this.path.length === 1
          ? this.tags.indexOf(digit)
          : findListed(view, start, block, key + WORD_SIZE, this.count);
      if (found >= 0) return found;
    }
    return findTag(at, depth, (this.table ??= tagTable(this.path, this.tags)));
  }
}
