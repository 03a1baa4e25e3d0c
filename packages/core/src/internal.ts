// What the other packages need, beside the public names. None of it is promised to users.
export * from "./index.js";

export * from "./model/call.js";
export * from "./model/callback.js";
export * from "./model/check-options.js";
export * from "./model/conversions.js";
export * from "./model/define.js";
export * from "./model/definition-error.js";
export * from "./model/digit-limit.js";
export * from "./model/fast-code.js";
export * from "./model/field.js";
export { fieldsOn, partAt } from "./model/find-field.js";
export * from "./model/forks.js";
export * from "./model/kinds.js";
export * from "./model/layout.js";
export * from "./model/node.js";
export * from "./model/options.js";
export * from "./model/parts.js";
export type { RuleName } from "./model/rule-names.js";
export * from "./model/rules.js";
export * from "./model/run-control.js";
export { Abort, type Run } from "./model/run.js";
export * from "./model/speculation.js";
export * from "./model/side-table.js";
export * from "./model/standard-props.js";
export * from "./model/step.js";
export * from "./model/traits.js";
export * from "./model/traits-of.js";
export * from "./model/unwrap.js";
export * from "./model/walk.js";
export * from "./model/wire-types.js";
export * from "./model/word.js";

export { alternativeOf, noMember } from "./issues/catalogue/choices.js";
export * from "./issues/catalogue/http.js";
export * from "./issues/catalogue/json-schema.js";
export { absentKey, repeatedItem, unknownKey } from "./issues/catalogue/keys.js";
export { outputTooLarge } from "./issues/catalogue/limits.js";
export { either } from "./issues/catalogue/phrases.js";
export * from "./issues/catalogue/text.js";
export {
  A_CHUNK,
  A_STRING_OF_JSON,
  A_VALUE,
  AN_ARRAY,
  AN_OBJECT,
  wrongType,
} from "./issues/catalogue/types.js";
export { valueOrThrow } from "./issues/codec-error.js";
export * from "./issues/describe-value.js";
export * from "./issues/draft.js";
export type { FormatName, MultipartFault, SchemaFormatName } from "./issues/params.js";
export * from "./issues/stack-overflow.js";

export { jsonNode } from "./codecs/any-json.js";
export { arrayNode } from "./codecs/array.js";
export { convertNode } from "./codecs/convert.js";
export { defaultedEnumNode, enumNode } from "./codecs/enum.js";
export { lazyNode } from "./codecs/lazy.js";
export { objectNode } from "./codecs/object/object.js";
export { wireKeysOf } from "./codecs/object/resolve-layout.js";
export { recordNode } from "./codecs/record.js";
export { tupleNode } from "./codecs/tuple.js";
export { followTags, isSwitch } from "./codecs/union/follow-tags.js";
export { nearestClass } from "./codecs/union/nearest-class.js";
export { taggedNode } from "./codecs/union/tagged.js";
export { unionNode } from "./codecs/union/union.js";
export { unknownTagKey } from "./codecs/union/unknown-tag.js";
export { annotatedNode } from "./modifiers/describe.js";
export { isCheckedAtOnce } from "./modifiers/given-value.js";
export { nullableNode } from "./modifiers/nullable.js";

export type { CodecMembers, Flat } from "./types/codec.js";
export * from "./values/digits.js";
export * from "./values/key-order.js";
export * from "./values/objects.js";
export * from "./values/once.js";
export { detach } from "./values/strings.js";

export * from "./formats/base64.js";
export * from "./formats/canonical.js";
export * from "./formats/code-points.js";
export * from "./formats/date-time.js";
export * from "./formats/decimals.js";
export * from "./formats/network.js";
export * from "./formats/uri.js";
export * from "./formats/uuid.js";
export { definitionOf } from "./rules/define-rule.js";
export { RuleKindError, typedLeaves } from "./rules/typed-side.js";
export * from "./derive/rebuild.js";
export { impliedValue } from "./entries/absence.js";
export { expectationOf } from "./entries/expectation.js";
export { decodeEntries, decodeEntriesAsync } from "./entries/decode-entries.js";
export { encodeEntries } from "./entries/encode-entries.js";
export { splitQuery } from "./entries/split-query.js";
export * from "./entries/style.js";
