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

/** What `describe` says of a codec. The outermost word wins. */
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

/** `open` holds the objects being listed, so that a recursive one ends. */
function list(
  parameters: readonly Parameter[],
  place: "path" | "query" | "header",
  schemas: SchemaSet,
  prefix = "",
  open: readonly Node[] = [],
): object[] {
  return parameters.flatMap((parameter) => {
    const { codec, wireName } = parameter.field;
    const name = prefix + wireName;
    // A query spells an object inside it with dotted keys. Listed, they nest to any depth.
    const inner = place === "query" && parametersOf(codec);
    if (inner) {
      if (open.includes(unwrap(codec))) return [];
      const nested = inner.map((one) => ({ ...one, required: one.required && parameter.required }));
      return list(nested, place, schemas, `${name}.`, [...open, unwrap(codec)]);
    }
    // In a query, a list with no key is an empty one.
    const isList = place === "query" && wireTypes(codec, "decode") === ARRAY;
    const { description, deprecated } = descriptionOf(codec);
    return {
      name,
      in: place,
      ...(description && { description }),
      required: place === "path" || (parameter.required && !isList),
      ...(deprecated && { deprecated: true }),
      ...(place === "query" && styleOf(codec)),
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
  return parts.flatMap(([codec, place]) => {
    if (!codec) return [];
    const parameters = parametersOf(codec);
    if (parameters) return list(parameters, place, schemas);
    // A union or a record has no fixed keys. Exploded, one object stands for the whole query.
    const schema = schemas.add(asCodec(codec), "decode");
    return { name: "query", in: place, style: "form", explode: true, schema };
  });
}
