// Reads the parameters of an operation.
import { quote } from "@twoway/core/internal";
import { essenceOf, isHeaderName, isJsonType } from "@twoway/http/internal";
import type { ListStyle, Parameter } from "./model.js";
import type { Place } from "./place.js";

const LOCATIONS = ["path", "query", "querystring", "header", "cookie", "formData"] as const;

/** OpenAPI says to ignore parameters for the first three headers, and Fetch sets the others itself. */
const RESERVED_HEADER =
  /^(accept|content-type|authorization|content-length|host|connection|transfer-encoding)$/i;

/** The members of a Swagger parameter that are no part of its schema. */
const NOT_SCHEMA = /^(name|in|required|description|allowEmptyValue|collectionFormat|x-.*)$/;

const COLLECTION_FORMATS: ReadonlyMap<string, ListStyle> = new Map([
  ["csv", "comma"],
  ["ssv", "space"],
  ["pipes", "pipe"],
  ["multi", "repeated"],
]);

/** The style of a query parameter, or of an Encoding Object. */
export function listStyleAt(place: Place): ListStyle {
  const style = place.text("style") ?? "form";
  const { explode = style === "form" } = place.fields;
  if (style === "deepObject") return "brackets";
  if (style === "spaceDelimited") return explode ? "repeated" : "space";
  if (style === "pipeDelimited") return explode ? "repeated" : "pipe";
  if (style === "form") return explode ? "repeated" : "comma";
  place.at("style").expected("a style for a query or a form", 'it is read as "form"');
  return "repeated";
}

function collectionFormatAt(place: Place): ListStyle {
  if (place.text("type") !== "array") return "repeated";
  const style = COLLECTION_FORMATS.get(place.text("collectionFormat") ?? "csv");
  if (!style)
    place.at("collectionFormat").expected("csv, ssv, pipes or multi", "it is read as csv");
  return style ?? "comma";
}

/** Swagger writes a parameter's schema among its other members. This moves it to where OpenAPI has it. */
function gatherSchema(place: Place): Place {
  const keywords = Object.entries(place.fields).filter(([key]) => !NOT_SCHEMA.test(key));
  const file = place.text("type") === "file" && { type: "string", format: "binary" };
  place.fields["schema"] ??= { ...Object.fromEntries(keywords), ...file };
  return place.at("schema");
}

function schemaAt(place: Place, isSwagger: boolean): { schema: Place | undefined; json: boolean } {
  const [content] = place.at("content").entries();
  const schema = (content?.[1].resolve() ?? place).at("schema");
  const json = !!content && isJsonType(essenceOf(content[0]));
  if (content || schema.exists) return { schema: schema.exists ? schema : undefined, json };
  if (!place.at("type").exists) {
    place.repair("the parameter has no schema", "it is read as any text");
    return { schema: undefined, json };
  }
  if (!isSwagger) place.repair("the parameter has a type and no schema", "it is read as a schema");
  return { schema: gatherSchema(place), json };
}

/** Paths, headers and cookies join a list with commas, and have no other spelling in a contract. */
function checkJoinedByCommas(place: Place, location: string, style: ListStyle): void {
  const type = place.at("schema").resolveQuietly().text("type");
  const isExploded =
    place.fields["explode"] === true && /^(label|matrix)$/.test(place.text("style") ?? "");
  if (type === "object" || (type === "array" && (isExploded || /^(space|pipe)$/.test(style)))) {
    place.repair(
      `a contract cannot write this ${type} in a ${location} as the document says`,
      type === "array" ? "its items are joined with commas" : "it is read as any text",
    );
  }
}

/** Whether a path parameter is marked as one whose slashes are not escaped. */
const takesSlashes = ({ fields }: Place, name: string): boolean =>
  /^[+*]|[+*]$/.test(name) ||
  fields["allowReserved"] === true ||
  fields["x-ms-skip-url-encoding"] === true;

function readParameter(place: Place, isSwagger: boolean): Parameter | undefined {
  const name = place.text("name");
  const location = LOCATIONS.find((one) => one.toLowerCase() === place.text("in")?.toLowerCase());
  if (!location || (name === undefined && location !== "querystring")) {
    const [key, wanted] = location ? ["name", "a name"] : ["in", "path, query, header or cookie"];
    place.at(key).expected(wanted, "the parameter is left out");
    return undefined;
  }
  if (location === "header" && RESERVED_HEADER.test(name!)) return undefined;
  if ((location === "header" || location === "cookie") && !isHeaderName(name!)) {
    place.at("name").expected(`the name of a ${location}`, "the parameter is left out");
    return undefined;
  }
  const { required = false, deprecated } = place.fields;
  if (typeof required !== "boolean")
    place.at("required").expected("a boolean", `it is read as ${String(required === "true")}`);

  const { schema, json } = schemaAt(place, isSwagger);
  const isFlat = location === "query" || location === "formData";
  const style = isSwagger ? collectionFormatAt(place) : isFlat ? listStyleAt(place) : "comma";
  if (!isFlat && location !== "querystring") checkJoinedByCommas(place, location, style);
  if (location === "path" && takesSlashes(place, name!))
    place.repair("a contract's path parameter is one segment", 'a "/" in it is sent as %2F');
  const isObject = schema?.resolveQuietly().text("type") === "object";
  const pathStyle = location === "path" && place.text("style");
  return {
    place,
    name: name ?? "",
    in: location,
    required: location === "path" || required === true || required === "true",
    schema: isObject && !isFlat && !json && location !== "querystring" ? undefined : schema,
    json,
    style: isFlat ? style : "repeated",
    prefix: pathStyle === "label" ? "." : pathStyle === "matrix" ? `;${name!}=` : "",
    description: place.text("description"),
    deprecated: deprecated === true,
  };
}

const keyOf = ({ name, in: location }: Parameter): string =>
  `${location} ${location === "header" ? name.toLowerCase() : name}`;

/** Reads lists of parameters. One in a later list replaces its namesake in an earlier one. */
export function readParameters(lists: readonly Place[][], isSwagger: boolean): Parameter[] {
  const entries = lists.flatMap((list) => {
    const own = new Map<string, Parameter>();
    for (const place of list) {
      const parameter = place.text("in") === "body" ? undefined : readParameter(place, isSwagger);
      if (!parameter) continue;
      if (own.has(keyOf(parameter)))
        place.repair(
          `the parameter ${quote(parameter.name)} is listed twice`,
          "the last one counts",
        );
      own.set(keyOf(parameter), parameter);
    }
    return [...own];
  });
  return [...new Map(entries).values()];
}

/** An optional parameter that holds any text. */
export function plainParameter(place: Place, name: string, location: Parameter["in"]): Parameter {
  return {
    place,
    name,
    in: location,
    required: false,
    schema: undefined,
    json: false,
    style: "repeated",
    prefix: "",
    description: undefined,
    deprecated: false,
  };
}
