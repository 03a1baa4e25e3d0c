// An operation as every version of OpenAPI describes it. Its schemas are places in the document.
import type { Security } from "@twoway/http/internal";
import type { Place } from "./place.js";

/** How a list or an object is written in a query or a form, in the words of a contract. */
export type ListStyle = "repeated" | "brackets" | "comma" | "space" | "pipe";

/** How one parameter, or one field of a form, is written. */
export interface Encoding {
  readonly style: ListStyle;
  /** The value is JSON text. */
  readonly json: boolean;
}

export interface Parameter extends Encoding {
  readonly place: Place;
  readonly name: string;
  /** A `"querystring"` is the whole query, and `"formData"` is a field of Swagger's forms. */
  readonly in: "path" | "query" | "querystring" | "header" | "cookie" | "formData";
  readonly required: boolean;
  /** Without one, the value is any text. */
  readonly schema: Place | undefined;
  /** What a path has before the value: `.` in the label style, and `;name=` in the matrix style. */
  readonly prefix: string;
  readonly description: string | undefined;
  readonly deprecated: boolean;
}

/** A body in one media type. */
export interface Content {
  readonly place: Place;
  /** In lower case, and without parameters. */
  readonly mediaType: string;
  /** For a stream of events, the schema of one event's data. */
  readonly schemas: readonly Place[];
  /** Swagger gives a form no schema, and lists its fields. */
  readonly fields?: readonly Parameter[];
  /** For the fields of a form whose encoding is stated. */
  readonly encodings?: ReadonlyMap<string, Encoding>;
  /** The fields of a form that are files, though their schemas have no `format: binary`. */
  readonly files?: ReadonlySet<string>;
}

export interface RequestBody {
  readonly required: boolean;
  readonly contents: readonly Content[];
}

export interface Operation {
  readonly place: Place;
  /** In upper case. */
  readonly method: string;
  /** As the document writes it: `/pets/{id}`. */
  readonly path: string;
  readonly id: string | undefined;
  readonly tags: readonly string[];
  readonly summary: string | undefined;
  readonly description: string | undefined;
  readonly deprecated: boolean;
  /** Its own and those of its path. */
  readonly parameters: readonly Parameter[];
  readonly body: RequestBody | undefined;
  /** By status: `"200"`, `"4XX"` or `"default"`. A reply with no body has no contents. */
  readonly replies: ReadonlyMap<string, readonly Content[]>;
  readonly security: Security;
  /** Each set of schemes that must be used together, which `security` cannot express. */
  readonly jointSchemes: readonly (readonly string[])[];
  /** The first server, where it is not the document's. */
  readonly server: string | undefined;
}

export interface Api {
  /** With each variable at its default. */
  readonly servers: readonly string[];
  readonly tagDescriptions: ReadonlyMap<string, string | undefined>;
  readonly operations: readonly Operation[];
}
