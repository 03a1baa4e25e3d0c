import { JsonSyntaxError } from "../error.js";
import type { Fault } from "../faults.js";
import { Grammar } from "../grammar/grammar.js";
import { startsName } from "../grammar/lexemes.js";
import { KEY, type Token } from "../grammar/tokens.js";
import { locatorOf, shiftLocation, type JsonLocation } from "../location.js";
import type { JsonPath } from "../options.js";

interface Piece {
  readonly text: string;
  readonly location: JsonLocation;
}

/** The grammar, fed one token at a time, so that a stream is judged and worded as a whole text is. */
export class Outline extends Grammar {
  declare text: string;
  /** Text that is no token by itself, and is held until the next one: a comma, a colon, a leading `name =`. */
  private held: Piece[] = [];
  private begun = false;
  private isAfterKey = false;

  /** Takes the next token's text, or `""` at the end. Gives `undefined` while it needs another. */
  feed(text: string, location: JsonLocation): Token | undefined {
    const { held } = this;
    const waits = isSeparator(text)
      ? !held.some((piece) => isSeparator(piece.text))
      : !this.begun && held.length === 0 && startsName(text.charAt(0));
    held.push({ text, location });
    if (waits) return undefined;
    this.begun = true;
    const token = this.read(held.length === 1 ? text : held.map((piece) => piece.text).join(" "));
    this.held = [];
    return token;
  }

  /** Whether an object is open, and a key must come before its next value. */
  awaitsKey(): boolean {
    return !this.isAfterKey && typeof this.keys[this.keys.length - 1] === "string";
  }

  /** Counts a value of the open container, if one may stand here. The caller reads its text. */
  passItem(): boolean {
    const { held } = this;
    const separator = held[0]?.text ?? "";
    const fits = this.isAfterKey
      ? separator === ":" || separator === "="
      : separator === (this.keys[this.keys.length - 1] === -1 ? "" : ",");
    if (!fits) return false;
    this.read(`${separator}0 `);
    held.pop();
    return true;
  }

  override error(
    fault: Fault,
    at: number = this.start,
    path: JsonPath = this.path(),
  ): JsonSyntaxError {
    let index = 0;
    for (; index < this.held.length - 1 && at > this.held[index]!.text.length; index++) {
      at -= this.held[index]!.text.length + 1;
    }
    const { text, location } = this.held[index]!;
    return new JsonSyntaxError(fault, shiftLocation(locatorOf(text)(at), location), path);
  }

  private read(text: string): Token {
    this.text = text;
    this.end = 0;
    const token = this.next();
    this.isAfterKey = token === KEY;
    return token;
  }
}

function isSeparator(text: string): boolean {
  return text === "," || text === ":" || text === "=";
}
