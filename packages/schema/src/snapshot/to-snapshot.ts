import {
  definitionOf,
  isStepDefault,
  nodeOf,
  ONE_WAY,
  SECRET,
  setOwn,
  traitsOf,
  typedLeaves,
} from "@twoway/core/internal";
import type {
  AnyField,
  ConvertNode,
  EnumNode,
  Json,
  Marks,
  Node,
  RulesNode,
  Step,
} from "@twoway/core/internal";
import { stringifyJson } from "@twoway/parser/internal";
import { copyJson } from "../copy-json.js";
import { conversionCallbacks, stepCode } from "../callbacks/callbacks.js";
import { fingerprintOf } from "../callbacks/fingerprint.js";
import { asJson, plainParams, STORED, wireOfConstant } from "../callbacks/constants.js";
import { valueOfDefault } from "../callbacks/default-value.js";
import { secretConstantsOf, type Constants } from "../callbacks/secret-constants.js";
import { ruleFacts } from "../facts.js";
import { refuseEndless } from "../shape/endless.js";
import { namedCodecs } from "./format.js";
import type {
  CodecName,
  Snapshot,
  Stored,
  StoredField,
  StoredRule,
  StoredValue,
} from "./format.js";

const MAX_DEPTH = 500;
/** A repeated part is copied up to this length of JSON. A larger one becomes a definition. */
const MAX_COPY_SIZE = 20_000;

/** Stores a part of the codec. */
interface Store {
  (node: Node): Stored;
  readonly secrets: Constants;
}

/** A long integer is kept in text, where no tool that rewrites the file can round it. */
function storeJson(json: unknown): Pick<StoredValue, "value" | "text"> {
  const value = asJson(json) as Json | undefined;
  return value === undefined ? { text: stringifyJson(json) } : { value };
}

/** A snapshot is committed, so it holds no value that is a secret. */
function storeValue(value: unknown, codec: Node, isInSecret: boolean): StoredValue {
  if (typeof value === "function") {
    return { callback: fingerprintOf(value), ...(value.length > 0 && { takesContext: true }) };
  }
  if (isInSecret || traitsOf(codec) & SECRET) return { secret: true };
  const wire = wireOfConstant(codec, value);
  return wire === undefined ? {} : storeJson(wire);
}

function storeEnum({ entries, literal, ignoreCase, fallback }: EnumNode): Stored {
  const values = entries.map(({ wire }) => wire);
  if (literal) return { kind: "literal", value: values[0] ?? null };
  return {
    kind: "enum",
    values,
    ...(entries.some(({ typed, wire }) => typed !== wire) && {
      typed: entries.map(({ typed }) => typed),
    }),
    ...(ignoreCase && { ignoreCase }),
    ...(fallback !== undefined && { fallback }),
  };
}

function storeRules({ steps, inner }: RulesNode): StoredRule[] {
  const compares = (): boolean =>
    typedLeaves(inner, true).some((leaf) => leaf.kind === "convert" && !!leaf.conversion.compare);
  return steps.map(function storeStep(step: Step): StoredRule {
    if (step.warnsOf) return { ...storeStep(step.warnsOf), warn: true };
    const definition = definitionOf(step);
    if (definition) {
      const params = copyJson(definition.params) as Record<string, Json>;
      return {
        rule: definition.name,
        defined: true,
        ...(Object.keys(params).length && { params }),
      };
    }
    const {
      id,
      callbacks: [callback],
    } = stepCode(step);
    const { id: _, ...plain } = plainParams(step, inner);
    const { value = {}, text } = storeJson(plain);
    const params = value as Record<string, Json>;
    const opaque = STORED in step || (!!ruleFacts(step.name).range && compares());
    return {
      rule: step.name,
      ...(Object.keys(params).length && { params }),
      ...(text !== undefined && { text }),
      ...(id !== undefined && { id }),
      ...(callback !== undefined && { callback: fingerprintOf(callback) }),
      ...(opaque && { opaque: true }),
    };
  });
}

function storeConversion(node: ConvertNode, store: Store): Stored {
  const { name, id, Class, expected, next } = node.conversion;
  if (Object.hasOwn(namedCodecs(), name)) return name;
  const callbacks = conversionCallbacks(node).map(fingerprintOf);
  const { codec: of, ...absent } = storeWhole(node.base, store);
  return {
    kind: "convert",
    name,
    ...(Class && { typed: expected.text }),
    ...(id !== undefined && { id }),
    ...(callbacks.length && { callbacks }),
    of,
    ...(node.base.kind === "field" && { absent }),
    ...(next && { next: storeWhole(next, store) }),
  };
}

function storeField(codec: Node, marks: Marks, key: string | undefined, store: Store): StoredField {
  const { aliases, optional, inline, default: fieldDefault } = marks;
  return {
    ...(key !== undefined && !inline && { key }),
    ...(aliases && { aliases: [...aliases.names] }),
    ...(optional && !fieldDefault && { optional: true }),
    ...(inline && { inline: true }),
    ...(fieldDefault && {
      default: isStepDefault(fieldDefault)
        ? { step: true }
        : storeValue(valueOfDefault(fieldDefault, codec), codec, store.secrets.has(fieldDefault)),
    }),
    ...(fieldDefault?.onNull && { onNull: true }),
    codec: store(codec),
  };
}

/** A codec that may have field modifiers, but stands in no object. */
function storeWhole(node: Node, store: Store): StoredField {
  return node.kind === "field"
    ? storeField(node.inner, node.marks, undefined, store)
    : storeField(node, {}, undefined, store);
}

const skippingIf = (skips: unknown, of: Stored): Stored =>
  skips ? { kind: "skipInvalid", of } : of;

function storeNode(node: Node, store: Store): Stored {
  switch (node.kind) {
    case "bigint":
      return node.name;
    case "enum":
      return storeEnum(node);
    case "array":
      return skippingIf(node.skipping, { kind: "array", of: store(node.item) });
    case "tuple":
      return {
        kind: "tuple",
        items: node.items.map(store),
        ...(node.rest && { rest: store(node.rest) }),
      };
    case "record":
      return skippingIf(node.skipping, {
        kind: "record",
        ...(node.typed === "map" && { map: true }),
        key: store(node.key),
        value: store(node.value),
      });
    case "object": {
      const { unknownKeys, rest } = node.settings;
      const withheld =
        unknownKeys === "keep" ? [...new Set(node.settings.withheld?.())].sort() : [];
      const fields = node.layout().fields.map(({ name, wireName, codec, marks }) => ({
        name,
        ...storeField(codec, marks, wireName === name ? undefined : wireName, store),
      }));
      return {
        kind: "object",
        unknownKeys,
        ...(withheld.length && { withheld }),
        fields,
        ...(rest && { rest: store(rest) }),
      };
    }
    case "union": {
      const { unknownTag } = node;
      return {
        kind: node.ordered ? "firstOf" : "union",
        ...(unknownTag !== undefined && { unknownTag }),
        members: node.members.map(store),
      };
    }
    case "tagged":
      if (node.versions) {
        const versions = node.versions.chain.map(({ number, codec, id, up, down }) => ({
          version: number,
          ...(id !== undefined && { id }),
          ...(up && { up: fingerprintOf(up) }),
          ...(down && { down: fingerprintOf(down) }),
          codec: store(codec),
        }));
        return { kind: "versioned", key: node.key, written: node.versions.written, versions };
      }
      return {
        kind: "tagged",
        key: node.key,
        ...(node.tagOf && { tagOf: fingerprintOf(node.tagOf) }),
        members: [...node.members].map(([tag, member]) => ({
          tag: String(tag),
          codec: store(member),
        })),
        ...(node.otherwise && { otherwise: store(node.otherwise) }),
      };
    case "convert":
      return storeConversion(node, store);
    case "quoted":
      return { kind: node.content === "json" ? "jsonString" : "asString", of: store(node.inner) };
    case "nullable":
    case "secret":
      return { kind: node.kind, of: store(node.inner) };
    case "fallback":
      return {
        kind: "fallback",
        ...(node.value !== undefined && {
          to: storeValue(node.value, node.inner, store.secrets.has(node)),
        }),
        of: store(node.inner),
      };
    case "rules":
      return { kind: "rules", rules: storeRules(node), of: store(node.inner) };
    case "lazy":
      return store(node.target());
    case "annotated":
    case "field":
      return store(node.inner);
    default:
      return node.wide
        ? node.kind === "int"
          ? "wideInt"
          : "wideNumber"
        : (node.kind satisfies CodecName);
  }
}

const VERSION_1_RULES =
  /^(min|max|gt|lt|multipleOf|m(in|ax)Length|unique|pattern|trim|lowercase|normalize|refine(Async)?|schema)$/;
const VERSION_1_FORMATS = /^(email|uuid|uri|iso(Date|Time|DateTime|Duration)|ipv[46]|hostname)$/;

/** In version 1 a format has no options, and its reader would ignore them. */
const isInVersion1 = ({ rule, params }: StoredRule): boolean =>
  VERSION_1_RULES.test(rule) || (VERSION_1_FORMATS.test(rule) && !params);

/** Whether version 1 cannot express this codec, ignoring its children. */
function needsVersion2(stored: Stored): boolean {
  if (typeof stored === "string") return false;
  if (/^(firstOf|skipInvalid|versioned)$/.test(stored.kind)) return true;
  if (stored.kind === "object" && (stored.rest || stored.unknownKeys === "warn")) return true;
  return stored.kind === "rules"
    ? stored.rules.some((rule) => "id" in rule || rule.defined || rule.warn || !isInVersion1(rule))
    : "id" in stored || (stored.kind === "convert" && stored.name === "instance");
}

/** A codec as plain JSON, from which `fromSnapshot` makes one that `diff` can judge. */
export function toSnapshot(codec: AnyField): Snapshot {
  const root = nodeOf(codec, "toSnapshot");
  const definitions: Record<string, Stored> = {};
  const names = new Map<Node, string>();
  const done = new Map<Node, Stored>();
  const open = new Set<Node>();

  function refer(node: Node, wanted = "Codec"): Stored {
    let name = names.get(node);
    if (name === undefined) {
      name = wanted;
      for (let count = 2; Object.hasOwn(definitions, name); count++) name = wanted + count;
      names.set(node, name);
      setOwn(definitions, name, done.get(node) ?? "never");
    }
    return { kind: "ref", name };
  }

  function store(given: Node): Stored {
    let node = given;
    for (let count = 0; node.kind === "lazy" && count < MAX_DEPTH; count++) node = node.target();
    if (open.has(node) || names.has(node)) return refer(node);
    const known = done.get(node);
    if (known) return JSON.stringify(known).length > MAX_COPY_SIZE ? refer(node) : copyJson(known);
    if (open.size > MAX_DEPTH) refuseEndless();
    const wanted = node.kind === "annotated" ? node.description?.name : undefined;
    if (wanted !== undefined) refer(node, wanted);
    open.add(node);
    const stored = storeNode(node, store);
    open.delete(node);
    done.set(node, stored);
    const name = names.get(node);
    if (name === undefined) return stored;
    setOwn(definitions, name, stored);
    return refer(node);
  }

  store.secrets = secretConstantsOf(root);
  const field = storeWhole(root, store);
  const sorted = Object.entries(definitions).sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    twoway: "codec",
    version: traitsOf(root) & ONE_WAY || [...done.values()].some(needsVersion2) ? 2 : 1,
    ...field,
    ...(sorted.length && { definitions: Object.fromEntries(sorted) }),
  };
}
