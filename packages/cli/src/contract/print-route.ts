// The expression that makes a route.
import { ARRAY, canonicalWire, OBJECT, unwrap, wireTypes, type Node } from "@twoway/core/internal";
import type { Security } from "@twoway/http/internal";
import { PARTS, stylesOf } from "../openapi/plan.js";
import type { BodyPlan, PartField, RoutePlan, Styles } from "../openapi/plan.js";
import {
  call,
  constant,
  object,
  source,
  type Expression,
  type Property,
} from "../print/expression.js";
import { isWord, literalSource } from "../print/text.js";

export interface RouteContext {
  readonly codec: (node: Node) => Expression;
  /** The name of an export of `twoway/http`, which is then imported. */
  readonly imported: (name: string) => string;
  /** The data of an event that may end a stream, if the document speaks of one. */
  readonly end: string | undefined;
}

/** The constant that holds every scheme that the routes use. */
export const SCHEMES = "securitySchemes";

export function securityExpression(security: Security): Expression {
  return object(
    Object.entries(security).map(([key, { scopes }]) => {
      const scheme = source(
        isWord(key) ? `${SCHEMES}.${key}` : `${SCHEMES}[${literalSource(key)}]`,
      );
      const scoped = [
        { key: "", value: scheme, spread: true },
        { key: "scopes", value: constant(scopes ?? []) },
      ];
      return { key, value: scopes ? object(scoped) : scheme };
    }),
  );
}

function fieldProperty(field: PartField, context: RouteContext): Property {
  const { name, wireName, required, json, spread, preset, comment } = field;
  let value = context.codec(field.codec);
  if (json) value = call("t.jsonString", value);
  if (preset !== undefined) value = call("t.withDefault", value, constant(preset));
  else if (!required) value = call("t.optional", value);
  if (spread) value = call("t.inline", value);
  else if (wireName !== name) value = call("t.rename", constant(wireName), value);
  return { key: name, value, comment };
}

function partExpression(fields: readonly PartField[], context: RouteContext): Expression {
  const rest = fields.find(({ spread }) => spread === "rest");
  const declared = fields
    .filter((field) => field !== rest)
    .map((field) => fieldProperty(field, context));
  const options = rest
    ? [object([{ key: "rest", value: context.codec(rest.codec), comment: rest.comment }])]
    : [];
  return call("t.object", object(declared), ...options);
}

/** `undefined` where all is left at the default. Brackets change no scalar, so they can stand for all. */
function stylesExpression(styles: Styles, lists: readonly string[]): Expression | undefined {
  const chosen = Object.values(styles);
  if (!chosen.length) return undefined;
  const isUniform =
    chosen.every((style) => style === "brackets") &&
    lists.every((name) => Object.hasOwn(styles, name));
  return constant(isUniform ? "brackets" : styles);
}

/** The names of the fields that may hold a list or an object. */
function containersAmong(fields: readonly { name: string; codec: Node }[]): string[] {
  return fields.flatMap(({ name, codec }) =>
    wireTypes(codec, "encode") & (ARRAY | OBJECT) ? name : [],
  );
}

function formExpression(body: BodyPlan & { format: "form" }, context: RouteContext): Expression {
  const node = unwrap(body.codec);
  const styles = stylesOf(body.encodings);
  const style = stylesExpression(
    styles,
    node.kind === "object" ? containersAmong(node.layout().fields) : ["*"],
  );
  const options = [
    ...(style ? [{ key: "style", value: style }] : []),
    ...(body.multipart ? [{ key: "multipart", value: constant(true) }] : []),
  ];
  return call(
    context.imported("form"),
    context.codec(body.codec),
    ...(options.length ? [object(options)] : []),
  );
}

function bodyExpression(body: BodyPlan, context: RouteContext): Expression {
  const { codec, imported, end } = context;
  switch (body.format) {
    case "none":
      return source(imported("noBody"));
    case "raw":
      return call(imported("raw"), constant(body.contentType));
    case "json":
      return body.optional ? call("t.optional", codec(body.codec)) : codec(body.codec);
    case "events": {
      const options = end === undefined ? [] : [constant({ end, requireEnd: false })];
      return call(imported("events"), codec(body.codec), ...options);
    }
    case "form":
      return formExpression(body, context);
  }
}

export function routeComment({ operation, suffix }: RoutePlan): string {
  const { summary = "", description = "", jointSchemes, server, deprecated } = operation;
  const paragraphs = [
    summary,
    description.trim() === summary.trim() ? "" : description,
    suffix.endsWith("Stream")
      ? "This route reads the reply as events. The request must ask for them."
      : "",
    ...jointSchemes.map((names) => `To sign in, use ${names.join(" and ")} together.`),
    server === undefined
      ? ""
      : `Its server is ${server}, so it needs a client with that \`baseUrl\`.`,
    deprecated ? "@deprecated" : "",
  ];
  return paragraphs
    .map((text) => text.trim())
    .filter(Boolean)
    .join("\n\n");
}

/** `shared` is the security of the contract around the route. */
export function routeExpression(
  plan: RoutePlan,
  shared: Security,
  context: RouteContext,
): Expression {
  const { operation, path, parts, queryStyles, body, replies, suffix } = plan;
  const { method, id, tags, deprecated, security, server } = operation;
  const members: Record<string, Expression | false | undefined> = {
    method: constant(method),
    path: constant(path),
    operationId: id !== undefined && !suffix && constant(id),
    tags: tags.length > 1 && constant(tags.slice(1)),
    deprecated: deprecated && constant(true),
    security: canonicalWire(security) !== canonicalWire(shared) && securityExpression(security),
    meta: server !== undefined && constant({ baseUrl: server }),
  };
  for (const part of PARTS.filter((one) => parts[one].length)) {
    members[part] = partExpression(parts[part], context);
    if (part === "query")
      members["queryStyle"] = stylesExpression(queryStyles, containersAmong(parts.query));
  }
  members["body"] = body.format !== "none" && bodyExpression(body, context);
  members["responses"] = object(
    [...replies].map(([key, reply]) => ({
      key,
      value: bodyExpression(reply, context),
      numeric: /^\d+$/.test(key),
    })),
  );
  const properties = Object.entries(members).flatMap(([key, value]) =>
    value ? { key, value } : [],
  );
  return call(context.imported("route"), object(properties));
}
