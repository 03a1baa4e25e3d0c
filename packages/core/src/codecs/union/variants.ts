// The kinds of object that a union's members accept, and the fields in them that could be tags.
import { fieldNamed, fieldsOn } from "../../model/find-field.js";
import type { NodeAs } from "../../model/kinds.js";
import type { Layout, ResolvedField } from "../../model/layout.js";
import type { Direction, FieldNode, Node, Scalar } from "../../model/node.js";
import { innerOf, unwrap, walkUnwrapped } from "../../model/unwrap.js";
import { OBJECT, wireTypes } from "../../model/wire-types.js";

/** A field that allows only listed values. */
export interface Tag {
  readonly path: readonly string[];
  readonly aliases: readonly string[];
  readonly values: readonly Scalar[];
  readonly mayBeAbsent: boolean;
  /** It is a `literal`, not an enum. */
  readonly literal: boolean;
}

/** One kind of object that a member accepts. A member that is itself a union has several. */
export interface Variant {
  readonly member: Node;
  /** Its fields, where they are known. */
  readonly layout: Layout | undefined;
  /** The member recognises its own typed values, so no tag can rule it out. */
  readonly recognisesValues: boolean;
}

/** How far into nested objects a tag is looked for. */
export const DEEPEST_TAG = 3;

export function variantsOf(member: Node, direction: Direction): Variant[] {
  const variants: Variant[] = [];
  const decoding = direction === "decode";
  function add(layout?: Layout, recognisesValues = false): void {
    variants.push({ member, layout, recognisesValues });
  }
  walkUnwrapped(member, (node) => {
    switch (node.kind) {
      case "object":
        return add(node.layout());
      case "tagged":
        return add(undefined, !decoding);
      case "convert":
        if (decoding || node.conversion.Class) break;
        return add(undefined, !!node.conversion.is);
      case "quoted":
        return !decoding && [node.inner];
      case "union":
        if (node.unknownTag !== undefined) add();
        return node.members;
      case "fallback":
        if (decoding) add();
        break;
      case "nullable":
        break;
      default:
        node satisfies NodeAs<"scalar" | "opaque" | "container" | "transparent"> | FieldNode;
        return wireTypes(node, direction) & OBJECT && add();
    }
    return [innerOf(node)];
  });
  return variants;
}

/**
 * The codecs that may accept a value, looking through unions. A `nullable` precedes its inner
 * codec.
 */
function alternativesOf(codec: Node): Node[] {
  // It is asked of every field of every member, and most need no walk.
  if (!codec.role && codec.kind !== "union") return [codec];
  const nodes = walkUnwrapped(codec, (node) =>
    node.kind === "union" ? node.members : node.kind === "nullable" && [node.inner],
  );
  return [...nodes].filter((node) => node.kind !== "union");
}

/** The values that a codec allows, where it lists them all. */
function listedValues(codec: Node, direction: Direction): Scalar[] | undefined {
  const values: Scalar[] = [];
  const decoding = direction === "decode";
  for (const node of alternativesOf(codec)) {
    if (node.kind === "nullable") values.push(null);
    else if (node.kind !== "enum") return undefined;
    else if (decoding && (node.ignoreCase || node.fallback !== undefined)) return undefined;
    else for (const { typed, wire } of node.entries) values.push(decoding ? wire : typed);
  }
  return values;
}

/**
 * Whether a field that is no tag still allows `value` explicitly, as `nullable` allows `null` and
 * `boolean` allows `true` and `false`.
 */
export function allowsExplicitly(
  layout: Layout | undefined,
  key: string,
  value: Scalar,
  direction: Direction,
): boolean {
  if (!layout || (value !== null && typeof value !== "boolean")) return false;
  const field = direction === "decode" ? fieldsOn(layout, key).at(-1) : fieldNamed(layout, key);
  const allows = (node: Node): unknown =>
    node.kind === (value === null ? "nullable" : "boolean") ||
    listedValues(node, direction)?.includes(value);
  return !!field && alternativesOf(field.codec).some(allows);
}

function nestedLayout(field: ResolvedField, direction: Direction): Layout | undefined {
  let node = unwrap(field.codec);
  if (node.kind === "convert" && (direction === "decode" || node.conversion.Class)) {
    node = unwrap(node.base);
  }
  return node.kind === "object" && !field.optional && !field.default ? node.layout() : undefined;
}

/** The possible tags of an object, by path, down to `depth` levels of wire objects. */
export function tagsOf(
  layout: Layout | undefined,
  direction: Direction,
  depth: number,
): Map<string, Tag> {
  const tags = new Map<string, Tag>();
  const decoding = direction === "decode";
  const visit = (
    fields: readonly ResolvedField[],
    above: readonly string[],
    left: number,
  ): void => {
    for (const field of fields) {
      const path = [...above, decoding ? field.wireName : field.name];
      const values = listedValues(field.codec, direction);
      if (values) {
        tags.set(JSON.stringify(path), {
          path,
          aliases: (decoding && field.marks.aliases?.names) || [],
          values: decoding && field.default?.onNull ? [...values, null] : values,
          mayBeAbsent: field.optional || !!field.default,
          literal: (unwrap(field.codec) as { literal?: boolean }).literal === true,
        });
      } else if (field.inline || left > 1) {
        const nested = nestedLayout(field, direction)?.fields ?? [];
        visit(nested, field.inline && decoding ? above : path, field.inline ? left : left - 1);
      }
    }
  };
  visit(layout?.fields ?? [], [], depth);
  return tags;
}
