// The examples in an OpenAPI document, and Ajv's verdict on them.
import { Ajv2020 } from "ajv/dist/2020.js";

export interface Example {
  /** The keys that lead to its schema. */
  readonly keys: readonly string[];
  readonly text: string;
}

function isJson(text: string): boolean {
  try {
    return (JSON.parse(text), true);
  } catch {
    return false;
  }
}

function examplesAt(keys: readonly string[], values: readonly unknown[]): Example[] {
  const texts = values.map((value) => (typeof value === "string" ? value : JSON.stringify(value)));
  return texts.filter(isJson).map((text) => ({ keys, text }));
}

export function replyExamples(
  document: any,
  path: string,
  method: string,
  status: string,
): Example[] {
  const { examples = {} } =
    document.paths[path][method].responses[status].content?.["application/json"] ?? {};
  const keys = [
    "paths",
    path,
    method,
    "responses",
    status,
    "content",
    "application/json",
    "schema",
  ];
  return examplesAt(
    keys,
    Object.values<any>(examples).map(({ value }) => value),
  );
}

export function schemaExamples(document: any, name: string): Example[] {
  const schema = document.components.schemas[name];
  return examplesAt(
    ["components", "schemas", name],
    [schema.example, schema["x-oaiMeta"]?.example],
  );
}

/** Writes `nullable` as JSON Schema does, and leaves out the keywords that Ajv will not compile. */
function asJsonSchema(key: string, value: any): unknown {
  if (key.startsWith("$recursive") || (key === "exclusiveMinimum" && value === true))
    return undefined;
  if (typeof value?.nullable !== "boolean") return value;
  const { nullable, ...schema } = value;
  return nullable ? { anyOf: [schema, { type: "null" }] } : schema;
}

export function ajvOn(document: object): (example: Example) => boolean {
  const ajv = new Ajv2020({ strict: false, validateFormats: false, code: { optimize: false } });
  ajv.addSchema(JSON.parse(JSON.stringify(document), asJsonSchema), "api");
  const escaped = (key: string): string => encodeURIComponent(key.replaceAll("/", "~1"));
  return ({ keys, text }) => ajv.validate(`api#/${keys.map(escaped).join("/")}`, JSON.parse(text));
}
