import { decodeEntries, decodeEntriesAsync } from "./decode-entries.js";
import { encodeEntries } from "./encode-entries.js";
import { hasMethods, refuseInput } from "./refuse-input.js";
import { FORM_STYLE } from "./style.js";
import { A_FORM, wrongType } from "../issues/catalogue/types.js";
import { valueOrThrow } from "../issues/codec-error.js";
import type { Result } from "../issues/issue.js";
import { checkCallOptions } from "../model/check-options.js";
import { nodeOf } from "../model/define.js";
import type { Node } from "../model/node.js";
import type { EncodeOptions, Options } from "../model/options.js";
import { writerOf } from "../model/writer-of.js";
import type { AnyField, Encodable, Infer, Input } from "../types/codec.js";

const isForm = (value: unknown): boolean => hasMethods(value, "getAll", "append");

function noForm<T>(node: Node, value: unknown, options?: Options): Result<T> {
  return refuseInput(node, wrongType(A_FORM, value), options);
}

/**
 * Decodes a form as `decodeQuery` does a query, and as browsers send it: a ticked box is "on", an
 * unticked one is absent, and a file input that was left empty is absent.
 *
 * @example
 * const form = new FormData();
 * form.set("age", "36");
 * t.decodeForm(t.object({ age: t.int, news: t.boolean }), form);
 * // => { ok: true, value: { age: 36, news: false } }
 */
export function decodeForm<C extends AnyField>(
  codec: C,
  form: FormData | URLSearchParams,
  options?: Options,
): Result<Infer<C>> {
  checkCallOptions(options);
  const node = nodeOf(codec, "decodeForm");
  return isForm(form)
    ? decodeEntries(node, form, FORM_STYLE, options)
    : noForm(node, form, options);
}

/** As `decodeForm`. It also reads parts that hold JSON, and waits for `refineAsync` rules. */
export async function decodeFormAsync<C extends AnyField>(
  codec: C,
  form: FormData | URLSearchParams,
  options?: Options,
): Promise<Result<Infer<C>>> {
  checkCallOptions(options);
  const node = nodeOf(codec, "decodeFormAsync");
  return isForm(form)
    ? decodeEntriesAsync(node, form, FORM_STYLE, options)
    : noForm(node, form, options);
}

/**
 * Writes a form. Throws a `CodecError` where the value does not fit, or would not read back.
 *
 * @example
 * t.encodeForm(t.object({ age: t.int }), { age: 36 }).get("age"); // => "36"
 */
export function encodeForm<C extends Encodable>(
  codec: C,
  value: Input<C>,
  options?: EncodeOptions,
): FormData {
  checkCallOptions(options);
  const pairs = valueOrThrow(
    encodeEntries(writerOf(codec, "encodeForm"), value, FORM_STYLE, options),
  );
  const form = new FormData();
  for (const [key, entry] of pairs) form.append(key, entry);
  return form;
}
