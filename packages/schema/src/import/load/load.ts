// Turns documents into a graph of schemas. Where a `$dynamicRef` leads depends only on the resources
// passed on the way to it, so a schema is loaded once for each such scope, and the graph is static.
import {
  classNameOf,
  describeValue,
  isObject,
  isPlainObject,
  type Fields,
} from "@twoway/core/internal";
import { quoteWhole } from "@twoway/parser/internal";
import type { mendEnum, readNotes } from "../openapi/notes.js";
import { keywordsOf, only, type Schema } from "../schema.js";
import { dialectOf, type Dialect, type Draft } from "./dialect.js";
import type { Mend } from "./evident.js";
import { withJsonType } from "./evident.js";
import { readAnnotations, readKeywords } from "./keywords.js";
import { breakLoops } from "./loops.js";
import { RECURSIVE_ANCHOR, rootOf, SchemaRegistry } from "./registry.js";
import type { FindDocument, RawSchema, Resource } from "./registry.js";
import { keysIn } from "./pointer.js";
import { ANY_VALUE, refuse, refuseFlaw, type OnFlaw } from "./refuse.js";

export interface LoadOptions {
  readonly schemas?: Readonly<Record<string, unknown>> | undefined;
  readonly formats?: boolean | undefined;
  /** Notes the integers that are to be read with `int64` or `uint64`. */
  readonly int64?: boolean | undefined;
  /** For documents with no `$schema`. Default: the draft that their keywords show. */
  readonly draft?: Draft | undefined;
  /** For an OpenAPI document: the reference to each of its named schemas, by name. */
  readonly components?: ReadonlyMap<string, string> | undefined;
  /**
   * Gives codecs that have useful types, where exact ones would take any JSON. `properties` or `items`
   * with no `type` means an object or an array, and a choice that is no ordinary union is a `firstOf`.
   */
  readonly prefersTypes?: boolean | undefined;
  /** The references whose last key is no name, as in `…/content/application~1json/schema`. */
  readonly unnamed?: ReadonlySet<string> | undefined;
  readonly find?: FindDocument | undefined;
  /** Makes it an issue for data to reach a reference that leads nowhere. Default: any value fits. */
  readonly guardsReferences?: boolean | undefined;
  /** Default: the first flaw throws. */
  readonly onFlaw?: OnFlaw | undefined;
}

export interface Loaded {
  /** A schema for each reference. In an OpenAPI document, these read replies. */
  readonly roots: Schema[];
  /** The same for requests. Most are the very same schemas. */
  readonly requestRoots: Schema[];
  /** All that they reach. */
  readonly all: Schema[];
}

/** The code that reads OpenAPI's keywords. It is passed in, so that `fromJsonSchema` bundles none. */
export interface OpenApiSupport {
  readonly readNotes: typeof readNotes;
  readonly mendEnum: typeof mendEnum;
  readonly apply: (roots: Schema[], loaded: readonly Schema[], onFlaw: OnFlaw) => Loaded;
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

/** In draft 2019-09 the items that `contains` matches are not evaluated. Those under `not` never are. */
function hideContains(schema: Schema): void {
  const hidden = only(schema, ["contains", "minContains", "maxContains"]);
  for (const keyword of keywordsOf(hidden)) delete schema[keyword];
  schema.allOf = [...(schema.allOf ?? []), { not: { not: hidden } }];
}

/** Merging the parts of an `allOf` drops their annotations, so the whole takes their `format`. */
function inheritFormat(schema: Schema): void {
  const format = schema.allOf
    ?.map(({ annotations }) => annotations?.meta?.["format"])
    .find(Boolean);
  if (format)
    schema.annotations = { ...schema.annotations, meta: { format, ...schema.annotations?.meta } };
}

/** Loads the schemas that some references into a document lead to. */
export function loadSchemas(
  document: unknown,
  references: readonly string[],
  options: LoadOptions,
  openApi?: OpenApiSupport,
): Loaded {
  const { schemas = {}, formats = false, int64 = false, draft, components, find } = options;
  const { onFlaw = refuseFlaw } = options;
  if (document === undefined)
    refuse("the schema", "#", "expected an object or a boolean, got undefined");
  const registry = new SchemaRegistry(document, { schemas, draft, find, onFlaw });
  const dialects = new Map<Resource, Dialect>();
  const olderContains: Schema[] = [];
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

  function dialectAt(resource: Resource): Dialect {
    const { metaSchema: uri, draft: fallback, pointer } = resource;
    const dialect =
      dialects.get(resource) ??
      dialectOf(uri, { metaSchema: registry.metaSchema(uri), fallback, pointer, formats, onFlaw });
    dialects.set(resource, dialect);
    return dialect;
  }

  function named(written: RawSchema, scope: Scope, keyword: string): Schema {
    const schema = load(written, scope, keyword);
    const name = nameAt(written.pointer);
    if (name !== undefined) schema.annotations = { name, ...schema.annotations };
    return schema;
  }

  /** The schema that a misplaced `$recursiveRef` means: the nearest around it with the anchor. */
  function recursionTarget(from: RawSchema): RawSchema | undefined {
    const top = rootOf(from.resource);
    const around = [top];
    for (const key of keysIn(from.pointer.slice(top.pointer.length)))
      around.unshift(registry.member(around[0]!, key));
    return (
      around.find(({ raw }) => isObject(raw) && raw["$recursiveAnchor"] === true) ??
      (components ? around.find(({ raw }) => componentNames.has(raw)) : top)
    );
  }

  function follow(keyword: string, reference: unknown, from: RawSchema, scope: Scope): Schema {
    const { pointer, resource } = from;
    const isRecursive = keyword === "$recursiveRef";
    const meant =
      isRecursive && dialectAt(resource).draft === "draft-2020-12" && recursionTarget(from);
    if (meant) {
      const problem = "it belongs to draft 2019-09; use $dynamicRef";
      const remedy = `it is read as a reference to ${quoteWhole(meant.pointer)}`;
      onFlaw({ keyword, pointer, problem, remedy });
      return named(meant, scope, keyword);
    }
    const found = registry.resolve(reference, from);
    if (!Array.isArray(found)) {
      // An `$id` changes what "#" means below it, which its author may not have known.
      const outer =
        String(reference).startsWith("#") &&
        registry.resolve(reference, registry.documentOf(resource));
      if (Array.isArray(outer)) {
        onFlaw({ keyword, pointer, ...found, remedy: "it is read from the document's root" });
        return named(outer[0], scope, keyword);
      }
      const remedy = options.guardsReferences
        ? "data that reaches it cannot be checked"
        : ANY_VALUE;
      onFlaw({ keyword, pointer, ...found, remedy });
      if (!options.guardsReferences) return { pointer };
      const standIn = { pointer, unresolved: quoteWhole(String(reference)) };
      all.push(standIn);
      return standIn;
    }
    const [target, fragment] = found;
    const anchor = isRecursive ? RECURSIVE_ANCHOR : fragment;
    const dynamic = keyword !== "$ref" && target.resource.dynamicAnchors.has(anchor);
    return named((dynamic && scope.anchors.get(anchor)) || target, scope, keyword);
  }

  function noteOpenApi(schema: Schema, written: RawSchema, scope: Scope, mend: Mend): void {
    if (!openApi) return;
    const { raw, pointer } = written;
    const findMapped = (name: string): Schema | undefined => {
      const own = components?.get(name);
      const found = registry.resolve(own ?? name, own ? registry.root : written);
      return Array.isArray(found) ? named(found[0], scope, "discriminator") : undefined;
    };
    const notes = openApi.readNotes(raw as Fields, findMapped, mend);
    // A schema in another file is named by its key there, or by the file.
    const isNamedElsewhere = /.#((\/components\/schemas|\/definitions)?\/[^/]+)?$/.test(pointer);
    const component = componentNames.get(raw) ?? (isNamedElsewhere ? nameAt(pointer) : undefined);
    schema.openApi = { ...notes, component, reference: "$ref" in (raw as Fields) };
    openApi.mendEnum(schema, mend);
    // `nullable` adds null to a type, so here the implied type has to be stated.
    if (options.prefersTypes && notes.nullable && (schema.properties ?? schema.items))
      schema.type ??= [schema.properties ? "object" : "array"];
    if (!notes.discriminator || schema.oneOf || schema.anyOf) return;
    // Nothing refers to the schemas that extend a base, so all that may do so are loaded.
    for (const one of mayExtend.splice(0)) named(one, scope, "discriminator");
  }

  function load(written: RawSchema, outer: Scope, under: string): Schema {
    const { raw, resource, pointer } = written;
    if (typeof raw === "boolean") return raw ? { pointer } : { pointer, type: [] };
    if (!isObject(raw)) {
      const problem = `expected an object or a boolean, got ${describeValue(raw)}`;
      if (raw === document) refuse(under, pointer, problem);
      onFlaw({ keyword: under, pointer, problem, remedy: ANY_VALUE });
      return { pointer };
    }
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
    const mend: Mend = (keyword, problem, remedy) => onFlaw({ keyword, pointer, problem, remedy });
    // A queue, since a chain of references may be longer than the call stack allows.
    waiting.push(() => {
      const dialect = dialectAt(resource);
      const fields = components ? withJsonType(raw) : raw;
      Object.assign(
        schema,
        readKeywords({ raw: fields, dialect, formats, int64, mend, child, target }),
      );
      if (schema.contains && dialect.draft === "draft-2019-09") olderContains.push(schema);
      noteOpenApi(schema, written, scope, mend);
    });
    return schema;
  }

  function start(reference: string): RawSchema {
    const found = registry.resolve(reference, registry.root);
    return Array.isArray(found) ? found[0] : refuse("$ref", "#", found.problem);
  }

  const listed = [...(components ?? [])].map(([name, reference]) => ({
    name,
    ...start(reference),
  }));
  const componentNames = new Map(listed.map(({ name, raw }) => [raw, name]));
  const mayExtend = listed.filter(({ raw }) => isObject(raw) && ("allOf" in raw || "$ref" in raw));
  // In an OpenAPI document the schemas stand where no keyword leads, so their `$id`s are not yet known.
  for (const reference of new Set([...references, ...(components?.values() ?? [])]))
    registry.index(start(reference));
  const outermost = scopeOf(new Map());
  const roots = references.map((reference) =>
    (options.unnamed?.has(reference) ? load : named)(start(reference), outermost, "the schema"),
  );
  for (const read of waiting) read();
  if (options.prefersTypes) all.forEach(inheritFormat);
  if (all.some((schema) => schema.unevaluatedItems)) olderContains.forEach(hideContains);
  if (openApi) return openApi.apply(roots, all, onFlaw);
  breakLoops(all, onFlaw);
  return { roots, requestRoots: roots, all };
}
