// Which object and record codecs may read a wire object, for a patch that shows only a part of it.
import { jsonNode } from "../codecs/any-json.js";
import { isSwitch } from "../codecs/union/follow-tags.js";
import type { PathKey } from "../issues/issue.js";
import { fieldsOn, partAt } from "../model/find-field.js";
import { hasRole, type NodeAs, type Wrapper } from "../model/kinds.js";
import type { Fields, ResolvedField } from "../model/layout.js";
import type {
  Choice,
  LeafNode,
  Node,
  NodeOf,
  ObjectNode,
  RecordNode,
  Scalar,
  TagSwitch,
} from "../model/node.js";
import { remembered } from "../model/remembered.js";
import { innerOf, keepsWire, objectUnder } from "../model/unwrap.js";
import { childrenOf, walk, walkAlternatives } from "../model/walk.js";
import { getOwn, isObject } from "../values/objects.js";

/** A codec that reads an object's members itself. A leaf is `json` or `unknown`. */
export type WireContainer = ObjectNode | RecordNode | LeafNode;

export interface WireContainers {
  readonly containers: readonly WireContainer[];
  /** The keys that a `tagged` codec takes out before its member reads the object. */
  readonly tags: readonly string[];
}

function tagIn(wire: Fields, choice: TagSwitch): unknown {
  let holder: unknown = wire;
  for (const key of choice.path.slice(0, -1)) holder = isObject(holder) && getOwn(holder, key);
  const names = [choice.path.at(-1)!, ...choice.aliases];
  return names
    .map((name) => (isObject(holder) ? getOwn(holder, name) : undefined))
    .find((one) => one !== undefined);
}

/** Whether the tags in a partial object lead to one that no member lists. */
function hasUnlistedTag(choice: Choice, wire: Fields): boolean {
  if (!isSwitch(choice)) return false;
  const tag = tagIn(wire, choice);
  const listed = choice.cases.get(tag as Scalar);
  return listed ? hasUnlistedTag(listed, wire) : tag !== undefined;
}

/** Whether the tags in a partial object rule out every member, catch-alls too. */
function fitsNoMember(choice: Choice, wire: Fields): boolean {
  if (!isSwitch(choice)) return !choice.length;
  const tag = tagIn(wire, choice);
  return tag != null && fitsNoMember(choice.cases.get(tag as Scalar) ?? choice.unlisted, wire);
}

/** A cached test of whether a codec has a node that passes `test`. One that is too large to walk has. */
export function searchFor(test: (node: Node) => unknown): (codec: Node) => boolean {
  return remembered((codec) => {
    let isCut = false;
    const nodes = walk([codec], childrenOf, () => void (isCut = true));
    return isCut || [...nodes].some(test);
  });
}

/** Whether a codec has lost a field to `view` or `omit`. */
export const hidesFields: (codec: Node) => boolean = /*#__PURE__*/ searchFor(
  (node) => node.kind === "object" && node.settings.withheld,
);

/** The members that match the tags in a partial object. An absent tag rules none out. */
function membersFor(choice: Choice, wire: Fields): readonly Node[] {
  if (!isSwitch(choice)) return choice;
  const listed = choice.cases.get(tagIn(wire, choice) as Scalar);
  const all = [...choice.cases.values(), choice.absent, choice.unlisted];
  return listed ? membersFor(listed, wire) : all.flatMap((next) => membersFor(next, wire));
}

/** The containers under wrappers, conversions and unions. The tags in `wire` rule members out. */
export function wireContainersOf(codecs: readonly Node[], wire: Fields): WireContainers {
  const containers: WireContainer[] = [];
  const tags: string[] = [];
  let isUnlisted = false;
  walkAlternatives(codecs, (node) => {
    switch (node.kind) {
      case "object":
      case "record":
      case "json":
      case "unknown":
        return void containers.push(node);
      case "tagged": {
        tags.push(node.key);
        const member = node.members.get(
          node.versions?.written ?? (getOwn(wire, node.key) as string),
        );
        return member ? [member] : node.children();
      }
      case "union": {
        const choice = node.choice("decode");
        const isOpen = node.unknownTag !== undefined;
        // An object with an unknown tag is kept raw, so a member reads it only to guard a hidden field.
        if (isOpen && fitsNoMember(choice, wire) && !hidesFields(node)) return [jsonNode];
        const left = membersFor(choice, wire);
        isUnlisted ||= hasUnlistedTag(choice, wire);
        const mayBeUnknown = isUnlisted || new Set(left).size === node.members.length;
        if (isOpen && mayBeUnknown) containers.push(jsonNode);
        return left;
      }
      default:
        node satisfies NodeAs<"scalar"> | Wrapper | NodeOf<"never" | "file" | "array" | "tuple">;
        return keepsWire(node) && [innerOf(node)];
    }
  });
  // A later patch can turn a raw object into any member, so the hidden keys of all must be refused.
  const isKeptRaw = isUnlisted && containers.some(({ kind }) => kind !== "object");
  return isKeptRaw ? wireContainersOf(codecs, {}) : { containers, tags };
}

/** The field that reads a key, inline or not. */
export function fieldAt(container: WireContainer, key: string): ResolvedField | undefined {
  return container.kind === "object" ? fieldsOn(container.layout(), key).at(-1) : undefined;
}

/** The codec that a container reads or keeps a key with, unless it drops or refuses that key. */
export function codecAt(container: WireContainer, key: string): Node | undefined {
  if (container.kind !== "object") return container.kind === "record" ? container.value : container;
  const keeps = container.settings.unknownKeys === "keep" && !container.layout().reserved.has(key);
  return keeps ? (container.settings.rest ?? jsonNode) : fieldAt(container, key)?.codec;
}

/** The codecs that any of the containers reads a key with. */
export function codecsAt(containers: readonly WireContainer[], key: string): Node[] {
  return [...new Set(containers.flatMap((container) => codecAt(container, key) ?? []))];
}

/** Whether an object, or one that is inline in it, has lost the field with this key. */
function withholds(object: ObjectNode | undefined, key: string): boolean {
  if (!object?.layout().reserved.has(key)) return false;
  return (
    [...(object.settings.withheld?.() ?? [])].includes(key) ||
    object.layout().fields.some((field) => field.inline && withholds(objectUnder(field.codec), key))
  );
}

export const isHidden = (container: WireContainer, key: string): boolean =>
  container.kind === "object" && !codecAt(container, key) && withholds(container, key);

/** The codecs under wrappers, conversions and every member of a union. */
export function wireAlternativesOf(codecs: readonly Node[]): Node[] {
  const next = (node: Node): readonly Node[] | false =>
    hasRole(node, "choice") ? node.children() : keepsWire(node) && [innerOf(node)];
  return [...walkAlternatives(codecs, next)].filter((node) => !next(node));
}

/** The codec that reads or keeps a key or an index, for a node that is no wrapper or union. */
export function partCodec(node: Node, key: PathKey): Node | undefined {
  if (node.kind === "json" || node.kind === "unknown") return node;
  return node.kind === "object" && typeof key === "string" ? codecAt(node, key) : partAt(node, key);
}

/** The value in the text of a `jsonString`, to look at its keys. Its numbers may be rounded. */
export function jsonInside(text: unknown): unknown {
  try {
    return JSON.parse(text as string);
  } catch {
    return undefined;
  }
}
