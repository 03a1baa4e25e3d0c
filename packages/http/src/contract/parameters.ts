import {
  DefinitionError,
  fieldNode,
  unwrap,
  type Layout,
  type Node,
  type ResolvedField,
} from "@twoway/core/internal";
import { isHeaderName } from "../wire/headers.js";

/** One key of a path, a query or the headers. */
export interface Parameter {
  readonly field: ResolvedField;
  readonly required: boolean;
}

/** The keys of an object, with those of its inline fields. */
export function parametersIn(layout: Layout, outerRequired = true): Parameter[] {
  return layout.fields.flatMap((field) => {
    const required = outerRequired && !field.optional && !field.default;
    return field.inline ? parametersIn(field.inline, required) : [{ field, required }];
  });
}

const cache = /*#__PURE__*/ new WeakMap<Node, readonly Parameter[]>();

/** The keys that a codec reads, or `undefined` if it is not an object with fixed keys. */
export function parametersOf(codec: Node): readonly Parameter[] | undefined {
  const node = unwrap(codec, ({ role }) => role === "transparent" || role === "converting");
  if (node.kind !== "object") return undefined;
  if (!cache.has(node)) cache.set(node, parametersIn(node.layout()));
  return cache.get(node);
}

/** A parameter's wire name, and then its aliases. */
export const keysOf = ({ field }: Parameter): string[] => [
  field.wireName,
  ...(field.marks.aliases?.names ?? []),
];

/** A parameter's codec with its default or `optional` mark, and no other marks. */
export function bareField({ field, required }: Parameter): Node {
  if (field.default) return fieldNode(field.codec, { default: field.default });
  return required ? field.codec : fieldNode(field.codec, { optional: true });
}

/** The wire names of an object codec. It throws for any other codec. */
export function fixedKeys(codec: Node | undefined, where: string): string[] {
  const parameters = codec ? parametersOf(codec) : [];
  if (!parameters) throw new DefinitionError(`${where}: expected an object codec`);
  return parameters.map(({ field }) => field.wireName);
}

export function checkHeaders(codec: Node | undefined, where: string): void {
  const seen = new Set<string>();
  for (const name of fixedKeys(codec, where)) {
    if (!isHeaderName(name)) throw new DefinitionError(`${where}: "${name}" is no header name`);
    if (seen.has(name.toLowerCase())) {
      throw new DefinitionError(`${where}: "${name}" stands twice, as header names have no case`);
    }
    seen.add(name.toLowerCase());
  }
}

export function checkCookies(codec: Node | undefined, where: string): void {
  // The name of a cookie has the grammar of a header's.
  const name = fixedKeys(codec, where).find((key) => !isHeaderName(key));
  if (name !== undefined) throw new DefinitionError(`${where}: "${name}" is no cookie name`);
}
