// Which fields a view shows, and whether those still tell two objects apart.
import { DEEPEST_TAG, tagsOf } from "../codecs/union/variants.js";
import { fieldNamed } from "../model/find-field.js";
import type { Layout, ResolvedField } from "../model/layout.js";
import type { Node } from "../model/node.js";
import { search, walk } from "../model/walk.js";

/** The most pairs of codecs that one search for a leak compares. */
export const MOST_PAIRS = 10_000;

export const isShown = ({ marks }: ResolvedField, view: string): boolean =>
  !marks.views || marks.views.includes(view);

/** The outermost objects in a codec. */
export function layoutsIn(root: Node): Layout[] {
  const nodes = walk([root], (node) => node.kind !== "object" && node.children());
  return [...nodes].flatMap((node) => (node.kind === "object" ? node.layout() : []));
}

/** The name of a field, at any depth, that the view hides or masks. */
export function hiddenFieldIn(root: Node, view: string): string | undefined {
  const hidden = (field: ResolvedField): boolean => !isShown(field, view);
  return search(root, (node) =>
    node.kind === "object" ? node.layout().fields.find(hidden) : undefined,
  )?.name;
}

/** Whether the view of `rival` still refuses the values of `owner`, by a required key or a tag. */
export function refuses(rival: Layout, owner: Layout, view: string): boolean {
  const needs = (field: ResolvedField): boolean =>
    isShown(field, view) && !field.optional && !field.default;
  if (rival.fields.some((field) => needs(field) && !fieldNamed(owner, field.name))) return true;
  const isShownAt = (layout: Layout, [name, ...rest]: readonly string[]): boolean => {
    const field = fieldNamed(layout, name);
    if (!field || !isShown(field, view)) return false;
    return !rest.length || layoutsIn(field.codec).every((inner) => isShownAt(inner, rest));
  };
  const theirs = tagsOf(owner, "encode", DEEPEST_TAG);
  return [...tagsOf(rival, "encode", DEEPEST_TAG)].some(([id, tag]) => {
    const other = theirs.get(id);
    if (!other || (tag.mayBeAbsent && other.mayBeAbsent) || !isShownAt(rival, tag.path))
      return false;
    return !tag.values.some((value) => other.values.includes(value));
  });
}
