// Chooses, among the media types of a request or a reply, those that a route uses.
import * as t from "@twoway/core/internal";
import type { Node } from "@twoway/core/internal";
import { EVENT_STREAM, isJsonType, MULTIPART, URL_ENCODED } from "@twoway/http/internal";
import type { Content, Operation, Parameter } from "./model.js";
import type { BodyPlan, CodecAt, Side } from "./plan.js";

/** One way to call an operation. `mediaType` is set where a header has to name it. */
export interface Variant<T> {
  readonly suffix: string;
  readonly plan: T;
  readonly mediaType?: string | undefined;
}

const NONE: BodyPlan = { format: "none" };
const JSON_TYPE = "application/json";

const isForm = ({ mediaType }: Content): boolean =>
  mediaType === MULTIPART || mediaType === URL_ENCODED;

const isEvents = ({ mediaType, schemas }: Content): boolean =>
  mediaType === EVENT_STREAM && schemas.length > 0;

function codecOf({ schemas }: Content, side: Side, codecAt: CodecAt): Node {
  const codecs = [...new Set(schemas.map((schema) => codecAt(schema, side)))];
  return codecs.length > 1 ? t.unionNode(codecs) : (codecs[0] ?? t.jsonNode);
}

/**
 * The content that is read as JSON. Some tools write a range where they mean JSON, and some list
 * JSON beside the types of a download.
 */
function jsonAmong(
  contents: readonly Content[],
  side: Side,
  codecAt: CodecAt,
): Content | undefined {
  const hasStructure = (content: Content): boolean =>
    content.schemas.length > 0 &&
    t.wireTypes(codecOf(content, side, codecAt), "decode") !== t.STRING;
  const isAlone = contents.every(({ mediaType }) => isJsonType(mediaType));
  const candidates = contents.filter((content) =>
    isJsonType(content.mediaType)
      ? isAlone || hasStructure(content)
      : /^(\*|application)\/\*$/.test(content.mediaType) && hasStructure(content),
  );
  // A JSON Patch is a list, but Kubernetes and ASP.NET also name its type for an object.
  const isMislabelled = (content: Content): boolean =>
    content.mediaType === "application/json-patch+json" &&
    !(t.wireTypes(codecOf(content, side, codecAt), "decode") & t.ARRAY);
  return (
    candidates.find(({ mediaType }) => mediaType === JSON_TYPE) ??
    candidates.find((content) => !isMislabelled(content)) ??
    candidates[0]
  );
}

function bytesOf(contents: readonly Content[]): BodyPlan {
  const [only, other] = new Set(contents.map(({ mediaType }) => mediaType));
  return only === undefined ? NONE : { format: "raw", contentType: other ? "*/*" : only };
}

/** The media type to name in a header, unless it is what is sent or expected anyway. */
const specific = ({ mediaType }: Content): string | undefined =>
  mediaType === JSON_TYPE || mediaType.includes("*") ? undefined : mediaType;

function objectOf(fields: readonly Parameter[], codecAt: CodecAt): Node {
  const entries = fields.map(({ name, schema, required, description }): [string, Node] => {
    const codec = codecAt(schema, "request");
    const described = description
      ? t.annotatedNode(codec, { description: { description } })
      : codec;
    return [name, required ? described : t.fieldNode(described, { optional: true })];
  });
  return t.objectNode(new Map(entries), { unknownKeys: "keep", naming: undefined });
}

function planForm(content: Content, codecAt: CodecAt): BodyPlan {
  const { fields, mediaType, files = new Set(), place } = content;
  const codec = fields ? objectOf(fields, codecAt) : codecOf(content, "request", codecAt);
  if (!(t.wireTypes(codec, "decode") & t.OBJECT)) return bytesOf([content]);
  const node = t.unwrap(codec);
  const isClosed = node.kind === "object" && node.settings.unknownKeys === "reject";
  if (isClosed && !node.declared.size) return NONE;
  const encodings = new Map(fields?.map((field) => [field.name, field]) ?? content.encodings);
  for (const name of encodings.keys()) {
    if (node.kind !== "object" || node.declared.has(name)) continue;
    place.at("encoding", name).repair(`the form has no field ${t.quote(name)}`, "it is left out");
    encodings.delete(name);
  }
  return { format: "form", codec, multipart: mediaType === MULTIPART, encodings, files };
}

/** JSON and a form each get a route where they differ in more than their spelling. */
export function requestVariants(operation: Operation, codecAt: CodecAt): Variant<BodyPlan>[] {
  const { contents = [], required = false } = operation.body ?? {};
  const json = jsonAmong(contents, "request", codecAt);
  const form = contents.find(({ mediaType }) => mediaType === MULTIPART) ?? contents.find(isForm);
  const sameSchema =
    json?.schemas[0]?.resolveQuietly().value === form?.schemas[0]?.resolveQuietly().value;
  const isRedundant = json && sameSchema && !form?.files?.size;
  const variants = contents.flatMap((content): Variant<BodyPlan>[] => {
    if (content === json) {
      const codec = codecOf(content, "request", codecAt);
      const plan = { format: "json", codec, optional: !required } as const;
      return [{ suffix: "Json", plan, mediaType: specific(content) }];
    }
    return content === form && !isRedundant
      ? [{ suffix: "Form", plan: planForm(content, codecAt) }]
      : [];
  });
  const [first = { suffix: "", plan: bytesOf(contents) }, ...others] = variants;
  if (/^(GET|HEAD)$/.test(operation.method) && first.plan.format !== "none") {
    operation.place.repair(
      `Fetch cannot send a body with ${operation.method}`,
      "the body is left out",
    );
    return [{ suffix: "", plan: NONE }];
  }
  const isDistinct = ({ plan }: Variant<BodyPlan>): boolean =>
    plan.format === "form" || first.plan.format === "form";
  return [{ ...first, suffix: "" }, ...others.filter(isDistinct)];
}

function planReply(contents: readonly Content[], streams: boolean, codecAt: CodecAt): BodyPlan {
  const events = contents.find(isEvents);
  const others = contents.filter((content) => !isEvents(content));
  if (events && (streams || !others.length))
    return { format: "events", codec: codecOf(events, "reply", codecAt) };
  const json = jsonAmong(others, "reply", codecAt);
  return json ? { format: "json", codec: codecOf(json, "reply", codecAt) } : bytesOf(others);
}

/** What `Accept` must say so that a server with a choice of types answers with JSON. */
function acceptedType({ replies }: Operation, codecAt: CodecAt): string | undefined {
  const [, contents = []] = [...replies].find(([status]) => status.startsWith("2")) ?? [];
  const json = jsonAmong(contents, "reply", codecAt);
  if (!json || json.mediaType.includes("*")) return undefined;
  const hasChoice = contents.some(
    (content) => !isEvents(content) && !isJsonType(content.mediaType),
  );
  return hasChoice ? json.mediaType : specific(json);
}

/** A reply that comes either whole or as events gets a route for each. */
export function replyVariants(
  operation: Operation,
  codecAt: CodecAt,
): Variant<Map<string, BodyPlan>>[] {
  const plan = (streams: boolean): Map<string, BodyPlan> =>
    new Map(
      [...operation.replies].map(([status, contents]) => [
        status,
        operation.method === "HEAD" ? NONE : planReply(contents, streams, codecAt),
      ]),
    );
  const hasEvents = (replies: Map<string, BodyPlan>): boolean =>
    [...replies.values()].some(({ format }) => format === "events");
  const [whole, stream] = [plan(false), plan(true)];
  return [
    { suffix: "", plan: whole, mediaType: acceptedType(operation, codecAt) },
    ...(hasEvents(stream) && !hasEvents(whole) ? [{ suffix: "Stream", plan: stream }] : []),
  ];
}
