// The stored form of a codec. docs/snapshot-format.md describes it; a change needs a new version.
import * as t from "@twoway/core/internal";
import type { Json, Scalar } from "@twoway/core/internal";
import type { COMPOSED } from "../facts.js";
import { wideInt, wideNumber } from "../import/plan/numbers.js";

/** A codec that needs nothing that version 2 added is still stored as version 1. */
export const SNAPSHOT_VERSION = 2;

export type CodecName =
  | t.LeafNode["kind"]
  | t.BigintNode["name"]
  | Exclude<t.ConversionName, keyof typeof COMPOSED>
  | "wideInt"
  | "wideNumber";

/** The codecs that are stored as their name alone. */
export function namedCodecs(): Record<CodecName, unknown> {
  return {
    string: t.string,
    boolean: t.boolean,
    number: t.number,
    int: t.int,
    int64: t.int64,
    uint64: t.uint64,
    bigint: t.bigint,
    decimal: t.decimal,
    never: t.never,
    unknown: t.unknown,
    json: t.json,
    file: t.file,
    date: t.date,
    epochMillis: t.epochMillis,
    epochSeconds: t.epochSeconds,
    bytes: t.bytes,
    url: t.url,
    wideInt,
    wideNumber,
  };
}

export type Fingerprint = string | null;

/** A default or a fallback: as `encode` gives it, as text where that holds a bigint, or left out. */
export interface StoredValue {
  value?: Json;
  text?: string;
  secret?: true;
  callback?: Fingerprint;
  takesContext?: true;
  /** A one-way step makes it, from the absent value or from the default inside the step. */
  step?: true;
}

export interface StoredField {
  codec: Stored;
  key?: string;
  aliases?: string[];
  optional?: true;
  inline?: true;
  default?: StoredValue;
  onNull?: true;
}

export interface StoredRule {
  rule: string;
  params?: Record<string, Json>;
  /** The params as JSON text, where they hold a bigint. */
  text?: string;
  id?: string;
  callback?: Fingerprint;
  /** It is from `defineRule`, so `rule` is the user's name for it. */
  defined?: true;
  /** It cannot be run again, since it orders values of the user's own type. */
  opaque?: true;
  warn?: true;
}

export type Stored =
  | string
  | { kind: "ref"; name: string }
  | { kind: "literal"; value: Scalar }
  | {
      kind: "enum";
      values: Scalar[];
      typed?: Scalar[];
      ignoreCase?: true;
      fallback?: string | number;
    }
  | {
      kind: "array" | "nullable" | "secret" | "asString" | "jsonString" | "skipInvalid";
      of: Stored;
    }
  | { kind: "tuple"; items: Stored[]; rest?: Stored }
  | { kind: "record"; key: Stored; value: Stored; map?: true }
  | {
      kind: "object";
      unknownKeys: "drop" | "warn" | "reject" | "keep";
      fields: (StoredField & { name: string })[];
      withheld?: string[];
      rest?: Stored;
    }
  | { kind: "firstOf"; members: Stored[] }
  | { kind: "union"; members: Stored[]; unknownTag?: string }
  | {
      kind: "tagged";
      key: string;
      members: { tag: string; codec: Stored }[];
      otherwise?: Stored;
      tagOf?: Fingerprint;
    }
  | {
      kind: "versioned";
      key: string;
      written: number;
      versions: {
        version: number;
        codec: Stored;
        id?: string;
        up?: Fingerprint;
        down?: Fingerprint;
      }[];
    }
  | {
      kind: "convert";
      name: string;
      of: Stored;
      typed?: string;
      id?: string;
      callbacks?: Fingerprint[];
      /** What a one-way step gets for an absent key. */
      absent?: Pick<StoredField, "optional" | "default" | "onNull">;
      /** The second codec of a pipe. */
      next?: StoredField;
    }
  | { kind: "fallback"; of: Stored; to?: StoredValue }
  | { kind: "rules"; of: Stored; rules: StoredRule[] };

/** A codec as JSON. */
export interface Snapshot extends StoredField {
  twoway: "codec";
  version: number;
  definitions?: Record<string, Stored>;
}

/** The codec that checks a snapshot. */
export function snapshotCodec(): t.Codec<Snapshot> {
  const strict = <F extends t.FieldCodecs>(fields: F): t.AnyCodec =>
    t.object(fields, { unknownKeys: "reject" });
  const of = t.lazy((): t.AnyCodec => stored);
  const flag = t.optional(t.literal(true));
  const names = t.optional(t.array(t.string));
  const scalar = t.nullable(t.union([t.string, t.number, t.boolean]));
  const fingerprint = t.nullable(t.string);
  const callback = t.optional(fingerprint);
  const id = t.optional(t.string);
  const value = t.optional(
    strict({
      value: t.optional(t.json),
      text: t.optional(t.string),
      secret: flag,
      callback,
      takesContext: flag,
      step: flag,
    }),
  );
  const presence = { optional: flag, default: value, onNull: flag };
  const field = {
    codec: of,
    key: t.optional(t.string),
    aliases: names,
    optional: flag,
    inline: flag,
    default: value,
    onNull: flag,
  };
  const rule = strict({
    rule: t.string,
    params: t.optional(t.record(t.json)),
    text: t.optional(t.string),
    id,
    callback,
    defined: flag,
    opaque: flag,
    warn: flag,
  });
  const kinds: Record<string, t.FieldCodecs> = {
    ref: { name: t.string },
    literal: { value: scalar },
    enum: {
      values: t.array(scalar).with(t.minLength(1)),
      typed: t.optional(t.array(scalar)),
      ignoreCase: flag,
      fallback: t.optional(t.union([t.string, t.number])),
    },
    array: { of },
    nullable: { of },
    secret: { of },
    asString: { of },
    jsonString: { of },
    skipInvalid: { of },
    tuple: { items: t.array(of), rest: t.optional(of) },
    record: { key: of, value: of, map: flag },
    object: {
      unknownKeys: t.enumOf(["drop", "warn", "reject", "keep"]),
      fields: t.array(strict({ name: t.string, ...field })),
      withheld: names,
      rest: t.optional(of),
    },
    union: { members: t.array(of).with(t.minLength(1)), unknownTag: t.optional(t.string) },
    firstOf: { members: t.array(of).with(t.minLength(1)) },
    tagged: {
      key: t.string,
      members: t.array(strict({ tag: t.string, codec: of })),
      otherwise: t.optional(of),
      tagOf: callback,
    },
    versioned: {
      key: t.string,
      written: t.int,
      versions: t
        .array(strict({ version: t.int, codec: of, id, up: callback, down: callback }))
        .with(t.minLength(1)),
    },
    convert: {
      name: t.string,
      of,
      typed: t.optional(t.string),
      id,
      callbacks: t.optional(t.array(fingerprint)),
      absent: t.optional(strict(presence)),
      next: t.optional(strict({ codec: of, ...presence })),
    },
    fallback: { of, to: value },
    rules: { of, rules: t.array(rule) },
  };
  const stored: t.AnyCodec = t.union([
    t.enumOf(Object.keys(namedCodecs())),
    ...Object.entries(kinds).map(([kind, fields]) => strict({ kind: t.literal(kind), ...fields })),
  ]);
  const definitions = t.optional(t.record(of));
  return strict({
    twoway: t.literal("codec"),
    version: t.int.with(t.min(1)),
    ...field,
    definitions,
  }) as t.Codec<Snapshot>;
}
