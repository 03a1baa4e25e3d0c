// Every built-in issue, as data. `catalogue/` has the English for each key.
import type { FaultParams } from "@twoway/parser/internal";

type None = Record<never, never>;
type Ruled<Rule extends string, More = None> = { readonly rule: Rule } & More;
type Listed = { readonly values: readonly unknown[] };
type Counted = { readonly bound: number };
type Limit<Option extends string> = { readonly option: Option; readonly limit: number };

/** A bound of a range rule. */
export type BoundName = "min" | "max" | "gt" | "lt";

/** What a length counts. */
export type Unit = "character" | "item" | "key" | "byte";

/** The rules that check the format of a string. */
export type FormatName = keyof FormatOptions;

/** The options of `isoTime` or `isoDateTime` that differ from the default. */
export type TimeStyle = {
  readonly offset?: "optional" | "none" | "utc";
  readonly seconds?: "optional" | "none";
  readonly precision?: number;
  readonly loose?: true;
};

/** With any option, there is a value that passes too. */
type TimeParams = TimeStyle & { readonly example?: string };

/** What a format's issues hold beside the rule's name. */
export type FormatOptions = {
  email: None;
  webEmail: None;
  uuid: { readonly version?: number };
  uri: None;
  /** Each protocol is in lower case, with no colon. */
  webUrl: { readonly protocols: readonly string[] };
  isoDate: None;
  isoTime: TimeParams;
  isoDateTime: TimeParams;
  isoDuration: { readonly iso8601?: true; readonly signed?: true };
  ipv4: None;
  ipv6: None;
  cidr: { readonly version?: 4 | 6 };
  mac: None;
  hostname: None;
  base64: { readonly url?: true };
  hex: None;
  ulid: None;
  nanoid: { readonly length: number };
  cuid2: None;
  jwt: None;
  e164: None;
  slug: None;
  semver: None;
  /** For a string. A file has `format.fileType`. */
  mimeType: { readonly types?: readonly string[] };
};

/** The formats of JSON Schema that have no rule of ours. */
export type SchemaFormatName =
  | "uri-reference"
  | "iri"
  | "iri-reference"
  | "uri-template"
  | "json-pointer"
  | "relative-json-pointer"
  | "regex";

/** The kinds of input that consist of flat keys and strings. */
export type SourceName = "query" | "form" | "environment" | "path" | "header";

/** How a multipart body is broken. */
export type MultipartFault =
  | "noBoundary"
  | "otherBoundary"
  | "lineEnding"
  | "unclosed"
  | "transferEncoding"
  | "noBlankLine"
  | "noName";

/** The keys that say no more than which type was expected. */
export type TypeKey = `type.${
  | "string"
  | "boolean"
  | "number"
  | "integer"
  | "bigint"
  | "digits"
  | "object"
  | "array"
  | "json"
  | "never"
  | "present"
  | "file"
  | "date"
  | "bytes"
  | "url"
  | "set"
  | "map"
  | "class"
  | "custom"
  | "jsonString"
  | "wireObject"
  | "query"
  | "form"
  | "environment"
  | "text"
  | "chunk"}`;

/** A likely cause or cure, which some issues of a key have and others lack. */
export type HintKey =
  | "noSuchDay"
  | "noSuchTime"
  | "spaceForT"
  | "shortOffset"
  | "noOffset"
  | "dayAlone"
  | "localTime"
  | "unsignedOffset"
  | "multipart"
  | "fromTagOf"
  | "notKept"
  | "ignored"
  | "ignoredStray"
  | "notInEveryMember"
  | "inOtherViews"
  | "jsonPart"
  | "invalidJson"
  | "groupedNumber"
  | "serviceLink"
  | "quotes"
  | "unexpanded"
  | "comment"
  | "upgraded"
  | "streamPath";

type TypeParams = { [K in Exclude<TypeKey, "type.class">]: None };
type FormatParams = {
  [Name in FormatName as `format.${Name}`]: Ruled<Name, FormatOptions[Name]>;
};
type SchemaFormatParams = { [Name in SchemaFormatName as `format.${Name}`]: Ruled<Name> };
type MultipartParams = { [Name in MultipartFault as `syntax.${Name}`]: None };

/** A bigint or a decimal is a string. */
type NumberBounds = {
  [Name in BoundName as `range.${Name}`]: Ruled<Name, { readonly bound: number | string }>;
};
/** The bound is in ISO 8601. */
type DateBounds = {
  [Name in BoundName as `range.${Name}Date`]: Ruled<Name, { readonly bound: string }>;
};
/** For `custom` with `compare`. The bound is as on the wire, where that is a string or a number. */
type CustomBounds = {
  [Name in BoundName as `range.${Name}Custom`]: Ruled<Name, { readonly bound: string | undefined }>;
};

/** A key starts with the code of its issues. */
export interface ParamsByKey
  extends
    TypeParams,
    FormatParams,
    SchemaFormatParams,
    MultipartParams,
    NumberBounds,
    DateBounds,
    CustomBounds,
    FaultParams {
  "type.class": { readonly className?: string };
  "type.unlisted": Listed;
  "type.decimal": Ruled<"decimal">;
  "type.invalidDate": None;
  "type.fileInJson": None;
  "type.flat": Ruled<
    "flat",
    {
      readonly source?: SourceName;
      readonly lost: "null" | "emptyList" | "emptyObject" | "value";
    }
  >;
  "type.schema": { readonly types: readonly string[] };

  "missing.key": { readonly name: string };
  "missing.item": { readonly index: number };
  "missing.dependent": Ruled<"dependentRequired", { readonly name: string; readonly key: string }>;
  "missing.body": None;

  /** The key is the last of the path. */
  "unknown_key.undeclared": None;

  "duplicate_key.repeated": None;
  "duplicate_key.equivalent": None;
  "duplicate_key.alias": { readonly keys: readonly string[] };
  "duplicate_key.entry": Ruled<"map", { readonly first: number }>;
  "duplicate_key.tag": { readonly name: string };

  "value.unlisted": Listed;
  /** A warning of `enumWithDefault`. `value` is what came. */
  "value.defaulted": Listed & { readonly fallback: string | number; readonly value?: unknown };
  "value.unlistedJson": Listed;
  "value.repeated": Ruled<"unique" | "set", { readonly first: number }>;
  "value.unknownTag": { readonly tag?: "absent" | "listed" };
  "value.forbidden": Ruled<"not", { readonly forbidden: readonly unknown[] }>;
  "value.not": Ruled<
    "not",
    { readonly required: readonly string[]; readonly types: readonly string[] }
  >;
  "value.unreadable": None;
  "value.newerVersion": { readonly newest: number };
  "value.calendar": None;
  "value.timeZone": None;
  "value.timeInZone": None;

  /** `alternatives` are in English, and `members` has the params of each. */
  "union.noMember": {
    readonly alternatives: readonly string[];
    readonly members: readonly IssueParams[];
  };
  "union.unclearTag": { readonly tags: readonly string[] };
  "union.oneOf": Ruled<"oneOf", { readonly fitting: readonly number[] }>;

  "range.multipleOf": Ruled<"multipleOf", { readonly bound: number | string }>;
  "range.finite": Ruled<"finite">;
  "range.integer": Ruled<string, { readonly min: string; readonly max: string }>;
  "range.year": Ruled<"year", { readonly min: number; readonly max: number }>;
  "range.duration": Ruled<"duration", { readonly reason: "mixedSigns" | "fraction" | "size" }>;
  "range.leapSecond": Ruled<"leapSecond">;

  "length.minLength": Ruled<"minLength", Counted & { readonly unit: Unit }>;
  "length.maxLength": Ruled<"maxLength", Counted & { readonly unit: Unit }>;
  "length.length": Ruled<"length", Counted & { readonly unit: Unit }>;
  "length.minContains": Ruled<"minContains", Counted>;
  "length.maxContains": Ruled<"maxContains", Counted>;
  "length.extraItem": None;

  "format.pattern": Ruled<"pattern", { readonly pattern: string; readonly flags: string }>;
  "format.startsWith": Ruled<"startsWith", { readonly text: string }>;
  "format.endsWith": Ruled<"endsWith", { readonly text: string }>;
  "format.includes": Ruled<"includes", { readonly text: string }>;
  /** A file is of none of these media types, such as `application/pdf` and `image/*`. */
  "format.fileType": Ruled<"mimeType", { readonly types: readonly string[] }>;
  "format.date": Ruled<"date">;
  "format.url": Ruled<"url">;
  "format.bytes": Ruled<"bytes">;
  "format.decimal": Ruled<"decimal">;
  "format.otherRoute": { readonly route: string };
  "format.pathParameter": None;
  "format.headerCharacter": None;
  "format.headerSpace": None;

  "precision.unsafe": None;
  "precision.double": None;
  "precision.nanosecond": None;

  /** `character` counts from 1. */
  "syntax.jsonString": { readonly mistake: string; readonly character: number };
  "syntax.queryEscape": None;
  "syntax.percentEscape": None;
  "syntax.notUtf8": None;
  "syntax.wrongCharset": None;
  "syntax.jsonForForm": None;
  "syntax.longHeaders": { readonly limit: number };
  "syntax.ambiguousRows": None;
  "syntax.wrappedItems": None;

  "limit.depth": Limit<"maxDepth">;
  "limit.stack": Limit<"maxDepth">;
  "limit.digits": Limit<"maxDigits">;
  "limit.alikeIntegers": { readonly limit: number };
  "limit.output": None;

  "cycle.value": None;

  "custom.refine": Ruled<"refine" | "refineAsync">;
  "custom.thrown": None;
  /** What a client is told in place of `custom.thrown`. */
  "custom.refused": None;
  "custom.schemaRefused": None;
  "custom.schemaChanges": None;
  "custom.unsettableTarget": None;
  "custom.constructorThrew": None;
  "custom.unsettableField": { readonly name: string };
  "custom.unkeptKey": { readonly name?: string };
}

/** Names the wording of a built-in issue, and starts with its code: `"format.email"`. */
export type MessageKey = keyof ParamsByKey;

/** What the `params` of any built-in issue may hold. */
type CommonParams = {
  /** The JSON type of what came, or its JavaScript type where it has none. */
  readonly type?: string;
  /** `null` would have been right too. */
  readonly orNull?: true;
  /** The listed value or the key that was probably meant. */
  readonly suggestion?: string;
  readonly hint?: HintKey;
  /** The file that was read or written, from `twoway/node`. */
  readonly file?: string;
  /** The name of the server-sent events that a client skips for this reason. */
  readonly event?: string;
};

/** The `params` of the built-in issues that have one of these keys. */
export type IssueParams<Key extends MessageKey = MessageKey> = {
  [K in Key]: { readonly messageKey: K } & ParamsByKey[K] & CommonParams;
}[Key];

/** The codes of built-in issues. */
export type BuiltInCode = MessageKey extends `${infer Code}.${string}` ? Code : never;

/** A code with the params that go with it. */
export type CodeAndParams<Code extends BuiltInCode = BuiltInCode> = {
  [C in Code]: { code: C; params: IssueParams<Extract<MessageKey, `${C}.${string}`>> };
}[Code];
