// Makes codecs of a JSON Schema file, or of the components of an OpenAPI document.
import { pathToFileURL } from "node:url";
import {
  asCodec,
  getOwn,
  isObject,
  signalOf,
  type AnyCodec,
  type Fields,
} from "@twoway/core/internal";
import {
  childPointer,
  draftOf,
  importSchemas,
  type Imported,
  type LoadOptions,
} from "@twoway/schema/internal";
import { Failure, reasonOf } from "../shell/status.js";
import { Documents } from "./schema-documents.js";

export interface SchemaFileOptions {
  /** Whether `format` is asserted. */
  readonly formats?: boolean;
}

const MAX_LISTED = 30;

/** The keywords by which a schema can refuse a value. */
const KEYWORDS =
  /^(?:\$ref|\$dynamicRef|type|enum|const|(?:all|any|one)Of|not|if|required|depend\w+|propert\w+|items|contains|pattern\w*|format|multipleOf|uniqueItems|(?:min|max|exclusive|prefix|additional|unevaluated)\w+)$/;

const fieldsAt = (value: unknown, ...keys: string[]): Fields => {
  const found = keys.reduce(
    (holder, key) => (isObject(holder) ? getOwn(holder, key) : undefined),
    value,
  );
  return isObject(found) ? found : {};
};

export class SchemaFile {
  readonly documents: Documents = new Documents();
  readonly isOpenApi: boolean;
  /** A reference to each of its named schemas. */
  readonly definitions: readonly { readonly name: string; readonly reference: string }[];
  private readonly document: unknown;
  private readonly draft: LoadOptions["draft"];

  constructor(private readonly file: string) {
    this.document = this.documents.read(file);
    const { openapi, swagger, jsonSchemaDialect } = fieldsAt(this.document);
    const version = openapi ?? swagger;
    this.isOpenApi = typeof version === "string" || typeof version === "number";
    if (this.isOpenApi && !/^3(\.[01]\b|$)/.test(String(version))) {
      throw new Failure(`${file} is OpenAPI ${String(version)}, and only 3.0 and 3.1 can be read`);
    }
    const dialect =
      typeof jsonSchemaDialect === "string" && this.isOpenApi
        ? draftOf(jsonSchemaDialect)
        : undefined;
    if (this.isOpenApi && jsonSchemaDialect !== undefined && !dialect) {
      throw new Failure(`${file}: its jsonSchemaDialect is neither draft 2020-12 nor draft-07`);
    }
    this.draft = this.isOpenApi && !String(version).startsWith("3.1") ? "openapi-3.0" : dialect;
    const holders = this.isOpenApi ? [["components", "schemas"]] : [["$defs"], ["definitions"]];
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

  import(references: readonly string[], { formats }: SchemaFileOptions): Imported {
    const { file, document, documents, draft } = this;
    const schemas = { [pathToFileURL(file).href]: document };
    try {
      return importSchemas(document, references, {
        schemas,
        formats,
        draft,
        find: documents.find.bind(documents),
      });
    } catch (error) {
      if (signalOf(error) !== "twoway.definition") throw error;
      const here = `${pathToFileURL(".").href.replace(/\/$/, "")}/`;
      throw new Failure(
        `${file}: ${reasonOf(error)
          .replace(/^fromJsonSchema: /, "")
          .replaceAll(here, "")}`,
      );
    }
  }
}

/** The codec for a CODEC argument that is a JSON Schema file, or a part of one. */
export function loadSchemaCodec(
  file: string,
  fragment: string | undefined,
  options: SchemaFileOptions,
): AnyCodec {
  const schema = new SchemaFile(file);
  const [first] = schema.definitions;
  if (fragment === undefined) {
    schema.refuseData("is neither a JSON Schema nor a snapshot");
    if (first && schema.hasNoKeywords)
      throw new Failure(`${file} only holds definitions; name one, as in ${file}#${first.name}`);
  }
  return asCodec(schema.import([schema.referenceTo(fragment)], options).nodes[0]!);
}
