export { json, unknown } from "./codecs/any-json.js";
export { any, instanceOf } from "./codecs/any.js";
export { array, type ArrayCodec } from "./codecs/array.js";
export { asString, type QuotedCodec } from "./codecs/as-string.js";
export { bigint, int64, uint64 } from "./codecs/bigint.js";
export { classOf, type ClassCodec } from "./codecs/class-of.js";
export { custom, type Converter } from "./codecs/custom.js";
export { decimal, type DecimalCodec } from "./codecs/decimal.js";
export { enumOf, enumWithDefault, literal } from "./codecs/enum.js";
export type { EnumOptions, LiteralCodec } from "./codecs/enum.js";
export { int } from "./codecs/int.js";
export { lazy, type LazyCodec } from "./codecs/lazy.js";
export { number } from "./codecs/number.js";
export { object } from "./codecs/object/object.js";
export type { FieldCodecs, ObjectCodec, ObjectOptions } from "./codecs/object/types.js";
export { boolean, never, string } from "./codecs/primitives.js";
export { record, type RecordCodec } from "./codecs/record.js";
export {
  templateLiteral,
  type Template,
  type TemplatePart,
} from "./codecs/template/template-literal.js";
export { tuple, type TupleCodec } from "./codecs/tuple.js";
export { orUnknown, type Unlisted } from "./codecs/union/or-unknown.js";
export type { VersionedCodec, VersionOptions } from "./codecs/versioned/types.js";
export { asVersion, nextVersion, versioned } from "./codecs/versioned/versioned.js";
export { tagged, type TaggedCodec } from "./codecs/union/tagged.js";
export type { UnionCodec } from "./codecs/union/types.js";
export { firstOf, union } from "./codecs/union/union.js";
export { bytes } from "./codecs/bytes.js";
export { date, epochMillis, epochSeconds } from "./codecs/date.js";
export { file } from "./codecs/file.js";
export { map, type MapCodec, type MapOptions } from "./codecs/map.js";
export { set, type SetCodec } from "./codecs/set.js";
export { fromStandard } from "./codecs/standard/from-standard.js";
export { pipe, preprocess } from "./codecs/one-way/pipe.js";
export { transform } from "./codecs/one-way/transform.js";
export { transformAsync } from "./codecs/one-way/transform-async.js";
export type { Piped, Preprocessed, Transformed } from "./codecs/one-way/types.js";
export { url } from "./codecs/url.js";

export { cidr, e164, email, hostname, ipv4, ipv6 } from "./rules/formats/addresses.js";
export { mac, uri, webEmail, webUrl } from "./rules/formats/addresses.js";
export { base64, hex, jwt } from "./rules/formats/encodings.js";
export { cuid2, nanoid, semver, slug, ulid, uuid } from "./rules/formats/identifiers.js";
export { mimeType } from "./rules/formats/mime-type.js";
export { endsWith, includes, pattern, startsWith } from "./rules/formats/text.js";
export { isoDate, isoDateTime, isoDuration, isoTime } from "./rules/formats/times.js";
export type { IsoTimeOptions } from "./rules/formats/times.js";
export { defineRule, type RuleOptions } from "./rules/define-rule.js";
export { length, maxLength, minLength, type Sized } from "./rules/length.js";
export { multipleOf } from "./rules/multiple-of.js";
export { gt, lt, max, min, type RangeRule } from "./rules/range.js";
export { refine } from "./rules/refine.js";
export { refineAsync } from "./rules/refine-async.js";
export type { RefineOptions } from "./rules/refinement.js";
export { lowercase, normalize, trim, uppercase } from "./rules/tidy.js";
export { unique } from "./rules/unique.js";
export { warn } from "./rules/warn.js";

export { brand, describe } from "./modifiers/describe.js";
export { fallback } from "./modifiers/fallback.js";
export { inline } from "./modifiers/inline.js";
export { nullable, nullish } from "./modifiers/nullable.js";
export { optional } from "./modifiers/optional.js";
export { readonly, type ReadonlyCodec } from "./modifiers/readonly.js";
export { rename } from "./modifiers/rename.js";
export { secret } from "./modifiers/secret.js";
export { skipInvalid } from "./modifiers/skip-invalid.js";
export type { Brand, Branded, Marked, Nullable, Remarked } from "./modifiers/types.js";
export { visibleIn } from "./modifiers/visible-in.js";
export { withDefault } from "./modifiers/with-default.js";
export { withMessage, type MessagesByCode } from "./modifiers/with-message.js";

export { clean, cleanAsync, cleanOrThrow } from "./operations/clean.js";
export { decode, decodeAsync, decodeOrThrow } from "./operations/decode.js";
export { encode } from "./operations/encode.js";
export { decoder, encoder, validator } from "./operations/standard.js";
export { assert, is, validate } from "./operations/validate.js";
export { decodeEnv } from "./entries/env.js";
export { decodeForm, decodeFormAsync, encodeForm } from "./entries/form.js";
export { decodeQuery, encodeQuery } from "./entries/query.js";

export { CodecError } from "./issues/codec-error.js";
export { fieldErrors } from "./issues/field-errors.js";
export { formatPath } from "./issues/format-path.js";
export { isBuiltInIssue, type BuiltInIssue } from "./issues/built-in.js";
export type { Locale, LocaleWords, PluralForms } from "./issues/locale.js";
export type { IssueParams, MessageKey } from "./issues/params.js";
export type { Issue, IssueCode, Location, Message, PathKey, Result } from "./issues/issue.js";

export type { CallbackOptions } from "./model/callback-id.js";
export type { EncodeOptions, Options } from "./model/options.js";
export type {
  AnyCodec,
  AnyField,
  Codec,
  Encodable,
  Encoded,
  Field,
  Infer,
  Input,
  Rule,
  RuleAlsoFor,
} from "./types/codec.js";
export type { Ctx } from "./types/ctx.js";
export type { Description } from "./types/description.js";
export type { OptionsOf } from "./types/options.js";
export type { Json } from "./types/json.js";
export type { Naming } from "./types/naming.js";
export type { StandardProps, StandardResult, StandardSchema } from "./types/standard.js";

export { applyPatch } from "./derive/apply-patch.js";
export { decodeInto } from "./derive/decode-into.js";
export { override, type Overridden } from "./derive/override.js";
export {
  patch,
  type PatchFields,
  type PatchOf,
  type WirePatch,
  type WirePatchCodec,
} from "./derive/patch.js";
export { fieldsOf, valuesOf } from "./derive/parts-of.js";
export { partial, required, type PartialFields, type RequiredFields } from "./derive/presence.js";
export {
  extend,
  type AddedFields,
  type ExtendedOptions,
  type OwnKeyOptions,
} from "./derive/extend.js";
export { intersection } from "./derive/intersection/intersection.js";
export type { BothFields, IntersectionCodec, IntersectionOf } from "./derive/intersection/types.js";
export type { SomeFields } from "./derive/presence.js";
export { omit, pick } from "./derive/select.js";
export type { NamedFields } from "./derive/wire-names.js";
export type { AnyObjectCodec } from "./derive/types.js";
export { view } from "./derive/view.js";
export type { ViewFields, ViewOf, ViewOfEach } from "./derive/view-types.js";
export { codecFor } from "./types/codec-for.js";

// The declarations of a user's generic function name these, so an entry has to export them.
export type { ObjectEncoded, ObjectInput, ObjectTyped } from "./codecs/object/types.js";
export type { WithTag } from "./codecs/union/tagged.js";
export type { MayBeAbsent, PresentInput, StaysAbsent } from "./types/codec.js";
export type { Matching } from "./types/codec-for.js";
export type { Named } from "./types/naming.js";
