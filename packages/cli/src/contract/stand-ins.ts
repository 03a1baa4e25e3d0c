// The codecs that only a contract's module has, such as `t.date`. Each is a conversion that is never
// run, and that says how it is printed.
import { asCodec, custom, nodeOf, string, type Codec, type Node } from "@twoway/core/internal";
import { call, constant, source } from "../print/expression.js";
import { spell, type Spelling } from "../generate/spelling.js";
import { keySource, literalSource } from "../print/text.js";

function standIn(inner: Node, spelling: Spelling): Node {
  const same = (value: unknown): unknown => value;
  const codec = custom(asCodec<Codec>(inner), { decode: same, encode: same });
  return spell(nodeOf(codec, "a stand-in"), spelling);
}

const leaf = (codec: string, type: string): Node =>
  standIn(nodeOf(string, codec), { expression: () => source(codec), types: () => [type] });

export const DATE: Node = leaf("t.date", "Date");
/** A document may well have a schema named `File`. */
export const FILE: Node = leaf("t.file", "globalThis.File");

export function jsonText(inner: Node): Node {
  return standIn(inner, {
    expression: (codec) => call("t.jsonString", codec),
    types: (types) => types,
  });
}

/** `listed` holds "string", "number" or both. */
export function orUnlisted(inner: Node, listed: readonly string[]): Node {
  return standIn(inner, {
    expression: (codec) => call("t.orUnknown", codec),
    types: (types) => [...types, ...listed.map((type) => `t.Unlisted<${type}>`)],
  });
}

export function orUnknownMember(inner: Node, tag: Readonly<Record<string, string>>): Node {
  const fields = Object.entries(tag).map(
    ([key, name]) => `${keySource(key)}: ${literalSource(name)}; `,
  );
  return standIn(inner, {
    expression: (codec) => call("t.orUnknown", codec, constant(tag)),
    types: (types) => [...types, `{ ${fields.join("")}raw: Record<string, t.Json> }`],
  });
}
