// What the other packages need, beside the public names. None of it is promised to users.
// Each name is listed, and `internal.test.ts` fails for one that no other package uses.
export * from "./index.js";

// Reading a codec: its nodes, and the ways through them.
export { wireKeysOf } from "./codecs/object/resolve-layout.js";
export { followTags, isSwitch } from "./codecs/union/follow-tags.js";
export { nearestClass } from "./codecs/union/nearest-class.js";
export { unknownTagKey } from "./codecs/union/unknown-tag.js";
export { type ConversionName, type TypedSide } from "./model/conversions.js";
export { fieldsOn, partAt } from "./model/find-field.js";
export { hasRole, type NodeAs, type Wrapper } from "./model/kinds.js";
export type { Default, Fields, Layout, Marks, ResolvedField } from "./model/layout.js";
export {
  FAILED,
  type AnnotatedNode,
  type ArrayNode,
  type BigintNode,
  type Choice,
  type Conversion,
  type ConvertNode,
  type Direction,
  type EnumNode,
  type FallbackNode,
  type FieldNode,
  type Kind,
  type LazyNode,
  type LeafNode,
  type Node,
  type NodeOf,
  type NullableNode,
  type ObjectNode,
  type QuotedNode,
  type RecordNode,
  type RulesNode,
  type Scalar,
  type SecretNode,
  type TaggedNode,
  type TagSwitch,
  type Transform,
  type TupleNode,
  type UnionNode,
  type Version,
} from "./model/node.js";
export type { RuleName } from "./model/rule-names.js";
export type { RuleDefinition, Step } from "./model/step.js";
export { writerOf } from "./model/writer-of.js";
export { traitsOf } from "./model/traits-of.js";
export { ASYNC, CALLBACK, DEFAULTS, DEFERRED, ONE_WAY, SECRET } from "./model/traits.js";
export {
  innerOf,
  keepsTyped,
  keepsTypedAtOnce,
  keepsWire,
  layersOf,
  objectUnder,
  unwrap,
} from "./model/unwrap.js";
export {
  childrenOf,
  MOST_NODES,
  search,
  walk,
  walkAlternatives,
  type Visit,
} from "./model/walk.js";
export {
  ANY_JSON,
  ARRAY,
  BOOLEAN,
  NULL,
  NUMBER,
  OBJECT,
  OTHER,
  STRING,
  wireTypeOf,
  wireTypes,
} from "./model/wire-types.js";
export { isCheckedAtOnce } from "./modifiers/given-value.js";
export { definitionOf } from "./rules/define-rule.js";
export { RuleKindError, typedLeaves } from "./rules/typed-side.js";
export type { Flat } from "./types/codec.js";

// Making a codec.
export { isBeyondJson, takesAsTyped, typedReadersOf } from "./model/typed-input.js";
export { checkEarly } from "./model/early-check.js";
export { jsonNode } from "./codecs/any-json.js";
export { arrayNode } from "./codecs/array.js";
export { readingMode, undeclaredKey } from "./codecs/object/undeclared.js";
export { warningRule } from "./rules/warn.js";
export { startRunWithoutWaiting } from "./model/run-control.js";
export { convertNode } from "./codecs/convert.js";
export { defaultedEnumNode, enumNode } from "./codecs/enum.js";
export { lazyNode, resolveDeferred } from "./codecs/lazy.js";
export { missingKey } from "./codecs/object/missing-key.js";
export { objectNode } from "./codecs/object/object.js";
export { pipeNode } from "./codecs/one-way/pipe.js";
export { isStepDefault, oneWayNode, stepDefault } from "./codecs/one-way/step.js";
export { transformNode } from "./codecs/one-way/transform.js";
export { WAITING } from "./codecs/standard/replay.js";
export { transformAsyncNode } from "./codecs/one-way/transform-async.js";
export { recordNode } from "./codecs/record.js";
export { tupleNode } from "./codecs/tuple.js";
export { taggedNode } from "./codecs/union/tagged.js";
export { unionNode } from "./codecs/union/union.js";
export { versionedNode } from "./codecs/versioned/chain.js";
export { mapChildren } from "./derive/rebuild.js";
export {
  CALL_OPTIONS,
  checkCallOptions,
  checkOptions,
  checkUnknownKeys,
} from "./model/check-options.js";
export { reshape } from "./derive/reshape.js";
export { asCodec, childOf, define, nodeOf } from "./model/define.js";
export { fieldNode, mark, modify } from "./model/field.js";
export { withRules } from "./model/rules.js";
export { standardProps } from "./model/standard-props.js";
export { annotatedNode } from "./modifiers/describe.js";
export { fallbackNode } from "./modifiers/fallback.js";
export { nullableNode } from "./modifiers/nullable.js";
export { makeRule } from "./rules/rule.js";

// Running a codec.
export { answerFor } from "./codecs/standard/replay.js";
export { attempt, conclude, concludeAsync, decodeNode, requireSync } from "./model/call.js";
export { failWith, runCallback } from "./model/callback.js";
export { DefinitionError, signalOf } from "./model/definition-error.js";
export { limitDigits, limitSize } from "./model/digit-limit.js";
export {
  fastCodeOf,
  setDefaultFastCode,
  type Embedding,
  type FastCode,
  type JobName,
  type Tier,
} from "./model/fast-code.js";
export { detachedFork } from "./model/forks.js";
export { DEFAULT_MAX_ISSUES } from "./model/options.js";
export { partOf } from "./model/parts.js";
export {
  addIssue,
  concludeWith,
  encodeForText,
  encodeMember,
  encodeTrusted,
  isWaiting,
  replaceIssues,
  reportBelow,
  startAsyncRun,
  startRun,
  swapSideTable,
} from "./model/run-control.js";
export { Abort, type Run } from "./model/run.js";
export { remembered } from "./model/remembered.js";
export { SideTable } from "./model/side-table.js";
export { abandonRun, isSpoiled, moveRun, speculativeRun } from "./model/speculation.js";
export { isHidden, issueAt } from "./model/word.js";

// The English for issues, and what it is made from.
export { schemaRefused } from "./issues/catalogue/callbacks.js";
export { alternativeOf, noMember } from "./issues/catalogue/choices.js";
export { leapSecond, outsideYears } from "./issues/catalogue/dates.js";
export {
  brokenEscape,
  brokenMultipart,
  headerCharacter,
  headerSpace,
  jsonForForm,
  longPartHeaders,
  lostPathParameter,
  splitPathParameter,
  noBody,
  otherRoute,
  skippedEvents,
  valueRefused,
  wrongCharset,
} from "./issues/catalogue/http.js";
export {
  absentDependent,
  extraItem,
  fitsNot,
  fitsSeveral,
  unlistedInSchema,
  wrongContainsCount,
  wrongSchemaFormat,
  wrongSchemaType,
} from "./issues/catalogue/json-schema.js";
export { absentKey, repeatedItem, unknownKey } from "./issues/catalogue/keys.js";
export { outputTooLarge } from "./issues/catalogue/limits.js";
export { either } from "./issues/catalogue/phrases.js";
export {
  finerThanNanoseconds,
  notZonedDateTime,
  otherCalendar,
  unheldDuration,
  unknownZone,
  wrongTimeInZone,
} from "./issues/catalogue/temporal.js";
export {
  absentOnRoute,
  notReadBack,
  notText,
  STREAM_PATH,
  unreadableString,
  unreadableText,
  withoutSyntaxAdvice,
  wrongTypeOnRoute,
} from "./issues/catalogue/text.js";
export {
  A_CHUNK,
  A_CUSTOM_VALUE,
  A_NUMBER,
  A_STRING_OF_JSON,
  A_VALUE,
  AN_ARRAY,
  AN_INTEGER,
  AN_OBJECT,
  anInstanceOf,
  wrongType,
} from "./issues/catalogue/types.js";
export { valueOrThrow } from "./issues/codec-error.js";
export { describeValue, quote } from "./issues/describe-value.js";
export { reportsThrow } from "./issues/reports-throw.js";
export { withoutBigints } from "./issues/without-bigints.js";
export type {
  FormatName,
  FormatOptions,
  MultipartFault,
  SchemaFormatName,
  TimeStyle,
} from "./issues/params.js";
export {
  withHint,
  type BuiltInReport,
  type Draft,
  type ExpectedType,
  type Report,
} from "./issues/draft.js";
export { isStackOverflow } from "./issues/stack-overflow.js";

// Queries and forms.
export { impliedBy } from "./entries/absence.js";
export { decodeEntries, decodeEntriesAsync } from "./entries/decode-entries.js";
export { encodeEntries } from "./entries/encode-entries.js";
export { splitQuery } from "./entries/split-query.js";
export { FORM_STYLE, QUERY_STYLE, type Style } from "./entries/style.js";

// Plain values, and the formats of strings.
export { fromBase64, toBase64 } from "./formats/base64.js";
export { canonicalWire, repeatsIn } from "./formats/canonical.js";
export { countCodePoints } from "./formats/code-points.js";
export {
  FIRST_INSTANT,
  isIsoDate,
  isIsoDateTime,
  LAST_INSTANT,
  parseInstant,
  toRfc3339,
} from "./formats/date-time.js";
export { compareDecimals, isNumeric } from "./formats/decimals.js";
export { isAmongTypes } from "./formats/media-type.js";
export { dateTimeSource, timeSource } from "./formats/time-styles.js";
export { isUri } from "./formats/uri.js";
export { isUuid } from "./formats/uuid.js";
export { JSON_NUMBER, PLAIN_DIGITS, scaled } from "./values/digits.js";
export { inOrder } from "./values/key-order.js";
export {
  classNameOf,
  getField,
  getOwn,
  isObject,
  isPlainObject,
  setOwn,
} from "./values/objects.js";
export { once } from "./values/once.js";
export { DELIMITERS, parameterStyleOf, type ParameterStyle } from "./entries/style.js";
export { expectationOf, type Expectation } from "./entries/expectation.js";
