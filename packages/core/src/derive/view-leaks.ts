// A view takes fields away, and a union may have needed them to pick a member. The wrong member must
// not then write what the right one hides.
import { swallowedField } from "./view-catch-alls.js";
import { hiddenFieldIn, isShown, layoutsIn, MOST_PAIRS, refuses } from "./view-fields.js";
import { variantsOf, type Variant } from "../codecs/union/variants.js";
import { quote } from "../issues/describe-value.js";
import { DefinitionError } from "../model/definition-error.js";
import { fieldNamed } from "../model/find-field.js";
import type { Layout } from "../model/layout.js";
import type { TaggedNode, UnionNode } from "../model/node.js";
import { unwrap } from "../model/unwrap.js";

/** A field, at any depth, that `owner` hides or masks and `taker` shows. */
function leakedField(taker: Layout, owner: Layout, view: string): string | undefined {
  const pairs = [[taker, owner] as const];
  for (const [open, closed] of pairs) {
    for (const field of open.fields) {
      const twin = isShown(field, view) && fieldNamed(closed, field.name);
      if (!twin) continue;
      if (!isShown(twin, view)) return field.name;
      if (twin.codec === field.codec || pairs.length > MOST_PAIRS) continue;
      for (const a of layoutsIn(field.codec)) {
        for (const b of layoutsIn(twin.codec)) {
          if (!pairs.some((pair) => pair[0] === a && pair[1] === b)) pairs.push([a, b]);
        }
      }
    }
  }
  return undefined;
}

/** Whether the view takes away, at any depth, a field by which an object could refuse a value. */
function isLoosened({ fields }: Layout, view: string): boolean {
  return fields.some(
    (field) => !isShown(field, view) || hiddenFieldIn(field.codec, view) !== undefined,
  );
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
  const swallowed = swallowedField(node, view);
  if (swallowed === undefined) return;
  throw new DefinitionError(
    `${where}: one member of a union hides the field ${quote(swallowed)}, but another takes any key ` +
      "and could write it. Give the first a literal tag that the view shows, or declare the other's keys",
  );
}
