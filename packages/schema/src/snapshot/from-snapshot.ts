import * as t from "@twoway/core/internal";
import type { AnyCodec, AnyField, Node } from "@twoway/core/internal";
import { jsonString } from "@twoway/json/internal";
import { absentCallback } from "../callbacks/absent.js";
import { namedCodecs, SNAPSHOT_VERSION, snapshotCodec } from "./format.js";
import type { Snapshot, Stored, StoredField } from "./format.js";
import { openSnapshot } from "./open.js";
import { restoreRule } from "./restore-rule.js";
import { restoreConversion, restoreDefault, restoreFallback } from "./stand-ins.js";

type Restore = (stored: Stored) => Node;

const WRAPPERS = {
  array: t.array,
  nullable: t.nullable,
  secret: t.secret,
  asString: t.asString,
  jsonString,
  skipInvalid: t.skipInvalid,
};

function restoreField(stored: StoredField, name: string, restore: Restore): Node {
  let field: AnyField = t.asCodec(restore(stored.codec));
  if (stored.key !== undefined || stored.aliases)
    field = t.rename(stored.key ?? name, field, { aliases: stored.aliases ?? [] });
  if (stored.optional) field = t.optional(field);
  if (stored.inline) field = t.inline(field as AnyField & { "~encoded": object });
  if (!stored.default) return t.nodeOf(field, name);
  return t.mark(field, name, { default: restoreDefault(stored.default, !!stored.onNull) });
}

function restoreEnum({
  values,
  typed = values,
  ignoreCase,
  fallback,
}: Extract<Stored, { kind: "enum" }>): Node {
  if (typed.length !== values.length || (fallback !== undefined && !typed.includes(fallback))) {
    throw new t.DefinitionError("an enum's values, typed values and fallback do not go together");
  }
  const entries = values.map((wire, index) => ({ wire, typed: typed[index] ?? null }));
  const description = { literal: false, entries, ignoreCase: !!ignoreCase };
  return fallback === undefined
    ? t.enumNode(description)
    : t.defaultedEnumNode({ ...description, fallback });
}

/**
 * A rule does not check the kind of a codec behind `lazy`. Snapshots do not store `lazy`, so it is
 * put back where a rule refuses the kind.
 */
function restoreRules(inner: Node, rules: readonly t.RuleDefinition[]): Node {
  try {
    return t.withRules(inner, rules);
  } catch (error) {
    if (!(error instanceof t.RuleKindError)) throw error;
    return t.withRules(
      t.lazyNode(() => inner),
      rules,
    );
  }
}

/**
 * `orUnknown` is stored as a `firstOf` that ends in catch-alls, whose id holds the tag. It is built
 * again, because a placeholder for its callbacks would also take values that are wrong and not new.
 */
function restoreFirstOf(members: readonly Stored[], restore: Restore): Node {
  const last = members.at(-1);
  const id = typeof last === "object" && last.kind === "convert" ? last.id : undefined;
  const [, kept] = /^orUnknown (string|number|\{.*\})$/s.exec(id ?? "") ?? [];
  if (!kept) return t.unionNode(members.map(restore), undefined, true);
  const known = t.asCodec<t.Codec>(restore(members[0]!));
  const codec = kept.startsWith("{")
    ? t.orUnknown(known, JSON.parse(kept) as Record<string, string>)
    : t.orUnknown(known);
  return t.nodeOf(codec, "orUnknown");
}

/**
 * `any` is stored as `unknown`, which is the same in text. The second codec of a pipe may get a value
 * that is not JSON, such as a `Date`, so there it is restored as the one that lets this through.
 */
function afterStep(restore: Restore): Restore {
  const inPipe: Restore = (stored) => {
    if (stored === "unknown") return t.nodeOf(t.any, stored);
    if (typeof stored === "string" || stored.kind === "ref") return restore(stored);
    return restoreNode(stored, inPipe);
  };
  return inPipe;
}

function restoreVersions(
  { key, written, versions }: Extract<Stored, { kind: "versioned" }>,
  restore: Restore,
): Node {
  if (!versions.some(({ version }) => version === written))
    throw new t.DefinitionError(`there is no version ${written} to write`);
  const absent = (fingerprint: string | null | undefined): t.Version["up"] =>
    fingerprint === undefined ? undefined : absentCallback(fingerprint, () => undefined);
  const chain = versions.map(({ version, codec, id, up, down }): t.Version => ({
    number: version,
    codec: restore(codec),
    up: absent(up),
    down: absent(down),
    id,
    restored: true,
  }));
  return t.versionedNode(key, chain, written);
}

function restoreNode(stored: Exclude<Stored, string | { kind: "ref" }>, restore: Restore): Node {
  switch (stored.kind) {
    case "literal":
      return t.nodeOf(t.literal(stored.value), "literal");
    case "enum":
      return restoreEnum(stored);
    case "tuple":
      return t.tupleNode(stored.items.map(restore), stored.rest ? restore(stored.rest) : undefined);
    case "record":
      return t.recordNode(
        restore(stored.key),
        restore(stored.value),
        stored.map ? "map" : "object",
      );
    case "object": {
      const { fields, unknownKeys, withheld = [] } = stored;
      const declared = new Map(
        fields.map((field) => [field.name, restoreField(field, field.name, restore)]),
      );
      if (declared.size < fields.length) throw new t.DefinitionError("an object has a field twice");
      const rest = stored.rest === undefined ? undefined : restore(stored.rest);
      if (rest && unknownKeys !== "keep")
        throw new t.DefinitionError("an object with rest must keep unknown keys");
      return t.objectNode(declared, {
        unknownKeys,
        rest,
        naming: undefined,
        withheld: () => withheld,
      });
    }
    case "union":
      return t.unionNode(stored.members.map(restore), stored.unknownTag);
    case "firstOf":
      return restoreFirstOf(stored.members, restore);
    case "tagged":
      return t.taggedNode({
        key: stored.key,
        members: new Map(stored.members.map(({ tag, codec }) => [tag, restore(codec)])),
        otherwise: stored.otherwise ? restore(stored.otherwise) : undefined,
        tagOf:
          stored.tagOf === undefined ? undefined : absentCallback(stored.tagOf, () => undefined),
      });
    case "versioned":
      return restoreVersions(stored, restore);
    case "convert":
      return restoreConversion(
        stored,
        restoreField({ ...stored.absent, codec: stored.of }, stored.name, restore),
        stored.next === undefined
          ? undefined
          : restoreField(stored.next, stored.name, afterStep(restore)),
      );
    case "fallback":
      return restoreFallback(restore(stored.of), stored.to);
    case "rules":
      return restoreRules(restore(stored.of), stored.rules.map(restoreRule));
    default: {
      const wrap = WRAPPERS[stored.kind] as (codec: AnyCodec) => AnyField;
      return t.nodeOf(wrap(t.asCodec(restore(stored.of))), stored.kind);
    }
  }
}

function restoreSnapshot({ definitions = {}, ...root }: Snapshot): Node {
  const leaves: Record<string, unknown> = namedCodecs();
  const named = new Map<string, Node>();
  const targets = new Map<string, Node>();
  for (const name of Object.keys(definitions))
    named.set(
      name,
      t.lazyNode(() => targets.get(name)!),
    );

  function restore(stored: Stored): Node {
    if (typeof stored === "string") return t.nodeOf(leaves[stored], stored);
    if (stored.kind !== "ref") return restoreNode(stored, restore);
    const node = named.get(stored.name);
    if (node) return node;
    throw new t.DefinitionError(`there is no definition named ${t.quote(stored.name)}`);
  }

  for (const [name, stored] of Object.entries(definitions)) {
    targets.set(name, t.annotatedNode(restore(stored), { description: { name } }));
  }
  for (const [name, node] of named) {
    if (t.hasRole(t.unwrap(node), "transparent")) {
      throw new t.DefinitionError(`the definition ${t.quote(name)} is nothing but itself`);
    }
  }
  const node = restoreField(root, "the codec", restore);
  // This resolves every reference, so that what is wrong behind one shows now.
  t.traitsOf(node);
  return node;
}

/** Whether a JSON value claims to be the snapshot of a codec, of whatever version. */
export function isSnapshot(json: unknown): boolean {
  return t.isPlainObject(json) && json["twoway"] === "codec";
}

let checker: t.Codec<Snapshot> | undefined;

/**
 * The codec that a snapshot describes, for `diff`. It is not for reading real data: it skips the
 * callbacks that a snapshot cannot hold. Throws if the snapshot is newer, or damaged.
 */
export function fromSnapshot(json: unknown): AnyField {
  if (!isSnapshot(json))
    throw new Error('this is no snapshot of a codec: it lacks "twoway": "codec"');
  return t.asCodec(
    openSnapshot(json, SNAPSHOT_VERSION, (checker ??= snapshotCodec()), restoreSnapshot),
  );
}
