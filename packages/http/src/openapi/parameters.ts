import {
  ARRAY,
  asCodec,
  expectationOf,
  keepsTypedAtOnce,
  layersOf,
  NULL,
  OBJECT,
  parameterStyleOf,
  unwrap,
  wireTypes,
  type Description,
  type Node,
  type ParameterStyle,
  type Style,
} from "@twoway/core/internal";
import type { SchemaSet } from "@twoway/schema/internal";
import type { DeclaredReply } from "../contract/body.js";
import type { Signature } from "../contract/endpoint.js";
import { bareField, parametersOf, type Parameter } from "../contract/parameters.js";
import { storedStyles } from "../contract/styles.js";

/** A codec's descriptions, merged. For each property, the outermost `describe` wins. */
export function descriptionOf(codec: Node): Description {
  return layersOf(codec, keepsTypedAtOnce).reduceRight<Description>(
    (inner, node) => (node.kind === "annotated" ? { ...inner, ...node.description } : inner),
    {},
  );
}

const OPEN_API_STYLES = {
  repeated: { style: "form", explode: true },
  brackets: { style: "deepObject", explode: true },
  comma: { style: "form", explode: false },
  space: { style: "spaceDelimited", explode: false },
  pipe: { style: "pipeDelimited", explode: false },
} satisfies Record<ParameterStyle, object>;

/** OpenAPI's `style` and `explode` for a key of a query or a form, if it holds a list or an object. */
export function styleOf(codec: Node, chosen: ParameterStyle): object | undefined {
  const types = wireTypes(codec, "decode") & ~NULL;
  if (!(types & (ARRAY | OBJECT))) return undefined;
  // With OpenAPI's default, a client would leave out an object's own name, or send it as JSON.
  const needsBrackets = chosen === "repeated" && (types === OBJECT || nests(codec));
  return { ...OPEN_API_STYLES[needsBrackets ? "brackets" : chosen] };
}

/** Whether a codec reads a list whose items are lists or objects. */
function nests(codec: Node): boolean {
  const items = expectationOf(expectationOf([codec]).lists.flatMap((list) => list.children()));
  return items.objects.length + items.records.length + items.lists.length > 0;
}

/** `ancestors` holds the objects being listed, so that a recursive codec does not loop forever. */
function listParameters(
  parameters: readonly Parameter[],
  part: "path" | "query" | "header" | "cookie",
  style: Style,
  schemas: SchemaSet,
  prefix = "",
  ancestors: readonly Node[] = [],
): object[] {
  return parameters.flatMap((parameter) => {
    const { codec, wireName } = parameter.field;
    const name = prefix + wireName;
    const chosen = prefix ? "repeated" : parameterStyleOf(style, wireName);
    // By default, a nested object is written with dotted keys. Listing each key works at any depth.
    const inner = part === "query" && chosen === "repeated" && parametersOf(codec);
    if (inner) {
      if (ancestors.includes(unwrap(codec))) return [];
      const nested = inner.map((one) => ({ ...one, required: one.required && parameter.required }));
      return listParameters(nested, part, style, schemas, `${name}.`, [
        ...ancestors,
        unwrap(codec),
      ]);
    }
    // In a query, an absent key reads as an empty list, so a list is never required.
    const isList = part === "query" && wireTypes(codec, "decode") === ARRAY;
    const { description, deprecated } = descriptionOf(codec);
    return {
      name,
      in: part,
      ...(description && { description }),
      required: part === "path" || (parameter.required && !isList),
      ...(deprecated && { deprecated: true }),
      ...(part === "query" && styleOf(codec, chosen)),
      // By default a list in a cookie would repeat the cookie.
      ...(part === "cookie" && wireTypes(codec, "decode") & ARRAY ? { explode: false } : {}),
      schema: schemas.add(asCodec(bareField(parameter)), "decode"),
    };
  });
}

/** An operation's parameter objects. */
export function describeParameters(
  {
    params,
    query,
    queryStyle,
    headers,
    cookies,
  }: Pick<Signature, "params" | "query" | "queryStyle" | "headers" | "cookies">,
  schemas: SchemaSet,
): object[] {
  const parts = [
    [params, "path"],
    [query, "query"],
    [headers, "header"],
    [cookies, "cookie"],
  ] as const;
  return parts.flatMap(([codec, part]) => {
    if (!codec) return [];
    const parameters = parametersOf(codec);
    if (parameters) return listParameters(parameters, part, queryStyle, schemas);
    // A union or a record has no fixed keys, so one exploded object describes the whole query.
    const schema = schemas.add(asCodec(codec), "decode");
    const chosen = storedStyles(queryStyle);
    const styles = chosen && { "x-parameter-styles": chosen };
    return { name: "query", in: part, style: "form", explode: true, ...styles, schema };
  });
}

/** A header object for each key that a codec writes. */
function describeWritten(codec: Node, schemas: SchemaSet): [string, { required: boolean }][] {
  return (parametersOf(codec) ?? []).map(({ field, required }) => {
    const { description, deprecated } = descriptionOf(field.codec);
    const header = {
      ...(description && { description }),
      required,
      ...(deprecated && { deprecated: true }),
      schema: schemas.add(asCodec(field.codec), "encode"),
    };
    return [field.wireName, header];
  });
}

/** The `headers` of a response object, if the reply declares headers or cookies. */
export function describeReplyHeaders(
  { headers, cookies }: DeclaredReply,
  schemas: SchemaSet,
): object | undefined {
  const described: [string, object][] = headers ? describeWritten(headers, schemas) : [];
  if (cookies) {
    // OpenAPI 3.1 has no keyword for the cookies of a reply.
    const each = describeWritten(cookies, schemas);
    const setCookie = {
      description: `Sets or removes: ${each.map(([name]) => name).join(", ")}`,
      required: each.some(([, { required }]) => required),
      schema: { type: "string" },
      "x-cookies": Object.fromEntries(each),
    };
    described.push(["Set-Cookie", setCookie]);
  }
  return described.length ? Object.fromEntries(described) : undefined;
}
