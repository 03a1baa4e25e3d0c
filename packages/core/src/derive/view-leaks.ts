// A view removes fields, which a union may have needed to choose a member. A value meant for one
// member (the owner) may then go to another (a rival), which must not write what the owner hides.
import { fieldLeakedByCatchAll } from "./view-catch-alls.js";
import { hiddenFieldIn, isShown, layoutsIn, MOST_PAIRS, refuses } from "./view-fields.js";
import { variantsOf, type Variant } from "../codecs/union/variants.js";
import { quote } from "../issues/describe-value.js";
import { DefinitionError } from "../model/definition-error.js";
import { fieldNamed } from "../model/find-field.js";
import type { Layout } from "../model/layout.js";
import type { TaggedNode, UnionNode } from "../model/node.js";
import { unwrap } from "../model/unwrap.js";

/** A field, at any depth, that `owner` hides or masks and `rival` shows. */
function leakedField(rival: Layout, owner: Layout, view: string): string | undefined {
  const pairs = [[rival, owner] as const];
  for (const [showing, hiding] of pairs) {
    for (const field of showing.fields) {
      const sameName = isShown(field, view) && fieldNamed(hiding, field.name);
      if (!sameName) continue;
      if (!isShown(sameName, view)) return field.name;
      if (sameName.codec === field.codec || pairs.length > MOST_PAIRS) continue;
      for (const a of layoutsIn(field.codec)) {
        for (const b of layoutsIn(sameName.codec)) {
          if (!pairs.some((pair) => pair[0] === a && pair[1] === b)) pairs.push([a, b]);
        }
      }
    }
  }
  return undefined;
}

/** Whether the view removes, at any depth, a field by which an object could refuse a value. */
function isLoosened({ fields }: Layout, view: string): boolean {
  return fields.some(
    (field) => !isShown(field, view) || hiddenFieldIn(field.codec, view) !== undefined,
  );
}

/** Throws where the view of one member could take the values of another, and show more of them. */
export function refuseLeaks(node: UnionNode | TaggedNode, view: string, where: string): void {
  if (node.kind === "tagged" && (node.tagOf || node.versions)) return;
  const variants = node.children().flatMap((member) => variantsOf(member, "encode"));
  // An instance finds its member by its class, in a view too.
  const isPlain = ({ member }: Variant): boolean => unwrap(member).kind !== "convert";
  const owners = variants.filter(isPlain).flatMap(({ layout }) => layout ?? []);
  for (const { layout: rival } of variants) {
    if (!rival || !isLoosened(rival, view)) continue;
    for (const owner of owners) {
      const name = owner === rival ? undefined : leakedField(rival, owner, view);
      if (name === undefined || refuses(rival, owner, view)) continue;
      throw new DefinitionError(
        `${where}: one member of a union hides the field ${quote(name)} and another shows it, ` +
          "but the view has nothing left to tell them apart by. Show their tag, or mark the field in both",
      );
    }
  }
  const leaked = fieldLeakedByCatchAll(node, view);
  if (leaked === undefined) return;
  throw new DefinitionError(
    `${where}: one member of a union hides the field ${quote(leaked)}, but another takes any key ` +
      "and could write it. Give the first a literal tag that the view shows, or declare the other's keys",
  );
}
