// The headers of a reply that `withHeaders` declares.
import { objectUnder, type Node, type Options } from "@twoway/core/internal";
import { parametersOf } from "../contract/parameters.js";
import { listHeaders, type HeaderList } from "../wire/headers.js";
import { HEADERS_STYLE, writePairs } from "../wire/strings.js";

/** Encodes the headers that a reply declares. Any others in `given` are sent as they are. */
export function encodeHeaders(codec: Node, given: object = {}, options: Options): HeaderList {
  if (Symbol.iterator in given) throw new TypeError("a reply's typed headers are a plain object");
  const layout = objectUnder(codec)!.layout();
  const isDeclared = ([key]: [string, unknown]): boolean =>
    layout.fields.some(({ name }) => name === key);
  const entries = Object.entries(given);
  const others = entries.filter((entry) => entry[1] !== undefined && !isDeclared(entry));
  for (const [name] of others) {
    const declared = parametersOf(codec)!.find(
      ({ field }) => field.wireName.toLowerCase() === name.toLowerCase(),
    );
    if (!declared) continue;
    const outer = layout.byWireKey.get(declared.field.wireName)!;
    const where = `${outer.inline ? "in" : "as"} "${outer.name}"`;
    throw new TypeError(`the header "${name}" is declared, so give it ${where}`);
  }
  const typed = Object.fromEntries(entries.filter(isDeclared));
  return [...listHeaders(writePairs(codec, typed, HEADERS_STYLE, options)), ...listHeaders(others)];
}
