// Which object and record codecs may read a wire object, for a patch that shows only a part of it.
import { jsonNode } from "../codecs/any-json.js";
import { isSwitch } from "../codecs/union/follow-tags.js";
import { Alternatives } from "../model/alternatives.js";
import type { Fields, Layout, ResolvedField } from "../model/layout.js";
import type { Choice, LeafNode, Node, ObjectNode, RecordNode, Scalar } from "../model/node.js";
import { getOwn, isObject } from "../values/objects.js";

/** A codec that reads an object's members itself. A leaf is `json` or `unknown`. */
export type Shape = ObjectNode | RecordNode | LeafNode;

export interface Shapes {
  readonly shapes: readonly Shape[];
  /** The keys that a `tagged` codec takes out before its member reads the object. */
  readonly tags: readonly string[];
}

/** The members that the tags in a part of an object leave. An absent tag rules none out. */
function membersFor(choice: Choice, wire: Fields): readonly Node[] {
  if (!isSwitch(choice)) return choice;
  let holder: unknown = wire;
  for (const key of choice.path.slice(0, -1)) holder = isObject(holder) && getOwn(holder, key);
  const names = [choice.path.at(-1)!, ...choice.aliases];
  const tag = names
    .map((name) => (isObject(holder) ? getOwn(holder, name) : undefined))
    .find((one) => one !== undefined);
  const listed = choice.cases.get(tag as Scalar);
  const all = [...choice.cases.values(), choice.absent, choice.unlisted];
  return listed ? membersFor(listed, wire) : all.flatMap((next) => membersFor(next, wire));
}

/** The shapes under wrappers, conversions and unions. The tags in `wire` rule members out. */
export function shapesOf(codecs: readonly Node[], wire: Fields): Shapes {
  const shapes: Shape[] = [];
  const tags: string[] = [];
  const seen = new Alternatives(codecs);
  for (const node of seen) {
    let next: readonly Node[] = [];
    if (node.kind === "object" || node.kind === "record") shapes.push(node);
    else if (node.kind === "json" || node.kind === "unknown") shapes.push(node);
    else if (node.kind === "lazy") next = [node.target()];
    else if (node.kind === "convert") next = [node.base];
    else if (node.kind === "tagged") {
      tags.push(node.key);
      const tag = getOwn(wire, node.key);
      const member = node.members.get(tag as string);
      next = member ? [member] : node.children();
    } else if (node.kind === "union") {
      next = membersFor(node.choice("decode"), wire);
      // An object with an unknown tag is kept raw.
      const isOpen = node.unknownTag !== undefined && new Set(next).size === node.members.length;
      if (isOpen) shapes.push(jsonNode);
    } else if ("inner" in node && node.kind !== "quoted") next = [node.inner];
    for (const child of next) seen.add(child);
  }
  return { shapes, tags };
}

/** The field that reads a key, inline or not. */
export function fieldAt(shape: Shape, key: string): ResolvedField | undefined {
  let layout: Layout | undefined = shape.kind === "object" ? shape.layout() : undefined;
  let field: ResolvedField | undefined;
  for (; layout; layout = field?.inline) field = layout.byWireKey.get(key);
  return field;
}

/** The codec that a shape reads or keeps a key with, unless it drops or refuses that key. */
export function codecAt(shape: Shape, key: string): Node | undefined {
  if (shape.kind !== "object") return shape.kind === "record" ? shape.value : shape;
  const keeps = shape.settings.unknownKeys === "keep" && !shape.layout().reserved.has(key);
  return keeps ? jsonNode : fieldAt(shape, key)?.codec;
}

/** The codecs that any of the shapes reads a key with. */
export function codecsAt(shapes: readonly Shape[], key: string): Node[] {
  return [...new Set(shapes.flatMap((shape) => codecAt(shape, key) ?? []))];
}
