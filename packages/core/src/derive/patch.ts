// The codec for a JSON Merge Patch (RFC 7396) of a value.
import { mapFields, optionalField } from "./presence.js";
import { mapChildren, remembered } from "./rebuild.js";
import type { AnyObjectCodec } from "./types.js";
import { lazyNode } from "../codecs/lazy.js";
import type { FieldCodecs, ObjectCodec } from "../codecs/object/types.js";
import { recordNode, type KeyCodec, type RecordCodec } from "../codecs/record.js";
import { asCodec, childOf } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import type { Node } from "../model/node.js";
import { ASYNC } from "../model/traits.js";
import { nullableNode } from "../modifiers/nullable.js";
import type { Nullable, Remarked } from "../modifiers/types.js";
import type { AnyCodec, AnyField } from "../types/codec.js";

/** The fields of a patch of an object. */
export type PatchFields<F extends FieldCodecs> = {
  [K in keyof F]: Remarked<
    "inline" extends F[K]["~marks"] ? PatchOf<F[K]> : Nullable<PatchOf<F[K]>>,
    Exclude<F[K]["~marks"], "default"> | "optional"
  >;
};

/** The codec that `patch` gives. */
export type PatchOf<C extends AnyField> = C extends {
  "~fields": infer F extends FieldCodecs;
  "~options": infer O;
}
  ? ObjectCodec<PatchFields<F>, O>
  : C extends { "~key": infer K extends KeyCodec; "~value": infer V extends AnyField }
    ? RecordCodec<K, Remarked<Nullable<PatchOf<V>>, never>>
    : C extends { "~nullable": infer Inner extends AnyField }
      ? Nullable<PatchOf<Inner>>
      : C extends
            | { "~marked": infer Inner extends AnyField }
            | { "~target": infer Inner extends AnyField }
        ? PatchOf<Inner>
        : C extends { "~branded": infer Inner extends AnyObjectCodec }
          ? PatchOf<Inner>
          : C;

/** The codec under the wrappers that a patch looks through. */
export function underWrappers(codec: Node): Node {
  if (codec.kind === "lazy") return underWrappers(codec.target());
  return "inner" in codec && codec.kind !== "quoted" ? underWrappers(codec.inner) : codec;
}

/** Whether a patch merges into a value of this codec, and does not replace it. */
function merges(node: Node): boolean {
  if (node.kind === "convert") return !!node.conversion.Class;
  if (node.kind === "record") return node.typed === "object";
  return node.kind === "object" || node.kind === "json" || node.kind === "unknown";
}

const wrapsLazy = (node: Node): boolean =>
  node.kind === "lazy" || ("inner" in node && wrapsLazy(node.inner));

function loosen(node: Node): Node {
  if (node.kind === "object") {
    return mapFields(node, (codec, marks) =>
      optionalField(marks.inline ? patchNode(codec) : nullableNode(patchNode(codec)), marks),
    );
  }
  if (!merges(underWrappers(node))) return node;
  switch (node.kind) {
    case "record":
      return recordNode(node.key, nullableNode(patchNode(node.value)), node.typed);
    case "convert":
      return patchNode(node.base);
    case "rules":
      // These are about the whole value, so they wait for `applyPatch`, which cannot wait itself.
      if (node.steps.some((step) => (step.traits ?? 0) & ASYNC)) {
        throw new DefinitionError("patch: a refineAsync rule on a whole object cannot be kept");
      }
      return patchNode(node.inner);
    case "fallback":
    case "annotated":
      return patchNode(node.inner);
    default:
      return mapChildren(node, patchNode);
  }
}

export const patchNode: (node: Node) => Node = /*#__PURE__*/ remembered((node) =>
  wrapsLazy(node) ? lazyNode(() => loosen(node)) : loosen(node),
);

/**
 * The codec for a merge patch (RFC 7396): every field, at any depth of objects and records, may be
 * absent or `null`, and no default is filled. Hand what it decodes to `applyPatch`.
 */
export function patch<C extends AnyCodec>(codec: C): PatchOf<C> {
  return asCodec(patchNode(childOf(codec, "patch")));
}
