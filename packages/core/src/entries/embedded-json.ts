// JSON inside one value, where the codec has an object or a list. This package has no parser of its
// own, so the text is parsed twice: as it is, and as a shadow copy that keeps what `JSON.parse`
// loses. The shadow of `{"7":1.50}` is `{".7":"1.50"}`: its numbers keep their digits, and its keys
// their order.
import type { PathKey } from "../issues/issue.js";
import type { Fields } from "../model/layout.js";

/** In valid JSON: a string, with the colon that makes it a key, or a number. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?|(-?\d[\d.eE+-]*)/g;

const memberOf = (shadow: Fields, key: PathKey): unknown =>
  shadow[Array.isArray(shadow) ? key : `.${key}`];

export class EmbeddedJson {
  /** For each object and array, its shadow. */
  private readonly shadows = new Map<object, Fields>();

  /** The value of a text, or `undefined` where it is no JSON. `repeats` says that a key came twice. */
  parse(text: string): { value: unknown; repeats: boolean } | undefined {
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch {
      return undefined;
    }
    let keys = 0;
    const quoted = text.replace(TOKEN, (token, colon?: string, number?: string) => {
      if (colon) keys++;
      return colon ? `".${token.slice(1)}` : number ? `"${number}"` : token;
    });
    const waiting: [unknown, unknown][] = [[value, JSON.parse(quoted)]];
    for (let pair; (pair = waiting.pop());) {
      const [holder, shadow] = pair as [Fields, Fields];
      this.shadows.set(holder, shadow);
      const own = Object.keys(holder);
      if (!Array.isArray(holder)) keys -= own.length;
      for (const key of own) {
        if (typeof holder[key] === "object" && holder[key])
          waiting.push([holder[key], memberOf(shadow, key)]);
      }
    }
    return { value, repeats: keys > 0 };
  }

  has(holder: object): boolean {
    return this.shadows.has(holder);
  }

  /** How the text spelled the number at `holder[key]`. */
  digits(holder: object | undefined, key: PathKey | undefined): string | undefined {
    const shadow = holder && this.shadows.get(holder);
    const digits = shadow && key !== undefined ? memberOf(shadow, key) : undefined;
    return typeof digits === "string" ? digits : undefined;
  }

  /** The keys of an object, in the order of the text. */
  keysOf(holder: object): string[] | undefined {
    const shadow = this.shadows.get(holder);
    return shadow && Object.keys(shadow).map((key) => key.slice(1));
  }
}
