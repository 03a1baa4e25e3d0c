import type { Marked } from "./types.js";
import { keyBesideAlias } from "../issues/catalogue/keys.js";
import { checkOptions } from "../model/check-options.js";
import { asCodec } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import { mark } from "../model/field.js";
import type { Aliases } from "../model/layout.js";
import type { AnyField } from "../types/codec.js";
import { getOwn } from "../values/objects.js";

/** Options for `rename`. */
export interface RenameOptions {
  /** Other keys that are read as this field. They are never written. */
  readonly aliases?: readonly string[];
}

function aliasesOf(names: readonly string[]): Aliases {
  return {
    names,
    find(wire, field, run) {
      const present = [field.wireName, ...names].filter((key) => getOwn(wire, key) !== undefined);
      const [first = field.wireName, second] = present;
      run.keys[run.depth - 1] = second ?? first;
      if (second === undefined) return getOwn(wire, first);
      return run.fail(field.codec, keyBesideAlias(present));
    },
  };
}

/**
 * Gives a field another key on the wire. It wins over the object's `naming`.
 *
 * @example
 * const User = t.object({ fullName: t.rename("full_name", t.string) });
 * t.parseOrThrow(User, '{"full_name":"Ada"}'); // => { fullName: "Ada" }
 */
export function rename<const Name extends string, C extends AnyField>(
  wireName: Name,
  codec: C,
  options: RenameOptions = {},
): Marked<C, { wire: Name }> {
  checkOptions(options, ["aliases"]);
  const { aliases = [] } = options;
  if (!Array.isArray(aliases)) throw new DefinitionError("rename: expected aliases as a list");
  if (![wireName, ...aliases].every((name) => typeof name === "string")) {
    throw new DefinitionError("rename: expected the wire name, and then the codec");
  }
  const others = [...new Set(aliases)].filter((alias) => alias !== wireName);
  return asCodec(
    mark(codec, "rename", { wireName, ...(others.length && { aliases: aliasesOf(others) }) }),
  );
}
