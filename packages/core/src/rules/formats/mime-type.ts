import { formatRule } from "./format-rule.js";
import { isBlob } from "../../codecs/file.js";
import { isAmongTypes, isMediaRange, isMediaType } from "../../formats/media-type.js";
import { mimeTypeFormat, wrongFileType, wrongFormat } from "../../issues/catalogue/formats.js";
import type { Message } from "../../issues/issue.js";
import { DefinitionError } from "../../model/definition-error.js";
import type { Rule } from "../../types/codec.js";
import { makeRule, messageOf, pureCheck } from "../rule.js";
import { requireLeaves, typedLeaves } from "../typed-side.js";

function listedTypesRule(given: readonly unknown[], ownMessage: unknown): Rule<never> {
  if (!given.length || !given.every((one) => typeof one === "string" && isMediaRange(one)))
    throw new DefinitionError('mimeType: expected a list such as ["application/pdf", "image/*"]');
  const types = Object.freeze(given.map((one) => String(one).toLowerCase()));
  const message = messageOf("mimeType", ownMessage);
  const matches = (text: string): boolean => isMediaType(text) && isAmongTypes(text, types);
  return makeRule("mimeType", { types }, (codec) => {
    requireLeaves("mimeType", typedLeaves(codec, false), ["string", "file"], "strings and files");
    const check = pureCheck(
      (value) =>
        typeof value === "string"
          ? matches(value)
          : isBlob(value) && isAmongTypes(value.type, types),
      (value) =>
        isBlob(value) ? wrongFileType(types, value) : wrongFormat(mimeTypeFormat(types), value),
      message,
    );
    return { ...check, matches };
  });
}

/**
 * A `file` of one of these types, or a string that names one. Parameters and letter case do not
 * count. A file's type is what its sender says, and its bytes are not read.
 *
 * @example
 * t.file.with(t.mimeType(["image/*", "application/pdf"]));
 */
export function mimeType(types: readonly string[], message?: Message): Rule<string | File | null>;
/** A string that names any media type, perhaps with parameters: `text/html; charset=utf-8`. */
export function mimeType(message?: Message): Rule<string | null>;
export function mimeType(first?: readonly string[] | Message, second?: Message): Rule<never> {
  if (Array.isArray(first)) return listedTypesRule(first, second);
  // Otherwise this would be taken for a message, and any type would pass.
  if (typeof first === "string" && isMediaRange(first))
    throw new DefinitionError(`mimeType: expected the types in a list, as ["${first}"]`);
  return formatRule(mimeTypeFormat(), isMediaType, first);
}
