// The sentence for each message key. Many keys share one, since a person in front of a form cannot act
// on the difference. A new key needs a line here, and new words only if no sentence fits it.
import type { IssueParams, MessageKey } from "@twoway/core/internal";
import type { Argument, Entry, FileKind, Sentence } from "./sentence.js";

/** All keys of these codes get one sentence. */
const BY_CODE = {
  syntax: "unreadable",
  cycle: "unreadable",
  limit: "tooLarge",
  custom: "invalid",
  duplicate_key: "repeatedField",
  unknown_key: "unexpected",
  precision: "tooManyDigits",
} as const satisfies Record<string, Entry>;

type OwnKey = Exclude<MessageKey, `${keyof typeof BY_CODE}.${string}`>;

/** A sentence with nothing to fill in, a whole sentence, or a function that makes one. */
type Choice<Params> = Entry | Sentence | ((params: Params) => Sentence);

/** A longer list is no help beside a control that shows the options. */
const MOST_LISTED = 5;

const FILE_KINDS: Readonly<Record<string, FileKind>> = {
  "image/*": "images",
  "audio/*": "audio",
  "video/*": "video",
};

/** The usual name of a media type, where its subtype does not say it. */
const FILE_NAMES: Readonly<Record<string, string>> = {
  "text/plain": "TXT",
  "audio/mpeg": "MP3",
  "video/quicktime": "MOV",
  "application/msword": "DOC",
  "application/vnd.ms-excel": "XLS",
  "application/vnd.openxmlformats-officedocument.wordprocessingml.document": "DOCX",
  "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": "XLSX",
  "application/vnd.openxmlformats-officedocument.presentationml.presentation": "PPTX",
};

const LENGTHS = {
  minLength: ["minCharacters", "minItems", "minSize"],
  maxLength: ["maxCharacters", "maxItems", "maxSize"],
  length: ["characters", "items", "size"],
} as const;

const numeric = (bound: number | string): Argument =>
  typeof bound === "number" ? bound : { digits: bound };

function listed({ values }: { readonly values: readonly unknown[] }): Sentence {
  const shown = [...new Set(values)].filter((value) => value !== null && value !== "");
  if (shown.length === 1 && shown[0] === true) return ["tick"];
  if (!shown.length || shown.some((value) => !/string|number/.test(typeof value)))
    return ["invalid"];
  const anyOf = shown.map((value) =>
    typeof value === "string" ? { quoted: value } : String(value),
  );
  if (shown.length > MOST_LISTED) return ["unlisted"];
  return shown.length > 1 ? ["oneOf", { anyOf }] : ["exactly", { anyOf }];
}

function noMember({ members }: IssueParams<"union.noMember">): Sentence {
  const lists = members.flatMap((member) => ("values" in member ? [member.values] : []));
  if (lists.length === members.length) return listed({ values: lists.flat() });
  // `union([number, literal("")])` asks for a number.
  const open = members.filter((member) => !("values" in member));
  return open.length === 1 ? sentenceFor(open[0]!) : ["invalid"];
}

function schemaType({ types }: IssueParams<"type.schema">): Sentence {
  const [type, other] = types.filter((name) => name !== "null");
  if (!other && (type === "number" || type === "integer")) return [type];
  return [
    other ? "invalid" : type === "string" ? "text" : type === "boolean" ? "yesOrNo" : "invalid",
  ];
}

const numberBound = (params: IssueParams<`range.${"min" | "max" | "gt" | "lt"}`>): Sentence => [
  params.rule,
  numeric(params.bound),
];

const dateBound = (params: IssueParams<`range.${"min" | "max" | "gt" | "lt"}Date`>): Sentence => [
  `${params.rule}Date`,
  { date: params.bound },
];

/** The bound is a wire value of the user's own type, so only its spelling says what it is. */
function customBound({
  rule,
  bound,
}: IssueParams<`range.${"min" | "max" | "gt" | "lt"}Custom`>): Sentence {
  if (bound === undefined) return ["outOfRange"];
  if (/^-?\d+(?:\.\d+)?$/.test(bound)) return [rule, { digits: bound }];
  const isDay = /^\d{4}-\d\d-\d\d$/.test(bound) && !Number.isNaN(Date.parse(bound));
  return isDay ? [`${rule}Date`, { date: bound }] : [rule, bound];
}

function length({ rule, bound, unit }: IssueParams<`length.${keyof typeof LENGTHS}`>): Sentence {
  const [characters, items, size] = LENGTHS[rule];
  return unit === "byte"
    ? [size, { bytes: bound }]
    : [unit === "character" ? characters : items, bound];
}

/** A day or a time that does not exist is spelled well, so an example would not help. */
const calendar =
  (entry: Entry, usual: string) =>
  ({ hint, example = usual }: { readonly hint?: string; readonly example?: string }): Sentence =>
    hint === "noSuchDay" || hint === "noSuchTime" ? [hint] : [entry, example];

function webUrl({ protocols }: IssueParams<"format.webUrl">): Sentence {
  if (protocols.includes("http") && protocols.includes("https")) return ["url"];
  const starts = protocols.map((name) => name + (/^(?:https?|wss?|ftp)$/.test(name) ? "://" : ":"));
  return ["urlProtocol", { anyOf: starts }];
}

function fileTypeName(type: string): Argument {
  const fileKind = FILE_KINDS[type];
  const subtype = /\/(\w+)(?:\+\w+)?$/.exec(type)?.[1];
  return fileKind ? { fileKind } : (FILE_NAMES[type] ?? subtype?.toUpperCase() ?? type);
}

const quotedText = ({
  rule,
  text,
}: IssueParams<`format.${"startsWith" | "endsWith" | "includes"}`>): Sentence => [
  rule,
  { quoted: text },
];

const SENTENCES: { readonly [Key in OwnKey]: Choice<IssueParams<Key>> } = {
  "type.string": "text",
  "type.boolean": "yesOrNo",
  "type.number": "number",
  "type.decimal": "number",
  "type.integer": "integer",
  "type.bigint": "integer",
  "type.digits": "integer",
  "type.date": "date",
  "type.invalidDate": "date",
  "type.url": "url",
  "type.file": "file",
  "type.present": "fill",
  "type.never": "unexpected",
  "type.unlisted": listed,
  "type.schema": schemaType,
  "type.object": "invalid",
  "type.array": "invalid",
  "type.json": "invalid",
  "type.bytes": "invalid",
  "type.set": "invalid",
  "type.map": "invalid",
  "type.class": "invalid",
  "type.custom": "invalid",
  "type.jsonString": "invalid",
  "type.wireObject": "invalid",
  "type.fileInJson": "invalid",
  "type.flat": "invalid",
  "type.query": "unreadable",
  "type.form": "unreadable",
  "type.environment": "unreadable",
  "type.text": "unreadable",
  "type.chunk": "unreadable",

  "missing.key": "fill",
  "missing.item": "fill",
  "missing.dependent": "fill",
  "missing.body": "unreadable",

  "value.unlisted": listed,
  "value.unlistedJson": "unlisted",
  "value.defaulted": "replaced",
  "value.repeated": "repeatedItem",
  "value.forbidden": "forbidden",
  "value.not": "forbidden",
  "value.unknownTag": "invalid",
  "value.unreadable": "invalid",
  "value.newerVersion": "unreadable",
  "value.calendar": "date",
  "value.timeZone": "invalid",
  "value.timeInZone": "noSuchTime",

  "union.noMember": noMember,
  "union.unclearTag": "invalid",
  "union.oneOf": "invalid",

  "range.min": numberBound,
  "range.max": numberBound,
  "range.gt": numberBound,
  "range.lt": numberBound,
  "range.minDate": dateBound,
  "range.maxDate": dateBound,
  "range.gtDate": dateBound,
  "range.ltDate": dateBound,
  "range.minCustom": customBound,
  "range.maxCustom": customBound,
  "range.gtCustom": customBound,
  "range.ltCustom": customBound,
  "range.multipleOf": ({ bound }) => ["multipleOf", numeric(bound)],
  "range.integer": ({ min, max }) => ["between", numeric(min), numeric(max)],
  "range.finite": "tooManyDigits",
  "range.year": "date",
  "range.duration": "outOfRange",
  "range.leapSecond": "noSuchTime",

  "length.minLength": length,
  "length.maxLength": length,
  "length.length": length,
  "length.minContains": "invalid",
  "length.maxContains": "invalid",
  "length.extraItem": "forbidden",

  "format.email": "email",
  "format.webEmail": "email",
  "format.uri": "url",
  "format.iri": "url",
  "format.uri-reference": "url",
  "format.iri-reference": "url",
  "format.url": "url",
  "format.webUrl": webUrl,
  "format.hostname": "hostname",
  "format.e164": "phone",
  "format.slug": "slug",
  "format.hex": "hex",
  "format.decimal": "number",
  "format.pattern": "pattern",
  "format.startsWith": quotedText,
  "format.endsWith": quotedText,
  "format.includes": quotedText,
  "format.fileType": ({ types }) => ["fileType", { anyOf: types.map(fileTypeName) }],
  "format.mimeType": ({ types }) => ["like", { anyOf: types ?? ["text/plain"] }],
  "format.isoDate": /*#__PURE__*/ calendar("dateLike", "2031-03-09"),
  "format.isoTime": /*#__PURE__*/ calendar("timeLike", "08:15:30Z"),
  "format.isoDateTime": /*#__PURE__*/ calendar("dateTimeLike", "2031-03-09T08:15:30Z"),
  "format.date": /*#__PURE__*/ calendar("dateTimeLike", "2031-03-09T08:15:30Z"),
  "format.isoDuration": ["like", "P1DT12H"],
  "format.ipv4": ["like", "192.0.2.1"],
  "format.ipv6": ["like", "2001:db8::1"],
  "format.cidr": ({ version }) => ["like", version === 6 ? "2001:db8::/32" : "192.0.2.0/24"],
  "format.mac": ["like", "00:00:5e:00:53:01"],
  "format.semver": ["like", "1.4.0"],
  "format.uuid": ({ version }) => ["format", version ? `UUIDv${version}` : "UUID"],
  "format.base64": ({ url }) => ["format", url ? "Base64url" : "Base64"],
  "format.bytes": ["format", "Base64"],
  "format.ulid": ["format", "ULID"],
  "format.nanoid": ["format", "Nano ID"],
  "format.cuid2": ["format", "Cuid2"],
  "format.jwt": ["format", "JWT"],
  "format.regex": ["format", "RegExp"],
  "format.uri-template": ["format", "URI Template"],
  "format.json-pointer": ["format", "JSON Pointer"],
  "format.relative-json-pointer": ["format", "Relative JSON Pointer"],
  "format.otherRoute": "forbidden",
  "format.pathParameter": "forbidden",
  "format.headerCharacter": "forbidden",
  "format.headerSpace": "forbidden",
};

/** A key that is not known, as from a later release, gets the plainest sentence. */
export function sentenceFor(params: IssueParams): Sentence {
  const { messageKey } = params;
  const choice =
    (SENTENCES[messageKey as OwnKey] as Choice<IssueParams> | undefined) ??
    (BY_CODE as Record<string, Entry>)[messageKey.split(".")[0]!] ??
    "invalid";
  return typeof choice === "function"
    ? choice(params)
    : typeof choice === "string"
      ? [choice]
      : choice;
}
