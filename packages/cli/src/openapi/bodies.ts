// Reads the request body and the replies of an operation.
import { quote } from "@twoway/core/internal";
import { essenceOf, EVENT_STREAM, isJsonType, isMediaRange } from "@twoway/http/internal";
import { MULTIPART, URL_ENCODED } from "@twoway/http/internal";
import type { Content, Encoding, Parameter, RequestBody } from "./model.js";
import { listStyleAt } from "./parameters.js";
import type { Place } from "./place.js";

const present = (place: Place): Place[] => (place.exists ? [place] : []);

function mediaTypeOf(given: string, place: Place): string {
  const essence = essenceOf(given);
  // ASP.NET lists such a range for every body.
  if (/^application\/\*\+\w+$/.test(essence)) return essence.replace("*+", "");
  if (isMediaRange(essence)) return essence;
  const evident = /json/.test(essence) ? "application/json" : "*/*";
  place.repair(`${quote(given)} is not a media type`, `it is read as ${evident}`);
  return evident;
}

/** A schema, and those that it is composed of, at any depth. */
function composedOf(schema: Place): Place[] {
  const found = new Map<unknown, Place>();
  const waiting = [schema];
  for (const next of waiting) {
    const place = next.resolveQuietly();
    if (found.has(place.value)) continue;
    found.set(place.value, place);
    for (const keyword of ["allOf", "anyOf", "oneOf"])
      if (Array.isArray(place.fields[keyword])) waiting.push(...place.at(keyword).items());
  }
  return [...found.values()];
}

/** OpenAPI 3.1 marks a file by its `contentMediaType`, where 3.0 has `format: binary`. */
function filesIn(schema: Place): Set<string> {
  const isFile = (place: Place): boolean =>
    composedOf(place).some(
      ({ fields }) => fields["contentMediaType"] && !fields["contentEncoding"],
    );
  const properties = composedOf(schema).flatMap((part) =>
    Object.keys(part.at("properties").fields).map((name) => ({
      name,
      place: part.at("properties", name).resolveQuietly(),
    })),
  );
  const files = properties.filter(({ place }) => isFile(place) || isFile(place.at("items")));
  return new Set(files.map(({ name }) => name));
}

function encodingsIn(media: Place): Map<string, Encoding> {
  const encodings = new Map<string, Encoding>();
  for (const [name, place] of media.at("encoding").entries()) {
    // A stated style overrides the content type.
    const isStyled = place.at("style").exists || place.at("explode").exists;
    const json = !isStyled && isJsonType(essenceOf(place.text("contentType") ?? ""));
    if (isStyled || json) encodings.set(name, { style: listStyleAt(place), json });
  }
  return encodings;
}

/** OpenAPI 3.2 describes a whole event, whose `data` is text that holds JSON. */
function eventSchemasIn(media: Place): Place[] {
  const item = media.at("itemSchema");
  if (!item.exists) return present(media.at("schema"));
  return composedOf(item).flatMap((event) => {
    const data = event.at("properties", "data");
    const { type = "string" } = data.resolveQuietly().fields;
    return type === "string" ? present(data.resolveQuietly().at("contentSchema")) : [data];
  });
}

function readContents(content: Place): Content[] {
  return content.entries().map(([given, held]): Content => {
    const mediaType = mediaTypeOf(given, held);
    const place = (held.exists && held.resolve()) || held;
    if (mediaType === EVENT_STREAM) return { place, mediaType, schemas: eventSchemasIn(place) };
    const schemas = present(place.at("schema"));
    if (mediaType !== MULTIPART && mediaType !== URL_ENCODED) return { place, mediaType, schemas };
    const files = filesIn(place.at("schema"));
    return { place, mediaType, schemas, encodings: encodingsIn(place), files };
  });
}

/** What Swagger's `consumes` or `produces` lists, for an operation or else for the document. */
export function mediaTypesAt(operation: Place, root: Place, key: string): string[] {
  const list = operation.at(key).exists ? operation.at(key) : root.at(key);
  return list.items().map((item) => mediaTypeOf(String(item.value), item));
}

/** A body as Swagger writes it: one schema, for each of some media types. */
function swaggerContents(place: Place, mediaTypes: readonly string[]): Content[] {
  const schema = place.at("schema");
  if (!schema.exists) return [];
  const isFile = schema.text("type") === "file";
  const listed = mediaTypes.filter((type) => !isFile || !isJsonType(type));
  return (listed.length ? listed : [isFile ? "*/*" : "application/json"]).map((mediaType) => ({
    place,
    mediaType,
    schemas: isFile ? [] : [schema],
  }));
}

/** `listed` holds every parameter of the operation, and `fields` those in `formData`. */
export function readRequestBody(
  operation: Place,
  listed: readonly Place[],
  fields: readonly Parameter[],
  consumes: readonly string[],
): RequestBody | undefined {
  const given = operation.at("requestBody");
  const body = given.exists ? given.resolve() : undefined;
  const parameter = listed.filter((place) => place.text("in") === "body").at(-1);
  const required = (body ?? parameter)?.fields["required"] === true;
  if (body) return { required, contents: readContents(body.at("content")) };
  if (parameter) return { required, contents: swaggerContents(parameter, consumes) };
  if (!fields.length) return undefined;
  const isMultipart =
    fields.some(({ place }) => place.text("type") === "file") ||
    (consumes.includes(MULTIPART) && !consumes.includes(URL_ENCODED));
  const mediaType = isMultipart ? MULTIPART : URL_ENCODED;
  return { required: true, contents: [{ place: operation, mediaType, schemas: [], fields }] };
}

export function readReplies(operation: Place, produces: readonly string[]): Map<string, Content[]> {
  const replies = new Map<string, Content[]>();
  const anything = (place: Place): Content[] => [{ place, mediaType: "*/*", schemas: [] }];
  for (const [key, held] of operation.at("responses").entries()) {
    // Fetch never shows a 1xx reply.
    if (/^(x-|1..$)/.test(key)) continue;
    const status = /^default$/i.test(key) ? "default" : key.toUpperCase();
    if (!/^([2-5](\d\d|XX)|default)$/.test(status)) {
      held.repair(`${quote(key)} is not a status`, "the reply is left out");
      continue;
    }
    const reply = held.exists ? held.resolve() : held;
    const contents = !reply
      ? anything(held)
      : reply.at("content").exists
        ? readContents(reply.at("content"))
        : swaggerContents(reply, produces);
    const isEmpty = /^(204|205|304)$/.test(status);
    if (isEmpty && reply && contents.some(({ schemas }) => schemas.length))
      held.repair(`HTTP gives a ${status} reply no body`, "its content is left out");
    replies.set(status, isEmpty ? [] : contents);
  }
  if (!replies.size) {
    operation.repair("the operation declares no reply", "any reply is read as bytes");
    replies.set("default", anything(operation));
  }
  return replies;
}
