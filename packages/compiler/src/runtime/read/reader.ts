// The state that the table reader, generated readers and their helpers share.
//
// Every function that reads takes `at`, the offset of its first byte. One that gives a value leaves
// the offset after it in `reader.at`. One that cannot go on throws `GIVE_UP`.
import type { Options, Run } from "@twoway/core/internal";
import type { Finding } from "./findings.js";
import type { Generate } from "../link.js";
import { memoryOf, type Memory } from "../memory.js";

/**
 * Until another buffer takes its place, the engine treats the address and length of this one as
 * constants, which saves a tenth. Pages that no input has reached take no memory.
 */
const USUAL_SIZE = 4_194_304;

/** Its memory holds the input as UTF-8, then a zero, which ends every scan, then room to read ahead. */
export interface Reader extends Memory {
  length: number;
  /** Whether the input was a string, which is then all in `text`. */
  original: boolean;
  /** Whether `bytes` holds one byte for each unit of that string, in place of its UTF-8. */
  narrowed: boolean;
  /** How far offsets in `bytes` have run ahead of those in the original string. */
  shift: number;
  /** What strings are cut from: the input from `textStart` to `textEnd`. Made from bytes, only its ASCII is right. */
  text: string;
  textStart: number;
  textEnd: number;
  at: number;
  maxDepth: number;
  maxDigits: number;
  unknownKeys: Options["unknownKeys"];
  /** How many more bytes may be passed in search of tags. */
  lookahead: number;
  /** How many more bytes may be read a second time, after a value did not fit. */
  rereading: number;
  /** The values that had issues or warnings, in the order of the text. */
  findings: Finding[] | undefined;
  /** Where the last of them starts, and the last with an issue, or -1. */
  lastFinding: number;
  lastIssue: number;
  /** Whether a callback has delegated to a codec that holds a `secret`. */
  sensitive: boolean;
  generate: Generate | undefined;
  options: Options | undefined;
  /** Made when the plain path or a callback is first needed. */
  run: Run | undefined;
  /** Whether there has been such a run. */
  calledPlain: boolean;
  busy: boolean;
}

export const reader: Reader = /*#__PURE__*/ (() => {
  const { bytes, view, buffer } = memoryOf(USUAL_SIZE);
  return {
    bytes,
    view,
    buffer,
    length: 0,
    text: "",
    textStart: 0,
    textEnd: 0,
    original: false,
    narrowed: false,
    shift: 0,
    at: 0,
    maxDepth: 0,
    maxDigits: 0,
    unknownKeys: undefined,
    lookahead: 0,
    rereading: 0,
    findings: undefined,
    lastFinding: -1,
    lastIssue: -1,
    sensitive: false,
    generate: undefined,
    options: undefined,
    run: undefined,
    calledPlain: false,
    busy: false,
  };
})();

/** The offset of the first byte from `at` on that is no whitespace. */
export function skipSpace(at: number): number {
  const { bytes, view } = reader;
  for (let byte; (byte = bytes[at]!) <= 32;) {
    if (byte !== 10 && byte !== 32 && byte !== 13 && byte !== 9) break;
    if (bytes[(at = (at + 1) | 0)] !== 32) continue;
    // Indentation repeats, so the processor predicts these branches.
    while (view.getInt32(at, true) === 0x20202020) at = (at + 4) | 0;
    if (view.getInt16(at, true) === 0x2020) at = (at + 2) | 0;
  }
  return at;
}

/** The index of the first byte in a little-endian word that is not zero. */
export function firstByte(word: number): number {
  return (31 - Math.clz32(word & -word)) >> 3;
}

/** The words `true`, `null` and the end of `false`, as `view` reads them. */
export const TRUE_WORD = 0x65757274;
export const NULL_WORD = 0x6c6c756e;
export const ALSE_WORD = 0x65736c61;
