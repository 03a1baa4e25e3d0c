// The available documents, their identifiers and anchors, and how references resolve.
import { quoteWhole } from "@twoway/parser/internal";
import { canonicalWire, describeValue, getOwn, isObject, type Fields } from "@twoway/core/internal";
import type { JsonSchemaTarget } from "../../export/target.js";
import { subschemaLayout } from "../schema.js";
import { draftOf } from "./dialect.js";
import { childPointer, keysIn } from "./pointer.js";
import { refuse } from "./refuse.js";

/** What relative URIs are resolved against where nothing gives a base. */
const NO_BASE = "relative:/";

/** A schema as it was written. */
export interface RawSchema {
  readonly raw: unknown;
  readonly resource: Resource;
  readonly pointer: string;
}

/** A schema with a URI of its own. */
export interface Resource {
  readonly uri: string;
  readonly raw: unknown;
  readonly pointer: string;
  /** The whole document that it stands in. */
  readonly document: unknown;
  /** The `$schema` in force, if any. */
  readonly metaSchema: unknown;
  readonly anchors: Map<string, RawSchema>;
  readonly dynamicAnchors: Map<string, RawSchema>;
}

/** Gives the document for a reference that no available document resolves, or `undefined`. */
export type FindDocument = (reference: string, uri: string, from: unknown) => unknown;

/** An absolute URI and its fragment, or nothing where the reference is malformed. */
function split(reference: string, base: string): [uri: string, fragment: string] | [] {
  const [address = "", ...rest] = reference.split("#");
  try {
    return [address ? new URL(address, base).href : base, decodeURIComponent(rest.join("#"))];
  } catch {
    return [];
  }
}

const shown = (uri: string): string => (uri.startsWith(NO_BASE) ? uri.slice(NO_BASE.length) : uri);
const rootOf = (resource: Resource): RawSchema => ({ ...resource, resource });

export class SchemaRegistry {
  readonly root: RawSchema;
  private readonly byUri = new Map<string, Resource>();
  private readonly byRaw = new Map<unknown, Resource>();
  private readonly given = new Map<string, unknown>();

  constructor(
    document: unknown,
    schemas: Readonly<Record<string, unknown>>,
    private readonly draft: JsonSchemaTarget,
    private readonly find: FindDocument | undefined,
  ) {
    for (const [key, given] of Object.entries(schemas)) {
      this.given.set(split(key, NO_BASE)[0] ?? key, given);
    }
    const uri = [...this.given].find(([, given]) => isObject(given) && given === document)?.[0];
    this.root = rootOf(this.open(document, uri ?? NO_BASE, "#"));
  }

  /** The document that `schemas` has for a `$schema`. */
  metaSchema(uri: unknown): unknown {
    return this.given.get(split(String(uri), NO_BASE)[0] ?? "");
  }

  /** The value at one key of a raw schema. It may begin a resource of its own. */
  member({ raw, resource, pointer }: RawSchema, key: string | number): RawSchema {
    const item = getOwn(raw as Fields, String(key));
    return {
      raw: item,
      resource: this.byRaw.get(item) ?? resource,
      pointer: childPointer(pointer, key),
    };
  }

  /** What a reference leads to, and its fragment. */
  resolve(keyword: string, reference: unknown, from: RawSchema): [RawSchema, string] {
    const fail = (problem: string): never => refuse(keyword, from.pointer, problem);
    if (typeof reference !== "string")
      return fail(`expected a URI, got ${describeValue(reference)}`);
    const [uri, fragment = ""] = split(reference, from.resource.uri);
    const quoted = quoteWhole(reference);
    if (uri === undefined) return fail(`${quoted} cannot be resolved to a URI`);
    const resource = uri === from.resource.uri ? from.resource : this.lookUp(uri, reference, from);
    if (!resource) {
      const where = this.find ? "was not found" : "is not in schemas";
      const full = reference.startsWith(shown(uri)) ? "" : ` (${quoteWhole(shown(uri))})`;
      return fail(`${quoted}${full} ${where}, and nothing is ever fetched`);
    }
    if (fragment && !fragment.startsWith("/")) {
      return [resource.anchors.get(fragment) ?? fail(`no $anchor matches ${quoted}`), fragment];
    }
    let target = rootOf(resource);
    for (const key of keysIn(fragment)) {
      if (typeof target.raw !== "object" || !target.raw) return fail(`${quoted} leads to nothing`);
      target = this.member(target, key);
    }
    return target.raw === undefined ? fail(`${quoted} leads to nothing`) : [target, fragment];
  }

  /** Notes the identifiers and anchors in a schema. */
  index(start: RawSchema): void {
    const seen = new Set<unknown>();
    const waiting = [start];
    for (const { raw, resource: outer, pointer } of waiting) {
      if (!isObject(raw) || seen.has(raw)) continue;
      seen.add(raw);
      const id = this.idOf(raw, outer.metaSchema, outer.uri, pointer);
      const isNew = id[0] !== undefined && id[0] !== outer.uri && raw !== outer.raw;
      const resource =
        this.byRaw.get(raw) ?? (isNew ? this.add(raw, id[0]!, pointer, outer) : outer);
      const here = { raw, resource, pointer };
      const { $anchor, $dynamicAnchor } = raw;
      for (const name of [id[1], $anchor, $dynamicAnchor]) {
        if (name && typeof name === "string") resource.anchors.set(name, here);
      }
      if (typeof $dynamicAnchor === "string") resource.dynamicAnchors.set($dynamicAnchor, here);
      for (const [keyword, held] of Object.entries(raw)) {
        const how = /^(\$defs|definitions|dependencies)$/.test(keyword)
          ? "map"
          : subschemaLayout(keyword);
        if (!how || typeof held !== "object" || !held) continue;
        const holder = this.member(here, keyword);
        if (how === "one" && !Array.isArray(held)) waiting.push(holder);
        else for (const key of Object.keys(held)) waiting.push(this.member(holder, key));
      }
    }
  }

  private idOf(
    raw: Fields,
    metaSchema: unknown,
    base: string,
    pointer: string,
  ): [string, string] | [] {
    const { $id, $schema = metaSchema } = raw;
    const draft = draftOf($schema) ?? this.draft;
    // Before draft 2019-09, keywords beside a `$ref` were ignored. A document's root `$id` still
    // counts.
    if (
      $id === undefined ||
      (draft !== "draft-2020-12" && "$ref" in raw && !pointer.endsWith("#"))
    ) {
      return [];
    }
    const id = typeof $id === "string" ? split($id, base) : undefined;
    if (id?.length) return id;
    return refuse("$id", pointer, `expected a URI, got ${describeValue($id)}`);
  }

  private add(raw: unknown, uri: string, pointer: string, outer?: Resource): Resource {
    const resource: Resource = {
      uri,
      raw,
      pointer,
      document: outer ? outer.document : raw,
      metaSchema: (isObject(raw) ? raw["$schema"] : undefined) ?? outer?.metaSchema,
      anchors: new Map(),
      dynamicAnchors: new Map(),
    };
    const twin = this.byUri.get(uri);
    if (!twin) this.byUri.set(uri, resource);
    else if (outer && twin.document === outer.document && !isCopy(twin.raw, raw)) {
      refuse("$id", pointer, `${quoteWhole(shown(uri))} is already the $id of another schema`);
    }
    if (isObject(raw)) this.byRaw.set(raw, resource);
    return resource;
  }

  private open(document: unknown, uri: string, pointer = `${shown(uri)}#`): Resource {
    let resource = this.byRaw.get(document);
    if (!resource) {
      const [id = uri] = isObject(document) ? this.idOf(document, undefined, uri, pointer) : [];
      // A document at "common/user.json" with that same `$id` does not mean "common/common/user.json".
      const repeats = isObject(document) && uri.endsWith(`/${String(document["$id"])}`);
      resource = this.add(document, repeats ? uri : id, pointer);
      this.index(rootOf(resource));
    }
    if (!this.byUri.has(uri)) this.byUri.set(uri, resource);
    return resource;
  }

  private lookUp(uri: string, reference: string, from: RawSchema): Resource | undefined {
    if (this.byUri.has(uri)) return this.byUri.get(uri);
    if (this.given.has(uri)) return this.open(this.given.get(uri), uri);
    // It may be the `$id` of a document that is listed under another URI, or of a part of one.
    for (const [key, document] of this.given) {
      this.open(document, key);
      if (this.byUri.has(uri)) return this.byUri.get(uri);
    }
    // When documents are listed by relative paths, their relative `$id`s may be relative to the
    // common root.
    const { raw, uri: base } = from.resource;
    const id = base.startsWith(NO_BASE) && isObject(raw) ? raw["$id"] : undefined;
    const [fromTop = ""] =
      typeof id === "string" ? split(reference, split(id, NO_BASE)[0] ?? base) : [];
    if (this.byUri.has(fromTop)) return this.byUri.get(fromTop);
    const found = this.find?.(reference, uri, from.resource.document);
    return found === undefined ? undefined : this.open(found, uri);
  }
}

const isCopy = (a: unknown, b: unknown): boolean => canonicalWire(a) === canonicalWire(b);
