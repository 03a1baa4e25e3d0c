// Named and recursive schemas, and the references to them.
import { setOwn } from "@twoway/core/internal";
import type { Side } from "../shape/shape.js";
import type { JsonSchema } from "./target.js";

export interface Definition {
  readonly name: string | undefined;
  readonly side: Side;
  body: JsonSchema;
}

/** The value of a `$ref` until all definitions have their names. */
export class Reference {
  constructor(readonly definition: Definition) {}
}

/** A schema as text, with each reference as `label` says. */
function textOf(schema: JsonSchema, label: (definition: Definition) => unknown): string {
  return JSON.stringify(schema, (_, value: unknown) =>
    value instanceof Reference ? [label(value.definition)] : value,
  );
}

/** The definitions of one document, as they are met. */
export class Definitions {
  private readonly byMode = new Map<string, Map<unknown, Definition>>();
  private readonly numbers = new Map<Definition, number>();

  get count(): number {
    return this.numbers.size;
  }

  /** A text that is the same for equal schemas. */
  textOf(schema: JsonSchema): string {
    return textOf(schema, (to) => this.numbers.get(to));
  }

  has(key: unknown, mode: string): boolean {
    return !!this.byMode.get(mode)?.has(key);
  }

  /** A reference to the definition of `key`, which is written once for each `mode`. */
  refer(
    key: unknown,
    mode: string,
    start: Omit<Definition, "body">,
    write: () => JsonSchema,
  ): JsonSchema {
    const known = this.byMode.get(mode) ?? new Map<unknown, Definition>();
    this.byMode.set(mode, known);
    let definition = known.get(key);
    if (!definition) {
      definition = { ...start, body: {} };
      known.set(key, definition);
      this.numbers.set(definition, this.numbers.size);
      definition.body = write();
    }
    return { $ref: new Reference(definition) };
  }
}

/** Calls `visit` with each schema that holds a reference. */
function forReferences(value: unknown, visit: (holder: JsonSchema, to: Definition) => void): void {
  if (typeof value !== "object" || !value) return;
  for (const item of Object.values(value)) {
    if (item instanceof Reference) visit(value as JsonSchema, item.definition);
    else forReferences(item, visit);
  }
}

/**
 * Numbers the definitions so that two share a number only if they have the same name and are
 * equivalent.
 */
function groupsOf(definitions: readonly Definition[]): Map<Definition, number> {
  let groups = new Map<Definition, number>();
  for (let count = -1; ;) {
    const numbers = new Map<string, number>();
    const earlier = groups;
    groups = new Map();
    for (const definition of definitions) {
      const text =
        JSON.stringify(definition.name) + textOf(definition.body, (to) => earlier.get(to));
      if (!numbers.has(text)) numbers.set(text, numbers.size);
      groups.set(definition, numbers.get(text)!);
    }
    if (numbers.size === count) return groups;
    count = numbers.size;
  }
}

/** Names the definitions that `roots` lead to, and fills in every reference, in place. */
export function resolveDefinitions(
  roots: readonly JsonSchema[],
  prefix: string,
): Record<string, JsonSchema> {
  const used = new Set<Definition>();
  forReferences(roots, (_, to) => used.add(to));
  for (const { body } of used) forReferences(body, (_, to) => used.add(to));
  const definitions = [...used];
  const groups = groupsOf(definitions);

  // Only these characters are safe both in a JSON pointer and in an OpenAPI component's name.
  const baseOf = ({ name }: Definition): string => name?.replace(/[^\w.-]/g, "_") || "Schema";
  const written = definitions.filter(({ side }) => side !== "decode");
  const writtenGroups = new Set(written.map((one) => groups.get(one)));
  const writtenNames = new Set(written.map(baseOf));
  const wanted = new Set(definitions.map(baseOf));
  const names = new Map<number | undefined, string>();
  const named: Record<string, JsonSchema> = {};
  for (const definition of definitions) {
    const group = groups.get(definition);
    if (names.has(group)) continue;
    const own = baseOf(definition);
    const base = writtenNames.has(own) && !writtenGroups.has(group) ? `${own}Input` : own;
    let name = base;
    for (let count = 2; Object.hasOwn(named, name) || (name !== own && wanted.has(name)); count++) {
      name = base + count;
    }
    names.set(group, name);
    setOwn(named, name, definition.body);
  }
  forReferences(
    [roots, named],
    (holder, to) => (holder["$ref"] = prefix + names.get(groups.get(to))),
  );
  return named;
}
