// Reads a schema or an OpenAPI document that is written in YAML.
import { decodeBytes } from "@twoway/parser/internal";
import { LineCounter, parseDocument } from "yaml";
import { resolveAliases, YamlError } from "./aliases.js";

/** The parser does not take a lone CR for a line break, though YAML does. */
export const withLineFeeds = (text: string): string => text.replace(/\r(?!\n)/g, "\n");

/** Integers are read as bigints, so that long ones keep their digits. */
function narrowed(_key: unknown, value: unknown): unknown {
  return typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** The value of a text with one document. The uses of an anchor share one object. */
export function parseYamlValue(bytes: Uint8Array): unknown {
  const lineCounter = new LineCounter();
  const document = parseDocument(withLineFeeds(decodeBytes(bytes, undefined, true)), {
    intAsBigInt: true,
    merge: true,
    prettyErrors: false,
    lineCounter,
  });
  try {
    const [first] = document.errors;
    if (first) {
      const several = first.code === "MULTIPLE_DOCS";
      throw new YamlError(
        several ? "expected one document, got a second" : first.message,
        first.pos[0],
      );
    }
    resolveAliases(document);
  } catch (error) {
    if (!(error instanceof YamlError)) throw error;
    const { line, col } = lineCounter.linePos(error.offset);
    throw new Error(`${error.message} at line ${line}, column ${col}`, { cause: error });
  }
  return document.toJS({ maxAliasCount: -1, reviver: narrowed });
}
