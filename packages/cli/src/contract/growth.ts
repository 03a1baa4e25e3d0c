// Finds the enums and unions of a reply that an API may add to, and the tags that must stay fixed.
import * as t from "@twoway/core/internal";
import type { Node, ObjectNode, Scalar } from "@twoway/core/internal";
import { orUnknownMember, orUnlisted } from "./stand-ins.js";

/** Keys that name the kind of an object even where no union tells objects apart by them. */
const USUAL_TAGS = ["type", "kind", "object"];

/** The codecs that may take a value, through any unions and `nullable`. */
export function alternativesOf(codec: Node): Node[] {
  const passes = (node: Node): boolean =>
    node.role === "transparent" || /^(union|nullable|field)$/.test(node.kind);
  const reached = t.walkAlternatives([codec], (node) => passes(node) && node.children());
  return [...reached].filter((node) => !passes(node));
}

function listedValues(codec: Node): Scalar[] | undefined {
  const nodes = alternativesOf(codec);
  if (!nodes.every((node) => node.kind === "enum")) return undefined;
  return nodes.flatMap(({ entries }) => entries.map(({ wire }) => wire));
}

const objectsIn = (codec: Node): ObjectNode[] =>
  alternativesOf(codec).filter((node) => node.kind === "object");

/** The key that names the members of a union: each lists strings there, and no two lists partly overlap. */
function tagOf(members: readonly ObjectNode[]): { key: string; values: Set<Scalar> } | undefined {
  const tags = [...(members[0]?.declared.keys() ?? [])].flatMap((key) => {
    const lists = members.map((member) => {
      const field = member.layout().byWireKey.get(key);
      return (field && listedValues(field.codec)?.sort()) ?? [];
    });
    const values = new Set(lists.flat());
    const distinct = [...new Map(lists.map((list) => [JSON.stringify(list), list])).values()];
    const isTag =
      lists.every((list) => list.length && list.every((value) => typeof value === "string")) &&
      distinct.flat().length === values.size &&
      (distinct.length > 1 || values.size === 1);
    return isTag && !/^(raw|__proto__)$/.test(key) ? { key, values, cases: distinct.length } : [];
  });
  return tags.sort((a, b) => b.cases - a.cases)[0];
}

export class Growth {
  /** For each member of a union, the keys that the union tells it by. */
  private readonly tags = new Map<Node, Set<string>>();
  private readonly tagKeys = new Set(USUAL_TAGS);

  constructor(nodes: Iterable<Node>) {
    for (const union of nodes) {
      const members = union.kind === "union" ? objectsIn(union) : [];
      const key = members.length > 1 ? tagOf(members)?.key : undefined;
      if (key === undefined) continue;
      this.tagKeys.add(key);
      for (const member of members) this.tags.set(member, new Set(this.tags.get(member)).add(key));
    }
  }

  /** Whether a field names its object's kind. A new value there means a new kind of object. */
  isTag(object: Node, key: string, codec: Node): boolean {
    if (this.tags.get(object)?.has(key)) return true;
    return this.tagKeys.has(key) && listedValues(codec)?.length === 1;
  }

  /** Wraps a codec that stands for `original` in `orUnknown`, if that is an enum or a union. */
  opened(original: Node, codec: Node): Node {
    const nodes = alternativesOf(original);
    const has = (...kinds: string[]): boolean => nodes.some(({ kind }) => kinds.includes(kind));
    if (has("json", "record")) return codec;
    const members = objectsIn(original);
    if (members.length > 1) {
      const tag = tagOf(members);
      const name = ["unknown", "unrecognized", "unlisted"].find((one) => !tag?.values.has(one));
      if (tag && name) return orUnknownMember(codec, { [tag.key]: name });
      // A member with no required field takes a new kind of object already.
      const isClosed = members.every((one) =>
        one.layout().fields.some(({ optional }) => !optional),
      );
      return isClosed ? orUnknownMember(codec, {}) : codec;
    }
    const entries = nodes.flatMap((node) => (node.kind === "enum" ? node.entries : []));
    const listed = ["string", "number"].filter((type) =>
      entries.some(({ wire }) => typeof wire === type),
    );
    const takesAny = listed.some((type) =>
      type === "string" ? has(type) : has(type, "int", "bigint"),
    );
    return listed.length && !takesAny ? orUnlisted(codec, listed) : codec;
  }
}
