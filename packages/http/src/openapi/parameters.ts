import {
  ARRAY,
  asCodec,
  keepsTypedAtOnce,
  layersOf,
  NULL,
  OBJECT,
  unwrap,
  wireTypes,
  type Description,
  type Node,
} from "@twoway/core/internal";
import type { SchemaSet } from "@twoway/schema/internal";
import type { Signature } from "../contract/endpoint.js";
import { bareField, parametersOf, type Parameter } from "../contract/parameters.js";

/** A codec's descriptions, merged. For each property, the outermost `describe` wins. */
export function descriptionOf(codec: Node): Description {
  return layersOf(codec, keepsTypedAtOnce).reduceRight<Description>(
    (inner, node) => (node.kind === "annotated" ? { ...inner, ...node.description } : inner),
    {},
  );
}

/**
 * The style of a key that holds an object: `near[city]=Oslo`. By default a client would leave the
 * key's own name out, or send JSON.
 */
export function styleOf(codec: Node): { style: "deepObject"; explode: true } | undefined {
  const isObject = (wireTypes(codec, "decode") & ~NULL) === OBJECT;
  return isObject ? { style: "deepObject", explode: true } : undefined;
}

/** `ancestors` holds the objects being listed, so that a recursive codec does not loop forever. */
function listParameters(
  parameters: readonly Parameter[],
  part: "path" | "query" | "header",
  schemas: SchemaSet,
  prefix = "",
  ancestors: readonly Node[] = [],
): object[] {
  return parameters.flatMap((parameter) => {
    const { codec, wireName } = parameter.field;
    const name = prefix + wireName;
    // A nested object is written with dotted keys in a query. Listing each key works at any depth.
    const inner = part === "query" && parametersOf(codec);
    if (inner) {
      if (ancestors.includes(unwrap(codec))) return [];
      const nested = inner.map((one) => ({ ...one, required: one.required && parameter.required }));
      return listParameters(nested, part, schemas, `${name}.`, [...ancestors, unwrap(codec)]);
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
      ...(part === "query" && styleOf(codec)),
      schema: schemas.add(asCodec(bareField(parameter)), "decode"),
    };
  });
}

/** An operation's parameter objects. */
export function describeParameters(
  { params, query, headers }: Signature,
  schemas: SchemaSet,
): object[] {
  const parts = [
    [params, "path"],
    [query, "query"],
    [headers, "header"],
  ] as const;
  return parts.flatMap(([codec, part]) => {
    if (!codec) return [];
    const parameters = parametersOf(codec);
    if (parameters) return listParameters(parameters, part, schemas);
    // A union or a record has no fixed keys, so one exploded object describes the whole query.
    const schema = schemas.add(asCodec(codec), "decode");
    return { name: "query", in: part, style: "form", explode: true, schema };
  });
}
