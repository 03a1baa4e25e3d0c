// The many ways in which one value can be written.
import { parseJson, RawNumber, type Syntax } from "twoway/parser";
import { KEYS, randomString } from "../../../../core/src/testing/random-values.js";
import type { Random } from "../../../../core/src/testing/random.js";
import { hardNumber } from "./numbers.js";

const JSON_SPACE = [" ", " ", "\n", "\n  ", "\r\n\t", "\r", "\n\n", "                 "];
const COMMENTS = ["/**/", '/* ", ] é*/', "/*\n * a\n */", "// } '\n", " // 😀\r\n  "];
const JSON5_SPACE = [...JSON_SPACE, ...COMMENTS, "\u00a0", "\v", "\u2028", "//\u2029", "\ufeff"];
const SPACE: Record<Syntax, readonly string[]> = {
  json: JSON_SPACE,
  jsonc: [...JSON_SPACE, ...COMMENTS],
  json5: JSON5_SPACE,
  lenient: [...JSON5_SPACE, ' # "]\n'],
};

/** A value whose numbers are `RawNumber`s. */
export function randomWire(random: Random, depth = 3): unknown {
  const child = (): unknown => randomWire(random, depth - 1);
  switch (random.below(depth > 0 ? 7 : 4)) {
    case 0:
      return random.pick([null, true, false]);
    case 1:
      return randomString(random);
    case 2:
      return new RawNumber(hardNumber(random));
    case 3:
      return new RawNumber(String(random.below(300)));
    case 4:
      return random.several(3, child);
    default:
      return Object.fromEntries(random.several(3, () => [random.pick(KEYS), child()]));
  }
}

export const wireOf = (json: string): unknown => parseJson(json, { numbers: "raw" });

const hex = (unit: string, width: number): string =>
  unit.charCodeAt(0).toString(16).padStart(width, "0");

/** Writes wire values in one randomly chosen style. */
export class Speller {
  private readonly spacing: number;
  private readonly oddness: number;
  private readonly shuffles: boolean;
  private readonly json5: boolean;

  /** With `strays`, some objects get a key again, or one that they did not have. */
  constructor(
    private readonly random: Random,
    private readonly syntax: Syntax,
    private readonly strays = false,
  ) {
    this.spacing = random.pick([0, 0, 0.1, 0.5]);
    this.oddness = random.pick([0, 0, 0.05, 0.4]);
    this.shuffles = random.chance(0.5);
    this.json5 = syntax === "json5" || syntax === "lenient";
  }

  text(wire: unknown): string {
    return (this.random.chance(0.03) ? "\ufeff" : "") + this.value(wire);
  }

  value(wire: unknown): string {
    return this.space() + this.bare(wire) + this.space();
  }

  private odd(): boolean {
    return this.oddness > 0 && this.random.chance(this.oddness);
  }

  private space(): string {
    const { random, spacing } = this;
    return spacing && random.chance(spacing) ? random.pick(SPACE[this.syntax]) + this.space() : "";
  }

  private bare(wire: unknown): string {
    const { random } = this;
    if (typeof wire === "string") return this.string(wire);
    if (wire instanceof RawNumber) return this.number(wire.text);
    if (typeof wire !== "object" || !wire) return String(wire);
    if (Array.isArray(wire)) return `[${this.list(wire.map((item) => this.value(item)))}]`;
    const entries = Object.entries(wire);
    if (this.strays && random.chance(0.2)) {
      const again = entries.length > 0 && random.chance(0.3);
      const stray = again ? random.pick(entries) : [random.pick(KEYS), randomWire(random, 1)];
      entries.splice(random.below(entries.length + 1), 0, stray as [string, unknown]);
    }
    const members = (this.shuffles ? random.shuffled(entries) : entries).map(([key, item]) => {
      const colon = this.syntax === "lenient" && this.odd() ? "=" : ":";
      return this.space() + this.key(key) + this.space() + colon + this.value(item);
    });
    return `{${this.list(members)}}`;
  }

  private list(members: string[]): string {
    const trailing = members.length > 0 && this.syntax !== "json" && this.odd();
    return members.join(",") + (trailing ? "," : "") + this.space();
  }

  private key(key: string): string {
    const bare = this.json5 && this.odd() && /^[\p{L}_$][\p{L}\w$]*$/u.test(key);
    if (!bare) return this.string(key);
    return this.odd() ? `\\u${hex(key, 4)}${key.slice(1)}` : key;
  }

  private string(text: string): string {
    if (!this.odd()) return JSON.stringify(text);
    const { random, json5 } = this;
    const quote = json5 && random.chance(0.5) ? "'" : '"';
    let written = "";
    for (const character of text) {
      if (json5 && random.chance(0.05)) written += random.pick(["\\\n", "\\\r\n", "\\\u2028"]);
      if (random.chance(0.7)) {
        written += character === quote ? `\\${quote}` : JSON.stringify(character).slice(1, -1);
      } else if (character === "/") written += "\\/";
      else if (json5 && character < "\xff" && this.odd()) written += `\\x${hex(character, 2)}`;
      else {
        for (const unit of character.split("")) {
          written += `\\u${random.chance(0.5) ? hex(unit, 4) : hex(unit, 4).toUpperCase()}`;
        }
      }
    }
    return quote + written + quote;
  }

  private number(text: string): string {
    if (!this.odd()) return text;
    if (!/^\d{1,15}$/.test(text)) return this.json5 ? text.replace(/^(-?)0\./, "$1.") : text;
    const relaxed = this.json5 ? [`+${text}`, `${text}.`, `0x${Number(text).toString(16)}`] : [];
    return this.random.pick([`${text}.0`, `${text}e0`, `${text}.00E+0`, ...relaxed]);
  }
}
