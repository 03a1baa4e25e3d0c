/**
 * The high bit of each byte of `word` that is a quote, a backslash, a control character or not
 * ASCII. Bits after the first may be wrong. Flipping bit 1 puts the quote next to the controls.
 */
export function specialBytes(word: number): number {
  return (((word ^ 0x02020202) - 0x21212121) | ((word ^ 0x5c5c5c5c) - 0x01010101)) & 0x80808080;
}
