// A view takes fields away, and a union may have needed them to pick a member. The wrong member must
// not then write what the right one hides.
import { tagsOf, variantsOf, DEEPEST_TAG, type Variant } from "../codecs/union/variants.js";
import { quote } from "../issues/describe-value.js";
import { DefinitionError } from "../model/definition-error.js";
import type { Layout, ResolvedField } from "../model/layout.js";
import type { Node, TaggedNode, UnionNode } from "../model/node.js";
import { MOST_NODES } from "../model/traits.js";
import { unwrap } from "../model/unwrap.js";

const isShown = ({ marks }: ResolvedField, view: string): boolean =>
  !marks.views || marks.views.includes(view);

const fieldNamed = (
  layout: Layout | undefined,
  name: string | undefined,
): ResolvedField | undefined => layout?.fields.find((field) => field.name === name);

/** The outermost objects in a codec. */
function layoutsIn(root: Node): Layout[] {
  const layouts: Layout[] = [];
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (node.kind === "object") layouts.push(node.layout());
    else if (nodes.size < MOST_NODES) for (const child of node.children()) nodes.add(child);
  }
  return layouts;
}

/** A field, at any depth, that `owner` hides or masks and `taker` shows. */
function leakedField(taker: Layout, owner: Layout, view: string): string | undefined {
  const pairs = [[taker, owner] as const];
  for (const [open, closed] of pairs) {
    for (const field of open.fields) {
      const twin = isShown(field, view) && fieldNamed(closed, field.name);
      if (!twin) continue;
      if (!isShown(twin, view)) return field.name;
      if (twin.codec === field.codec || pairs.length > MOST_NODES) continue;
      for (const a of layoutsIn(field.codec)) {
        for (const b of layoutsIn(twin.codec)) {
          if (!pairs.some((pair) => pair[0] === a && pair[1] === b)) pairs.push([a, b]);
        }
      }
    }
  }
  return undefined;
}

/** Whether the view of `taker` still refuses the values of `owner`: by a key, or by a tag. */
function refuses(taker: Layout, owner: Layout, view: string): boolean {
  const needs = (field: ResolvedField): boolean =>
    isShown(field, view) && !field.optional && !field.default;
  if (taker.fields.some((field) => needs(field) && !fieldNamed(owner, field.name))) return true;
  const isShownAt = (layout: Layout, [name, ...rest]: readonly string[]): boolean => {
    const field = fieldNamed(layout, name);
    if (!field || !isShown(field, view)) return false;
    return !rest.length || layoutsIn(field.codec).every((inner) => isShownAt(inner, rest));
  };
  const theirs = tagsOf(owner, "encode", DEEPEST_TAG);
  return [...tagsOf(taker, "encode", DEEPEST_TAG)].some(([id, tag]) => {
    const other = theirs.get(id);
    if (!other || (tag.mayBeAbsent && other.mayBeAbsent) || !isShownAt(taker, tag.path))
      return false;
    return !tag.values.some((value) => other.values.includes(value));
  });
}

/** Whether the view takes away, at any depth, a field by which an object could refuse a value. */
function isLoosened(root: Layout, view: string): boolean {
  const layouts = new Set([root]);
  for (const { fields } of layouts) {
    for (const field of fields) {
      if (!isShown(field, view)) return true;
      if (layouts.size < MOST_NODES) for (const inner of layoutsIn(field.codec)) layouts.add(inner);
    }
  }
  return false;
}

/** Throws where the view of one member could take the values of another, and show more of them. */
export function refuseLeaks(node: UnionNode | TaggedNode, view: string, where: string): void {
  if (node.kind === "tagged" && node.tagOf) return;
  const variants = node.children().flatMap((member) => variantsOf(member, "encode"));
  // An instance finds its member by its class, in a view too.
  const isPlain = ({ member }: Variant): boolean => unwrap(member).kind !== "convert";
  const owners = variants.filter(isPlain).flatMap(({ layout }) => layout ?? []);
  for (const { layout: taker } of variants) {
    if (!taker || !isLoosened(taker, view)) continue;
    for (const owner of owners) {
      const name = owner === taker ? undefined : leakedField(taker, owner, view);
      if (name === undefined || refuses(taker, owner, view)) continue;
      throw new DefinitionError(
        `${where}: one member of a union hides the field ${quote(name)} and another shows it, ` +
          "but the view has nothing left to tell them apart by. Show their tag, or mark the field in both",
      );
    }
  }
}
