// A value in an OpenAPI document, or in a file that it refers to, together with where it stands.
import { dirname, join, relative, sep } from "node:path";
import { describeValue, getOwn, isObject, type Fields } from "@twoway/core/internal";
import { quoteWhole } from "@twoway/parser/internal";
import { childPointer } from "@twoway/schema/internal";
import type { Documents } from "../load/schema-documents.js";
import { Failure } from "../shell/status.js";

/** Hears of something odd in a document, and of what was done about it. */
export type OnRepair = (place: string, problem: string, remedy: string) => void;

interface Source {
  /** The file that the command was given. */
  readonly main: string;
  readonly documents: Documents;
  readonly onRepair: OnRepair;
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export class Place {
  private constructor(
    readonly value: unknown,
    private readonly source: Source,
    private readonly file: string,
    private readonly pointer: string,
  ) {}

  static rootOf(source: Source, file: string = source.main): Place {
    return new Place(source.documents.read(file), source, file, "");
  }

  /** The value's members, or none if it is not an object. */
  get fields(): Fields {
    return isObject(this.value) ? this.value : {};
  }

  get exists(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  /** The value of a `$ref` in the main file that leads here. */
  get reference(): string {
    const path = this.pathFromMain.split(sep).map(encodeURIComponent).join("/");
    return `${path}#${this.pointer.replaceAll("%", "%25")}`;
  }

  private get pathFromMain(): string {
    const { main } = this.source;
    return relative(main, this.file) && relative(dirname(main), this.file);
  }

  at(...keys: (string | number)[]): Place {
    return keys.reduce((holder: Place, key) => {
      const { value, source, file, pointer } = holder;
      const found =
        typeof value === "object" && value ? getOwn(value as Fields, String(key)) : undefined;
      return new Place(found, source, file, childPointer(pointer, key));
    }, this);
  }

  /** The member at `key`, if it is text. YAML makes a number of a name such as `2024`. */
  text(key: string): string | undefined {
    const { value } = this.at(key);
    return /^(string|number|bigint)$/.test(typeof value) ? String(value) : undefined;
  }

  /** The members of an object. Anything else is reported, and has none. */
  entries(): [key: string, member: Place][] {
    if (this.exists && !isObject(this.value)) this.expected("an object");
    return Object.keys(this.fields).map((key) => [key, this.at(key)]);
  }

  /** The items of a list. A single value is reported, and read as a list of one. */
  items(): Place[] {
    if (Array.isArray(this.value)) return this.value.map((_, index) => this.at(index));
    if (!this.exists) return [];
    this.expected("a list", "it is read as a list of one");
    return [this];
  }

  repair(problem: string, remedy: string): void {
    this.source.onRepair(`${this.pathFromMain}#${this.pointer}`, problem, remedy);
  }

  expected(wanted: string, remedy = "it is left out"): void {
    this.repair(`expected ${wanted}, got ${describeValue(this.value)}`, remedy);
  }

  /** The object that is here, or that a chain of `$ref`s leads to. Anything else is reported. */
  resolve(): Place | undefined {
    const found = this.follow();
    if (typeof found === "string") this.repair(found, "it is left out");
    else if (!isObject(found.value)) found.expected("an object");
    else return found;
    return undefined;
  }

  /** As `resolve`, for a schema. It reports nothing, since loading the schema will. */
  resolveQuietly(): Place {
    const found = this.follow();
    return typeof found === "string" ? this : found;
  }

  /** Gives the end of a chain of references, or what is wrong with it. */
  private follow(seen = new Set<unknown>()): Place | string {
    const reference = this.text("$ref");
    if (reference === undefined) return this;
    const quoted = `the reference ${quoteWhole(reference)}`;
    if (seen.has(this.value)) return `${quoted} leads back to itself`;
    const [address = "", ...fragment] = reference.split("#");
    if (/^([a-z][\w+.-]*:|\/)/i.test(address))
      return `${quoted} is not a relative path, and nothing is ever fetched`;
    const file = address ? join(dirname(this.file), unescaped(address)) : this.file;
    const keys = unescaped(fragment.join("#")).split("/").slice(1);
    try {
      const target = Place.rootOf(this.source, file).at(
        ...keys.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~")),
      );
      return target.exists ? target.follow(seen.add(this.value)) : `${quoted} leads to nothing`;
    } catch (error) {
      if (error instanceof Failure) return error.message;
      throw error;
    }
  }
}
