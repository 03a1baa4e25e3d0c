import type { Marked } from "./types.js";
import { checkOptions } from "../model/check-options.js";
import { asCodec, nodeOf } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import { mark } from "../model/field.js";
import type { AnyField } from "../types/codec.js";
import type { Ctx } from "../types/ctx.js";

/** Options for `visibleIn`. */
export interface VisibleInOptions<T> {
  /** In other views the field stays, and this is written in place of its value. */
  readonly mask: (value: T, ctx: Ctx) => T;
}

/**
 * Marks a field for `view`: in any view but these, it is gone. The codec itself still has it.
 *
 * @example
 * const Room = t.object({ name: t.string, code: t.visibleIn(["staff"], t.string) });
 * t.encode(t.view(Room, "staff"), { name: "Attic", code: "4711" }); // => { name: "Attic", code: "4711" }
 */
export function visibleIn<const V extends string, C extends AnyField>(
  views: readonly V[] | V,
  codec: C,
): Marked<C, { views: V; masked: false }>;
/** Marks a field for `view`: in any view but these, it is written masked. */
export function visibleIn<const V extends string, C extends AnyField>(
  views: readonly V[] | V,
  codec: C,
  options: VisibleInOptions<C["~typed"]>,
): Marked<C, { views: V; masked: true }>;
export function visibleIn(
  views: readonly string[] | string,
  codec: AnyField,
  options?: Partial<VisibleInOptions<unknown>>,
): AnyField {
  checkOptions(options, ["mask"]);
  const names = [views].flat();
  if (!names.every((name) => typeof name === "string")) {
    throw new DefinitionError("visibleIn: expected the names of views, and then the codec");
  }
  const node = nodeOf(codec, "visibleIn");
  if (node.kind === "field" && node.marks.views) {
    throw new DefinitionError(
      "visibleIn: the field is marked already; list all its views in one call",
    );
  }
  return asCodec(
    mark(node, "visibleIn", {
      views: names,
      ...(options?.mask && { mask: options.mask, maskFor: node }),
    }),
  );
}
