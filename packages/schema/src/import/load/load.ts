// Turns documents into a graph of schemas. Where a `$dynamicRef` leads depends only on the resources
// passed on the way to it, so a schema is loaded once for each such scope, and the graph is static.
import {
  classNameOf,
  describeValue,
  isObject,
  isPlainObject,
  type Fields,
} from "@twoway/core/internal";
import type { JsonSchemaTarget } from "../../export/target.js";
import { inPlaceOf, type Schema } from "../schema.js";
import { dialectOf, draftOf, type Dialect } from "./dialect.js";
import { readAnnotations, readKeywords } from "./keywords.js";
import { SchemaRegistry, type FindDocument, type Resource, type RawSchema } from "./registry.js";
import { keysIn } from "./pointer.js";
import { refuse } from "./refuse.js";

export interface LoadOptions {
  readonly schemas?: Readonly<Record<string, unknown>> | undefined;
  readonly formats?: boolean | undefined;
  /** For documents with no `$schema`. Default: that of the first document, or else 2020-12. */
  readonly draft?: JsonSchemaTarget | undefined;
  readonly find?: FindDocument | undefined;
}

/** For each dynamic anchor, the outermost schema that has it. */
interface Scope {
  readonly anchors: ReadonlyMap<string, RawSchema>;
  readonly entered: Map<Resource, Scope>;
  readonly loaded: Map<Resource, Map<unknown, Schema>>;
}

/** Scopes can multiply, one for each order in which resources with dynamic anchors are entered. */
const MAX_SCOPES = 1000;

const scopeOf = (anchors: Scope["anchors"]): Scope => ({
  anchors,
  entered: new Map(),
  loaded: new Map(),
});

/** The last key of a pointer, or else the name of its file. */
function nameAt(pointer: string): string | undefined {
  const [file = "", ...rest] = pointer.split("#");
  const key = keysIn(rest.join("#")).at(-1);
  return (
    key ||
    file
      .split(/[/:]/)
      .at(-1)
      ?.replace(/(\.schema)?\.(json|ya?ml)$/, "") ||
    undefined
  );
}

/**
 * Describes an object that is not JSON. It has no keywords, so it would otherwise pass as a schema
 * that accepts anything.
 */
function describeNonSchema(raw: Fields): string | undefined {
  if (typeof raw["decode"] === "function" && "~standard" in raw) return "a codec";
  const name = classNameOf(raw);
  if (name === "Module" && Object.keys(raw).join() === "default")
    return "a module; use its default export";
  if (!isPlainObject(raw)) return name === "Object" ? "an instance of a class" : describeValue(raw);
  return Object.values(raw).some((value) => typeof value === "function")
    ? "an object with methods"
    : undefined;
}

/** Throws where checking a value would come back to the same schema with the same value. */
function refuseLoops(all: readonly Schema[]): void {
  const open = new Map<Schema, boolean>();
  for (const start of all) {
    const trail = [{ schema: start, left: inPlaceOf(start) }];
    for (let top; (top = trail.at(-1));) {
      open.set(top.schema, true);
      const next = top.left.pop();
      if (!next) open.set(trail.pop()!.schema, false);
      else if (open.get(next)) {
        const problem =
          "it leads back to itself without going into the value, so it would never end";
        refuse("$ref", top.schema.pointer ?? next.pointer ?? "#", problem);
      } else if (!open.has(next)) trail.push({ schema: next, left: inPlaceOf(next) });
    }
  }
}

/** Loads the schemas that some references into a document lead to. `all` is what they reach. */
export function loadSchemas(
  document: unknown,
  references: readonly string[],
  { schemas = {}, formats = false, draft: given, find }: LoadOptions,
): { roots: Schema[]; all: Schema[] } {
  if (document === undefined)
    refuse("the schema", "#", "expected an object or a boolean, got undefined");
  const draft = given ?? draftOf(isObject(document) && document["$schema"]) ?? "draft-2020-12";
  const registry = new SchemaRegistry(document, schemas, draft, find);
  const all: Schema[] = [];
  const waiting: (() => void)[] = [];
  let scopes = 0;

  function enter(scope: Scope, resource: Resource): Scope {
    let inner = scope.entered.get(resource);
    if (!inner) {
      const anchors = new Map([...resource.dynamicAnchors, ...scope.anchors]);
      inner = anchors.size > scope.anchors.size ? scopeOf(anchors) : scope;
      if (inner !== scope && ++scopes > MAX_SCOPES) {
        refuse(
          "$dynamicAnchor",
          resource.pointer,
          `there are more than ${MAX_SCOPES} dynamic scopes`,
        );
      }
      scope.entered.set(resource, inner);
    }
    return inner;
  }

  function dialectAt({ metaSchema: uri, pointer }: Resource): Dialect {
    return uri === undefined
      ? { draft }
      : dialectOf(uri, registry.metaSchema(uri), pointer, formats);
  }

  function named(written: RawSchema, scope: Scope, keyword: string): Schema {
    const schema = load(written, scope, keyword);
    const name = nameAt(written.pointer);
    if (name !== undefined) schema.annotations = { name, ...schema.annotations };
    return schema;
  }

  function follow(keyword: string, reference: unknown, from: RawSchema, scope: Scope): Schema {
    const [target, fragment] = registry.resolve(keyword, reference, from);
    const dynamic = keyword === "$dynamicRef" && target.resource.dynamicAnchors.has(fragment);
    return named((dynamic && scope.anchors.get(fragment)) || target, scope, keyword);
  }

  function load(written: RawSchema, outer: Scope, under: string): Schema {
    const { raw, resource, pointer } = written;
    if (typeof raw === "boolean") return raw ? { pointer } : { pointer, type: [] };
    if (!isObject(raw))
      refuse(under, pointer, `expected an object or a boolean, got ${describeValue(raw)}`);
    const nonSchema = describeNonSchema(raw);
    if (nonSchema) refuse(under, pointer, `expected a JSON Schema, got ${nonSchema}`);
    const scope = enter(outer, resource);
    const loaded = scope.loaded.get(resource) ?? new Map<unknown, Schema>();
    scope.loaded.set(resource, loaded);
    const known = loaded.get(raw);
    if (known) return known;

    const annotations = readAnnotations(raw);
    const schema: Schema = { pointer, ...(annotations && { annotations }) };
    loaded.set(raw, schema);
    all.push(schema);
    const child = (keyword: string, key?: string | number): Schema => {
      const held = registry.member(written, keyword);
      return load(key === undefined ? held : registry.member(held, key), scope, keyword);
    };
    const target = (keyword: string): Schema => follow(keyword, raw[keyword], written, scope);
    // A queue, since a chain of references may be longer than the call stack allows.
    waiting.push(() => {
      const dialect = dialectAt(resource);
      Object.assign(schema, readKeywords({ raw, pointer, dialect, formats, child, target }));
    });
    return schema;
  }

  const start = (reference: string): RawSchema =>
    registry.resolve("$ref", reference, registry.root)[0];
  // In an OpenAPI document the schemas stand where no keyword leads, so their `$id`s are not yet known.
  for (const reference of references) registry.index(start(reference));
  const outermost = scopeOf(new Map());
  const roots = references.map((reference) => named(start(reference), outermost, "the schema"));
  for (const read of waiting) read();
  refuseLoops(all);
  return { roots, all };
}
