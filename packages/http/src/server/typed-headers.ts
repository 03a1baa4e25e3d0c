// The headers of a reply that `withHeaders` declares.
import { getOwn, isObject, objectUnder } from "@twoway/core/internal";
import type { Layout, Node, Options } from "@twoway/core/internal";
import { nearMiss } from "@twoway/parser/internal";
import { listHeaders, type HeaderList } from "../wire/headers.js";
import { HEADERS_STYLE, writePairs } from "../wire/strings.js";

type Given = Record<string, unknown>;

/** Standard headers whose names are short enough to look like a field's, as `etag` does like `tag`. */
const STANDARD = /^(age|allow|date|etag|expires|link|location|pragma|refresh|server|vary|via)$/i;

/**
 * Throws for an undeclared name that is close to that of an absent field. TypeScript does not look
 * for excess properties in what an inline function returns, so a misspelt optional header compiles.
 */
function refuseMisspelt({ fields }: Layout, given: Given): void {
  const absent = fields.filter(({ name }) => getOwn(given, name) === undefined);
  for (const [key, value] of Object.entries(given)) {
    const field = fields.find(({ name }) => name === key);
    if (field?.inline && isObject(value)) refuseMisspelt(field.inline, value);
    if (field || value === undefined || STANDARD.test(key)) continue;
    const meant = absent.find(({ name, wireName }) => nearMiss(key, [name, wireName]));
    if (meant) {
      throw new TypeError(
        `the header "${key}" is not declared: give it as "${meant.name}", or declare it too`,
      );
    }
  }
}

/** Encodes the headers that a reply declares. Any others in `given` are sent as they are. */
export function encodeHeaders(codec: Node, given: object = {}, options: Options): HeaderList {
  if (Symbol.iterator in given) throw new TypeError("a reply's typed headers are a plain object");
  const layout = objectUnder(codec)!.layout();
  const isDeclared = ([key]: [string, unknown]): boolean =>
    layout.fields.some(({ name }) => name === key);
  const entries = Object.entries(given);
  const others = entries.filter((entry) => entry[1] !== undefined && !isDeclared(entry));
  for (const [name] of others) {
    for (const [key, field] of layout.byWireKey) {
      if (key.toLowerCase() !== name.toLowerCase()) continue;
      const where = `${field.inline ? "in" : "as"} "${field.name}"`;
      throw new TypeError(`the header "${name}" is declared, so give it ${where}`);
    }
  }
  refuseMisspelt(layout, given as Given);
  const typed = Object.fromEntries(entries.filter(isDeclared));
  return [...listHeaders(writePairs(codec, typed, HEADERS_STYLE, options)), ...listHeaders(others)];
}
