// Makes codecs of a JSON Schema file, or of the components of an OpenAPI document.
import { pathToFileURL } from "node:url";
import {
  asCodec,
  getOwn,
  isObject,
  setOwn,
  signalOf,
  type AnyCodec,
  type Fields,
} from "@twoway/core/internal";
import {
  childPointer,
  describeFlaw,
  draftOf,
  importSchemas,
  type Flaw,
  type Imported,
  type LoadOptions,
} from "@twoway/schema/internal";
import { Failure, reasonOf, USAGE_ERROR } from "../shell/status.js";
import { pluralize, printable, warn } from "../shell/terminal.js";
import { Documents } from "./schema-documents.js";

export interface SchemaFileOptions {
  /** Whether `format` is asserted. */
  readonly formats?: boolean;
  /** Refuses a schema that has flaws, which are otherwise worked around. */
  readonly strict?: boolean;
  /** Told of each flaw that is worked around. Default: it is printed to standard error. */
  readonly warn?: (message: string) => void;
  /** Whether 64-bit integers are read with `int64` and `uint64`. */
  readonly int64?: boolean;
  /** Whether data that reaches a reference to an absent schema gets an issue. */
  readonly guardsReferences?: boolean;
}

const MAX_LISTED = 30;

/** The keywords by which a schema can refuse a value. */
const KEYWORDS =
  /^(?:\$ref|\$(?:dynamic|recursive)Ref|type|enum|const|(?:all|any|one)Of|not|if|required|depend\w+|propert\w+|items|contains|pattern\w*|format|multipleOf|uniqueItems|(?:min|max|exclusive|prefix|additional|unevaluated)\w+)$/;

const fieldsAt = (value: unknown, ...keys: string[]): Fields => {
  const found = keys.reduce(
    (holder, key) => (isObject(holder) ? getOwn(holder, key) : undefined),
    value,
  );
  return isObject(found) ? found : {};
};

/** The draft of the schemas in an OpenAPI document. */
function draftOfApi(file: string, version: string, dialect: unknown): LoadOptions["draft"] {
  if (/^(2(\.0)?$|3$|3\.0\b)/.test(version)) return "openapi-3.0";
  if (!/^3\.[12]\b/.test(version))
    throw new Failure(`${file} is OpenAPI ${version}, and only 2.0, 3.0, 3.1 and 3.2 can be read`);
  return draftOf(dialect) ?? "draft-2020-12";
}

/** YAML's anchors may make two definitions one object. Each needs its own, to have its own name. */
function separateTwins(definitions: Fields): void {
  const seen = new Set<unknown>();
  for (const [name, schema] of Object.entries(definitions)) {
    if (isObject(schema) && seen.has(schema)) setOwn(definitions, name, { ...schema });
    seen.add(schema);
  }
}

export class SchemaFile {
  readonly documents: Documents = new Documents();
  readonly isOpenApi: boolean;
  /** A reference to each of its named schemas. */
  readonly definitions: readonly { readonly name: string; readonly reference: string }[];
  private readonly document: unknown;
  private readonly draft: LoadOptions["draft"];

  /** The remedy for each flaw that is not yet reported. */
  private readonly flaws = new Map<string, string>();

  constructor(readonly file: string) {
    this.document = this.documents.read(file);
    const { openapi, swagger, jsonSchemaDialect } = fieldsAt(this.document);
    const version = openapi ?? swagger;
    this.isOpenApi = typeof version === "string" || typeof version === "number";
    this.draft = this.isOpenApi ? draftOfApi(file, String(version), jsonSchemaDialect) : undefined;
    const ofApi = openapi === undefined ? ["definitions"] : ["components", "schemas"];
    const holders = this.isOpenApi ? [ofApi] : [["$defs"], ["definitions"]];
    for (const keys of holders) separateTwins(fieldsAt(this.document, ...keys));
    this.definitions = holders.flatMap((keys) =>
      Object.keys(fieldsAt(this.document, ...keys)).map((name) => {
        // A reference is a URI, so its pointer is unescaped once more when it is read.
        return {
          name,
          reference: childPointer(`#/${keys.join("/")}`, name).replaceAll("%", "%25"),
        };
      }),
    );
  }

  /** Whether the root has keys, but none of them is a keyword that could refuse a value. */
  get hasNoKeywords(): boolean {
    const keys = Object.keys(fieldsAt(this.document));
    return !this.isOpenApi && keys.length > 0 && !keys.some((key) => KEYWORDS.test(key));
  }

  /**
   * Refuses a file that looks like data. JSON Schema ignores unknown keywords, so any data file
   * would otherwise be a schema that accepts everything.
   */
  refuseData(reason: string): void {
    if (this.hasNoKeywords && !this.definitions.length && !("$schema" in fieldsAt(this.document))) {
      throw new Failure(`${this.file} ${reason}`);
    }
  }

  /** The reference for what follows `#` in an argument: a JSON Pointer, or the name of a definition. */
  referenceTo(fragment: string | undefined): string {
    if (fragment === undefined ? !this.isOpenApi : fragment.startsWith("/"))
      return `#${fragment ?? ""}`;
    const { file, definitions } = this;
    const named = definitions.find(({ name }) => name === fragment);
    if (named) return named.reference;
    const names = definitions.slice(0, MAX_LISTED).map(({ name }) => name);
    const more =
      definitions.length > MAX_LISTED ? ` and ${definitions.length - MAX_LISTED} more` : "";
    const there = names.length ? `it has ${names.join(", ")}${more}` : "it names none";
    const wrong =
      fragment === undefined
        ? `name a schema, as in ${file}#Name`
        : `${file} has no schema named ${fragment}`;
    throw new Failure(`${wrong}; ${there}`);
  }

  /** Makes the codecs, and warns of each flaw that it works around. */
  import(references: readonly string[], options: SchemaFileOptions): Imported {
    const imported = this.importQuietly(references, options);
    this.reportFlaws(options);
    return imported;
  }

  /** As `import`, but leaves the flaws to `reportFlaws`. */
  importQuietly(
    references: readonly string[],
    options: SchemaFileOptions & Pick<LoadOptions, "unnamed" | "prefersTypes">,
  ): Imported {
    const { file, document, documents, draft, isOpenApi, definitions } = this;
    const { formats, int64, guardsReferences, strict, unnamed, prefersTypes } = options;
    const here = `${pathToFileURL(".").href.replace(/\/$/, "")}/`;
    const { jsonSchemaDialect: dialect } = fieldsAt(document);
    const onFlaw = (flaw: Flaw): void => {
      const text = describeFlaw(flaw).replaceAll(here, "");
      // A schema that lacks one of its files would accept far too much, unless that is guarded.
      if (flaw.absentDocument && !isOpenApi && !guardsReferences && !strict)
        throw new Failure(`${file}: ${text}`);
      this.noteFlaw(text, flaw.remedy.replaceAll(here, ""));
    };
    if (isOpenApi && dialect !== undefined && !draftOf(dialect)) {
      const problem = "it names no draft that can be read";
      onFlaw({ keyword: "jsonSchemaDialect", pointer: "#", problem, remedy: "it is left out" });
    }

    try {
      return importSchemas(document, references, {
        schemas: { [pathToFileURL(file).href]: document },
        formats,
        int64,
        draft,
        guardsReferences,
        unnamed,
        prefersTypes,
        components: isOpenApi
          ? new Map(definitions.map((one) => [one.name, one.reference]))
          : undefined,
        find: documents.find.bind(documents),
        onFlaw,
      });
    } catch (error) {
      if (signalOf(error) !== "twoway.definition") throw error;
      const reason = reasonOf(error).replace(/^fromJsonSchema: /, "");
      throw new Failure(`${file}: ${reason.replaceAll(here, "")}`);
    }
  }

  noteFlaw(text: string, remedy: string): void {
    this.flaws.set(text, remedy);
  }

  /** Warns of each flaw that was noted, or under `strict` refuses them all. */
  reportFlaws(options: SchemaFileOptions): void {
    const { file } = this;
    const flaws = new Map(this.flaws);
    this.flaws.clear();
    if (options.strict && flaws.size) {
      const list = [...flaws.keys()].map((text) => `  ${printable(text)}`).join("\n");
      throw new Failure(
        `${file} has ${pluralize(flaws.size, "flaw")}, and --strict allows none`,
        USAGE_ERROR,
        list,
      );
    }
    for (const [text, remedy] of flaws) (options.warn ?? warn)(`${file}: ${text}; ${remedy}`);
  }
}

/** The codec for a CODEC argument that is a JSON Schema file, or a part of one. */
export function loadSchemaCodec(
  file: string,
  fragment: string | undefined,
  options: SchemaFileOptions,
  schema: SchemaFile = new SchemaFile(file),
): AnyCodec {
  const [first] = schema.definitions;
  if (fragment === undefined) {
    schema.refuseData("is neither a JSON Schema nor a snapshot");
    if (first && schema.hasNoKeywords)
      throw new Failure(`${file} only holds definitions; name one, as in ${file}#${first.name}`);
  }
  // `Pet` reads replies, and `PetInput` is the same schema in a request.
  const isNamed = (name?: string): boolean => schema.definitions.some((one) => one.name === name);
  const stem = fragment?.replace(/Input$/, "");
  if (schema.isOpenApi && !isNamed(fragment) && isNamed(stem))
    return asCodec(schema.import([schema.referenceTo(stem)], options).requestNodes[0]!);
  return asCodec(schema.import([schema.referenceTo(fragment)], options).nodes[0]!);
}
