// What the emitters of the jobs that take a value need to know about an object, and share.
import { unwrap, type Node, type ObjectNode, type ResolvedField } from "@twoway/core/internal";
import { KINDS } from "../../plans/kind-facts.js";
import type { Code } from "../../program/print.js";
import { quote, quoteKey } from "../../program/quote.js";
import type { ValueContext } from "../../transform/context.js";
import { isAmong } from "../enum/transform.js";

/** The identifier of one of an object's fields, or of what `members` lead to from it. */
export function fieldReference(
  node: ObjectNode,
  field: ResolvedField,
  { program }: ValueContext,
  ...members: string[]
): string {
  return program.reference(
    node,
    "layout",
    "fields",
    node.layout().fields.indexOf(field),
    ...members,
  );
}

/** A loop over the members of `value` that are not `declared`. Its body has `key` and `item`. */
export function eachUndeclared(declared: Iterable<string>, context: ValueContext): Code {
  return [
    "for (const key of Object.keys(value)) {",
    `if (${isAmong("key", [...declared], context)}) continue;`,
    "const item = value[key];",
    "if (item === undefined) continue;",
  ];
}

/** One property of an object that is being built. */
export interface BuiltProperty {
  readonly key: string;
  readonly value: string;
  /** It is left out where its value is `undefined`. */
  readonly optional: boolean;
  /** Statements that add it, where a plain assignment will not do. */
  readonly add?: Code;
}

/** Declares `results`: one literal as far as the order of the keys allows, and then assignments. */
export function building(
  members: readonly BuiltProperty[],
  varied: string | undefined,
  context: ValueContext,
): Code {
  const irregular = members.findIndex(({ optional, add }) => optional || add);
  const split = irregular < 0 ? members.length : irregular;
  const adding = (set: (key: string, value: string) => string): Code =>
    members.slice(split).map(({ key, value, optional, add }) => {
      const statement = add ?? set(key, value);
      return optional ? [`if (${value} !== undefined) {`, statement, "}"] : statement;
    });
  const byName = adding((key, value) => context.properties.set("results", key, value));
  // A store under a computed key bypasses V8's property cache, which many hidden classes overflow.
  const byKey = (): Code =>
    adding(
      (key, value) => `${context.program.helper("setOwn")}(results, ${quote(key)}, ${value});`,
    );
  return [
    "const results = {",
    members.slice(0, split).map(({ key, value }) => `${quoteKey(key)}: ${value},`),
    "};",
    varied && irregular >= 0 ? [`if (${varied}) {`, byKey(), "} else {", byName, "}"] : byName,
  ];
}

/** Whether the codec itself is sure to refuse an absent value, so that no other check is needed. */
export function refusesUndefined(codec: Node): boolean {
  const refuses = ({ kind }: Node): boolean => KINDS[kind].refusesUndefined;
  return refuses(unwrap(codec, refuses));
}
