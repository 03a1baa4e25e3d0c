import type { Marked } from "./types.js";
import { quote } from "../issues/describe-value.js";
import { asCodec } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import { mark } from "../model/field.js";
import type { Inlining } from "../model/layout.js";
import type { Node } from "../model/node.js";
import { partOf } from "../model/parts.js";
import { objectUnder } from "../model/unwrap.js";
import type { AnyField } from "../types/codec.js";
import { getOwn, setOwn } from "../values/objects.js";

/** The objects whose layout is being worked out, to catch one that is inline in itself. */
const resolving = /*#__PURE__*/ new Set<Node>();

const inlining: Inlining = {
  layoutOf(codec, name) {
    const node = objectUnder(codec);
    const where = `the field ${quote(name)}`;
    if (!node) throw new DefinitionError(`${where}: only an object can be inline`);
    if (node.settings.rest)
      throw new DefinitionError(`${where}: an object with rest cannot be inline`);
    if (resolving.has(node)) throw new DefinitionError(`${where}: an object is inline in itself`);
    resolving.add(node);
    try {
      return node.layout();
    } finally {
      resolving.delete(node);
    }
  },

  decode(wire, field, run) {
    const part = partOf(wire, field.inline?.byWireKey.keys() ?? [], run);
    const absent = Object.values(part).every((item) => item === undefined);
    if (absent && field.optional) return undefined;
    // On the wire its fields are the parent's, so it takes the parent's place in the path.
    const level = --run.depth;
    const value =
      absent && field.default
        ? field.default.typed(field.codec, run)
        : field.codec.decode(part, run);
    run.holders[level] = wire;
    run.depth++;
    return value;
  },

  spread(from, field, into) {
    for (const key of field.inline?.byWireKey.keys() ?? []) {
      const item = getOwn(from, key);
      if (item !== undefined) setOwn(into, key, item);
    }
  },
};

/**
 * Puts an object's fields into its parent on the wire. It keeps its naming and rules, and the
 * parent's `unknownKeys` governs. With `optional`, it is absent when all of its keys are.
 *
 * @example
 * const Search = t.object({ q: t.string, paging: t.inline(t.object({ limit: t.int })) });
 * t.decodeOrThrow(Search, { q: "tea", limit: 5 }); // => { q: "tea", paging: { limit: 5 } }
 */
export function inline<C extends AnyField & { readonly "~encoded": object }>(
  codec: C,
): Marked<C, "inline"> {
  return asCodec(mark(codec, "inline", { inline: inlining }));
}
