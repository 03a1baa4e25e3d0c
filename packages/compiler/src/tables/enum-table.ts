import type { EnumNode, Scalar } from "@twoway/core/internal";
import { wordTable, type WordTable } from "../runtime/read/word-table.js";

/** Listed values, arranged for each job when it first needs them. */
export class EnumTable {
  private ownWords: WordTable | undefined = undefined;
  private ownSpellings: ReadonlyMap<string, Scalar> | undefined = undefined;
  private ownTyped: ReadonlyMap<unknown, Scalar> | undefined = undefined;
  private ownTexts: ReadonlyMap<unknown, string> | undefined = undefined;

  constructor(readonly entries: EnumNode["entries"]) {}

  /** Gives the index of the entry for a string in the text. */
  get words(): WordTable {
    return (this.ownWords ??= wordTable(
      this.entries.map(({ wire }) => (typeof wire === "string" ? [wire] : [])),
    ));
  }

  /** The typed value for the usual spelling of each wire value. */
  get bySpelling(): ReadonlyMap<string, Scalar> {
    return (this.ownSpellings ??= new Map(
      this.entries.map(({ wire, typed }) => [JSON.stringify(wire), typed]),
    ));
  }

  /** The typed value for each wire value. */
  get byWire(): ReadonlyMap<unknown, Scalar> {
    return (this.ownTyped ??= new Map(this.entries.map(({ wire, typed }) => [wire, typed])));
  }

  /** The text for each typed value. It is empty for -0, whose spelling is the plain path's choice. */
  get texts(): ReadonlyMap<unknown, string> {
    return (this.ownTexts ??= new Map(
      this.entries.map(({ wire, typed }) => [
        typed,
        Object.is(wire, -0) ? "" : JSON.stringify(wire),
      ]),
    ));
  }
}
