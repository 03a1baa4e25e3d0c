// What a codec says about the members of one wire value.
import {
  fieldsOn,
  followTags,
  getOwn,
  hasRole,
  innerOf,
  isPlainObject,
  keepsWire,
  layersOf,
  partAt,
  startRun,
  type Node,
  type NodeAs,
  type ResolvedField,
  type TaggedNode,
  type UnionNode,
} from "@twoway/core/internal";
import { RawNumber, stringifyJson } from "@twoway/parser/internal";
import { hasMembers, type WireValues } from "./wire-values.js";

export interface Container {
  /** The object, record, array or tuple codec that reads the members, where there is one. */
  readonly node: Node | undefined;
  /**
   * Whether the members depend on one another, so that changing some needs a check of the whole.
   */
  readonly interdependent: boolean;
  /**
   * Whether a fallback may replace the value, which then says nothing about the members in the
   * text.
   */
  readonly hasFallback: boolean;
  /** The versioned codec around the object, where there is one. */
  readonly versioned: TaggedNode | undefined;
}

function memberFor(union: UnionNode, wire: unknown, wires: WireValues): Node | undefined {
  const left = isPlainObject(wire)
    ? followTags(union.choice("decode"), wire, "decode", startRun())
    : union.members;
  if ("tag" in left) return undefined;
  if (left.length === 1) return left[0];
  const text = stringifyJson(wire);
  return left.find((member) => wires.same(wire, wires.reread(member, text)));
}

export function containerOf(codec: Node | undefined, wire: unknown, wires: WireValues): Container {
  let node = hasMembers(wire) ? codec : undefined;
  let interdependent = false;
  let hasFallback = false;
  let versioned: TaggedNode | undefined;
  for (const seen = new Set<Node>(); node && !seen.has(node);) {
    seen.add(node);
    interdependent ||= hasRole(node, "choice", "converting") || node.kind === "fallback";
    hasFallback ||= node.kind === "fallback";
    if (node.kind === "union") node = memberFor(node, wire, wires);
    else if (node.kind === "tagged") {
      if (node.versions) versioned ??= node;
      const tag = getOwn(wire as Record<string, unknown>, node.key);
      const found = tag instanceof RawNumber && node.versions ? Number(tag.text) : tag;
      node = node.members.get(found as string) ?? node.otherwise;
    } else if (keepsWire(node)) node = innerOf(node);
    else node satisfies NodeAs<"scalar" | "opaque" | "container" | "quoting">;
  }
  // An inline field that is absent, or has a default, is read as a whole.
  interdependent ||= node?.kind === "object" && node.layout().fields.some((field) => field.inline);
  return { node, interdependent, hasFallback, versioned };
}

/** The field that reads a key, inline or not. */
export function fieldAt({ node }: Container, key: string): ResolvedField | undefined {
  return node?.kind === "object" ? fieldsOn(node.layout(), key).at(-1) : undefined;
}

/** The codec of a member. */
export function codecAt({ node }: Container, key: string | number): Node | undefined {
  return node && partAt(node, key);
}

/** The key that the codec writes for one that it reads, which may be an alias or not normalised. */
export function writtenKey(container: Container, key: string, wires: WireValues): string {
  const { node } = container;
  if (node?.kind !== "record") return fieldAt(container, key)?.wireName ?? key;
  const written = node.key.kind === "string" ? key : wires.reread(node.key, JSON.stringify(key));
  return typeof written === "string" ? written : key;
}

/** The outermost description of a codec. */
export function descriptionOf(codec: Node | undefined): string | undefined {
  for (const node of codec ? layersOf(codec, keepsWire) : []) {
    const description = node.kind === "annotated" ? node.description?.description : undefined;
    if (description !== undefined) return description;
  }
  return undefined;
}
