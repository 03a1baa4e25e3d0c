// The available documents, their identifiers and anchors, and how references resolve.
import { quoteWhole } from "@twoway/parser/internal";
import { canonicalWire, describeValue, getOwn, isObject, type Fields } from "@twoway/core/internal";
import { draftOf, isOld, type Draft } from "./dialect.js";
import { childPointer, keysIn } from "./pointer.js";
import { draftShownBy, subschemaKeys } from "./raw.js";
import { LEFT_OUT, type OnFlaw } from "./refuse.js";

/** `$recursiveAnchor` is a dynamic anchor with no name. No other anchor can have this one. */
export const RECURSIVE_ANCHOR = "/";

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
  /** The draft of its document, for where `metaSchema` names none. */
  readonly draft: Draft;
  readonly anchors: Map<string, RawSchema>;
  readonly dynamicAnchors: Map<string, RawSchema>;
}

/** Gives the document for a reference that no available document resolves, or `undefined`. */
export type FindDocument = (reference: string, uri: string, from: unknown) => unknown;

/** Why a reference leads to no schema. */
export interface Unresolved {
  readonly problem: string;
  readonly absentDocument: boolean;
}

export interface RegistryOptions {
  readonly schemas: Readonly<Record<string, unknown>>;
  /** The draft of every document that names none. Without it, their keywords decide. */
  readonly draft: Draft | undefined;
  readonly find: FindDocument | undefined;
  readonly onFlaw: OnFlaw;
}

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
export const rootOf = (resource: Resource): RawSchema => ({ ...resource, resource });

export class SchemaRegistry {
  readonly root: RawSchema;
  private readonly byUri = new Map<string, Resource>();
  private readonly byRaw = new Map<unknown, Resource>();
  private readonly given = new Map<string, unknown>();
  /** The first document's draft, which another takes if its own keywords show none. */
  private firstDraft: Draft | undefined;

  constructor(
    document: unknown,
    private readonly options: RegistryOptions,
  ) {
    for (const [key, given] of Object.entries(options.schemas)) {
      this.given.set(split(key, NO_BASE)[0] ?? key, given);
    }
    const uri = [...this.given].find(([, given]) => isObject(given) && given === document)?.[0];
    this.root = rootOf(this.open(document, uri ?? NO_BASE, "#"));
  }

  /** The document that `schemas` has for a `$schema`. */
  metaSchema(uri: unknown): unknown {
    return this.given.get(split(String(uri), NO_BASE)[0] ?? "");
  }

  /** The root of the document that a resource stands in. */
  documentOf(resource: Resource): RawSchema {
    return rootOf(this.byRaw.get(resource.document) ?? resource);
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
  resolve(reference: unknown, from: RawSchema): [RawSchema, string] | Unresolved {
    const fail = (problem: string, absentDocument = false): Unresolved => ({
      problem,
      absentDocument,
    });
    if (typeof reference !== "string")
      return fail(`expected a URI, got ${describeValue(reference)}`);
    const [uri, fragment = ""] = split(reference, from.resource.uri);
    const quoted = quoteWhole(reference);
    if (uri === undefined) return fail(`${quoted} cannot be resolved to a URI`);
    const resource = uri === from.resource.uri ? from.resource : this.lookUp(uri, reference, from);
    if (!resource) {
      const where = this.options.find ? "was not found" : "is not in schemas";
      const isSibling = uri.startsWith("file:") && uri.endsWith(`/${reference.split("#")[0]}`);
      const full =
        isSibling || reference.startsWith(shown(uri)) ? "" : ` (${quoteWhole(shown(uri))})`;
      return fail(`${quoted}${full} ${where}, and nothing is ever fetched`, true);
    }
    if (fragment && !fragment.startsWith("/")) {
      const anchored = resource.anchors.get(fragment);
      return anchored ? [anchored, fragment] : fail(`no $anchor matches ${quoted}`);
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
      const id = this.idOf(
        raw,
        draftOf(raw["$schema"] ?? outer.metaSchema) ?? outer.draft,
        outer.uri,
        pointer,
      );
      const isNew = id[0] !== undefined && id[0] !== outer.uri && raw !== outer.raw;
      const resource =
        this.byRaw.get(raw) ?? (isNew ? this.add(raw, id[0]!, pointer, outer.draft, outer) : outer);
      const here = { raw, resource, pointer };
      const { $anchor, $dynamicAnchor } = raw;
      for (const name of [id[1], $anchor, $dynamicAnchor]) {
        if (name && typeof name === "string") resource.anchors.set(name, here);
      }
      if (typeof $dynamicAnchor === "string") resource.dynamicAnchors.set($dynamicAnchor, here);
      if (raw["$recursiveAnchor"] === true && raw === resource.raw)
        resource.dynamicAnchors.set(RECURSIVE_ANCHOR, here);
      for (const [keyword, key] of subschemaKeys(raw)) {
        const holder = this.member(here, keyword);
        waiting.push(key === undefined ? holder : this.member(holder, key));
      }
    }
  }

  private idOf(raw: Fields, draft: Draft, base: string, pointer: string): [string, string] | [] {
    const keyword = idKeyword(draft, raw);
    const written = raw[keyword];
    // Before draft 2019-09, keywords beside a `$ref` were ignored. A document's root `$id` still
    // counts.
    if (written === undefined || (isOld(draft) && "$ref" in raw && !pointer.endsWith("#")))
      return [];
    const id = typeof written === "string" ? split(written, base) : undefined;
    if (id?.length) return id;
    const problem = `expected a URI, got ${describeValue(written)}`;
    this.options.onFlaw({ keyword, pointer, problem, remedy: LEFT_OUT });
    return [];
  }

  private add(
    raw: unknown,
    uri: string,
    pointer: string,
    draft: Draft,
    outer?: Resource,
  ): Resource {
    const resource: Resource = {
      uri,
      raw,
      pointer,
      document: outer ? outer.document : raw,
      metaSchema: (isObject(raw) ? raw["$schema"] : undefined) ?? outer?.metaSchema,
      draft,
      anchors: new Map(),
      dynamicAnchors: new Map(),
    };
    const twin = this.byUri.get(uri);
    if (!twin) this.byUri.set(uri, resource);
    else if (outer && twin.document === outer.document && !isCopy(twin.raw, raw)) {
      const problem = `${quoteWhole(shown(uri))} is already the $id of another schema`;
      // Tools that wrote draft-04 gave each property its key as an `id`, so repeats are usual there.
      if (draft !== "draft-04")
        this.options.onFlaw({ keyword: "$id", pointer, problem, remedy: "the first one counts" });
    }
    if (isObject(raw)) this.byRaw.set(raw, resource);
    return resource;
  }

  private open(document: unknown, uri: string, pointer = `${shown(uri)}#`): Resource {
    let resource = this.byRaw.get(document);
    if (!resource) {
      const named = draftOf(isObject(document) && document["$schema"]);
      const draft =
        named ?? this.options.draft ?? draftShownBy(document) ?? this.firstDraft ?? "draft-2020-12";
      this.firstDraft ??= draft;
      const [id = uri] = isObject(document) ? this.idOf(document, draft, uri, pointer) : [];
      // A document at "common/user.json" with that same `$id` does not mean "common/common/user.json".
      const repeats =
        isObject(document) && uri.endsWith(`/${String(document[idKeyword(draft, document)])}`);
      resource = this.add(document, repeats ? uri : id, pointer, draft);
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
    const found = this.options.find?.(reference, uri, from.resource.document);
    return found === undefined ? undefined : this.open(found, uri);
  }
}

/** Schemas that name draft-04 are often written with the later `$id`. */
const idKeyword = (draft: Draft, raw: Fields): string =>
  draft === "draft-04" && typeof raw["id"] === "string" ? "id" : "$id";

const isCopy = (a: unknown, b: unknown): boolean => canonicalWire(a) === canonicalWire(b);
