// The codec for a JSON Merge Patch (RFC 7396) of a value.
import type { IntersectionCodec } from "./intersection/types.js";
import { mapFields, optionalField } from "./presence.js";
import { mapChildren, skippingLike } from "./rebuild.js";
import type { AnyObjectCodec } from "./types.js";
import { wirePatchNode } from "./wire-patch.js";
import { wireContainersOf } from "./wire-containers.js";
import { lazyNode } from "../codecs/lazy.js";
import type { MapCodec } from "../codecs/map.js";
import type { FieldCodecs, ObjectCodec, WithRest } from "../codecs/object/types.js";
import { string } from "../codecs/primitives.js";
import { recordNode, type KeyCodec, type RecordCodec } from "../codecs/record.js";
import { asCodec, childOf, nodeOf } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import { hasRole, type NodeAs, type Wrapper } from "../model/kinds.js";
import type { Node, NodeOf } from "../model/node.js";
import { remembered } from "../model/remembered.js";
import { traitsOf } from "../model/traits-of.js";
import { ASYNC, DEFERRED, ONE_WAY } from "../model/traits.js";
import { isModifier, keepsTypedAtOnce, layersOf, unwrap } from "../model/unwrap.js";
import { nullableNode } from "../modifiers/nullable.js";
import type { Nullable, Remarked } from "../modifiers/types.js";
import type { AnyCodec, AnyField, CodecMembers, Encodable, PresentInput } from "../types/codec.js";
import type { Json } from "../types/json.js";

/** The fields of a patch of an object. */
export type PatchFields<F extends FieldCodecs> = {
  [K in keyof F]: Remarked<
    "inline" extends F[K]["~marks"] ? PatchOf<F[K]> : Nullable<PatchOf<F[K]>>,
    Exclude<F[K]["~marks"], "default"> | "optional"
  >;
};

type WireObject<E> = Exclude<Extract<E, object>, readonly unknown[] | Blob>;

/** A merge patch of the wire value `E`. */
export type WirePatch<E> = E extends readonly unknown[] | Blob
  ? E
  : E extends object
    ? { [K in keyof E]?: WirePatch<E[K]> | null }
    : E;

/** The patch of a union, `custom` or `fromStandard`: a whole typed value, or a part of its JSON. */
export interface WirePatchCodec<C extends AnyField> extends CodecMembers {
  readonly "~typed": C["~typed"] | WirePatch<WireObject<C["~encoded"]>>;
  readonly "~encoded": WirePatch<C["~encoded"]>;
  readonly "~input": PresentInput<C> | WirePatch<WireObject<C["~encoded"]>>;
  readonly "~marks": never;
}

/** The codec that `patch` gives. */
export type PatchOf<C extends AnyField> = C extends {
  "~fields": infer F extends FieldCodecs;
  "~options": infer O;
}
  ? ObjectCodec<
      PatchFields<F>,
      O extends { rest: infer R extends AnyField } ? WithRest<O, Nullable<PatchOf<R>>> : O
    >
  : C extends { "~key": infer K extends KeyCodec; "~value": infer V extends AnyField }
    ? RecordCodec<K, Remarked<Nullable<PatchOf<V>>, never>>
    : C extends { "~nullable": infer Inner extends AnyField }
      ? Nullable<PatchOf<Inner>>
      : C extends
            | { "~marked": infer Inner extends AnyField }
            | { "~target": infer Inner extends AnyField }
            | { "~readonly": infer Inner extends AnyField }
        ? PatchOf<Inner>
        : C extends { "~left": infer A extends AnyField; "~right": infer B extends AnyField }
          ? IntersectionCodec<PatchOf<A>, PatchOf<B>>
          : C extends { "~branded": infer Inner extends AnyObjectCodec }
            ? PatchOf<Inner>
            : C extends {
                  "~mapKey": infer K extends AnyCodec;
                  "~mapValue": infer V extends AnyField;
                  "~options": infer O;
                }
              ? C["~encoded"] extends readonly unknown[]
                ? C
                : MapCodec<K, Remarked<Nullable<PatchOf<V>>, never>, O>
              : unknown extends C["~encoded"]
                ? C
                : Json extends C["~encoded"]
                  ? C
                  : [WireObject<C["~encoded"]>] extends [never]
                    ? C
                    : C extends Encodable
                      ? WirePatchCodec<C>
                      : C;

/**
 * The side on which a patch is merged into a value of this kind, or `undefined` if it replaces the
 * value. That is the typed side where the typed value has the same members as the wire object, so
 * that a typed patch can have them too.
 */
export function mergedOn(node: Node): "typed" | "wire" | undefined {
  switch (node.kind) {
    case "object":
    case "record":
    case "json":
    case "unknown":
      return "typed";
    case "convert":
      return node.conversion.Class ? "typed" : "wire";
    default:
      if (hasRole(node, "choice")) return "wire";
      node satisfies NodeAs<"scalar"> | Wrapper | NodeOf<"never" | "file" | "array" | "tuple">;
      return undefined;
  }
}

const hasAsyncRule = (node: Node): boolean =>
  node.kind === "rules" && node.steps.some((step) => (step.traits ?? 0) & ASYNC);

/**
 * Whether a patch merges into a value of this codec, and does not replace it. `applyPatch` is
 * synchronous, so a value that an async rule checks as a whole must be replaced as a whole. So must
 * one that merges on the wire, if it cannot be written.
 */
export function merges(codec: Node): boolean {
  const layers = layersOf(codec, isModifier);
  const node = layers.at(-1)!;
  if (node.kind === "record" && node.typed === "map") return !layers.some(hasAsyncRule);
  if (mergedOn(node) !== "wire") return !!mergedOn(node);
  return (
    !(traitsOf(codec) & (ASYNC | ONE_WAY)) && wireContainersOf([node], {}).containers.length > 0
  );
}

/** Whether `merges` would resolve a getter or `lazy`, which must wait for the first use. */
function needsDeferring(codec: Node): boolean {
  const node = unwrap(codec, keepsTypedAtOnce);
  return node.kind === "lazy" || (mergedOn(node) === "wire" && !!(node.traits & DEFERRED));
}

/**
 * An inline field must stay an object codec, so a conversion there is not made partial: it needs
 * all of its keys.
 */
function inlinePatch(codec: Node): Node {
  const isTyped = (): boolean => mergedOn(unwrap(codec, isModifier)) === "typed";
  const make = (): Node => (isTyped() ? patchNode(codec) : codec);
  return needsDeferring(codec) ? lazyNode(make) : make();
}

function patchOnWire(node: Node): Node {
  const parts = wireContainersOf([node], {}).containers.map((container) =>
    container.kind === "object" || container.kind === "record"
      ? patchNode(container)
      : recordNode(nodeOf(string, "patch"), container, "object"),
  );
  return wirePatchNode(node, parts);
}

function loosen(node: Node): Node {
  if (node.kind === "object") {
    const { rest } = node.settings;
    return mapFields(
      node,
      (codec, marks) =>
        optionalField(marks.inline ? inlinePatch(codec) : nullableNode(patchNode(codec)), marks),
      rest && nullableNode(patchNode(rest)),
    );
  }
  if (!merges(node)) return node;
  switch (node.kind) {
    case "record":
      return skippingLike(
        node,
        recordNode(node.key, nullableNode(patchNode(node.value)), node.typed, node.fromTyped),
      );
    case "convert":
      return node.conversion.Class ? patchNode(node.base) : patchOnWire(node);
    case "union":
    case "tagged":
      return patchOnWire(node);
    case "rules":
      // Rules on the whole value are left to `applyPatch`, which cannot run async ones.
      if (hasAsyncRule(node)) {
        throw new DefinitionError("patch: a refineAsync rule on a whole object cannot be kept");
      }
      return patchNode(node.inner);
    case "fallback":
      return patchNode(node.inner);
    case "annotated":
      return node.message?.around(patchNode(node.inner)) ?? patchNode(node.inner);
    case "lazy":
    case "nullable":
    case "secret":
    case "field":
      return mapChildren(node, patchNode);
    default:
      node satisfies NodeAs<"scalar" | "opaque" | "quoting"> | NodeOf<"array" | "tuple">;
      return node;
  }
}

export const patchNode: (node: Node) => Node = /*#__PURE__*/ remembered((node) =>
  needsDeferring(node) ? lazyNode(() => loosen(node)) : loosen(node),
);

/**
 * The codec for a merge patch (RFC 7396): every field, at any depth of objects, may be
 * absent or `null`, and no default is filled. Hand what it decodes to `applyPatch`.
 *
 * @example
 * const User = t.object({ name: t.string, bio: t.optional(t.string) });
 * t.parseOrThrow(t.patch(User), '{"bio":null}'); // => { bio: null }
 */
export function patch<C extends AnyCodec>(codec: C): PatchOf<C> {
  return asCodec(patchNode(childOf(codec, "patch")));
}
