import { unionNode, type Node } from "@twoway/core/internal";
import type { Build } from "./builder.js";
import { atTop, isLazy, refusesUndefined } from "../zod/facts.js";
import type { Schema } from "../zod/internals.js";

/**
 * Whether a member takes only objects that hold one of its own tags. The first member that fits is
 * then the one that the tag names.
 */
function isTagged(member: Schema, key: string): boolean {
  return !atTop(member, (schema) => {
    const { def } = schema._zod;
    if (def.type !== "object") return !/^(?:union|pipe|readonly)$/.test(def.type);
    const tag = def.shape[key];
    return !tag || atTop(tag, isLazy) || !refusesUndefined(tag);
  });
}

/** Whether a member lets its tag be absent, and otherwise takes only its own. */
function mayLackTag({ _zod: { def } }: Schema, key: string): boolean {
  const tag = def.type === "object" ? def.shape[key]?._zod.def : undefined;
  return tag?.type === "optional" && refusesUndefined(tag.innerType);
}

export function unionOf(schema: Schema, build: Build): Node | undefined {
  const { options, discriminator, inclusive } = schema._zod.def;
  if (discriminator === undefined) {
    if (inclusive === false) return undefined;
  } else {
    const [open, other] = options.filter((member) => !isTagged(member, discriminator));
    if (other || (open && !mayLackTag(open, discriminator))) return undefined;
  }
  return options.length ? unionNode(options.map(build), undefined, true) : undefined;
}
