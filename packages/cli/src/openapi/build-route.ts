// Makes a real route of a plan.
import * as t from "@twoway/core/internal";
import type { AnyCodec, AnyField, Node } from "@twoway/core/internal";
import { events, form, noBody, raw, route } from "@twoway/http/internal";
import type { Route, RouteDefinition } from "@twoway/http/internal";
import { jsonString } from "@twoway/json/internal";
import { PARTS, stylesOf, type BodyPlan, type PartField, type RoutePlan } from "./plan.js";

const codecOf = (node: Node): AnyCodec => t.asCodec<t.Codec>(node);

function buildField({
  name,
  wireName,
  codec,
  required,
  json,
  spread,
  preset,
}: PartField): AnyField {
  const value = json ? jsonString(codecOf(codec)) : codecOf(codec);
  if (preset !== undefined) return t.withDefault(value, preset);
  const field = required ? value : t.optional(value);
  if (spread) return t.inline(field as never);
  return wireName === name ? field : t.rename(wireName, field);
}

function buildPart(fields: readonly PartField[]): AnyCodec {
  const rest = fields.find(({ spread }) => spread === "rest");
  const declared = fields
    .filter((field) => field !== rest)
    .map((field) => [field.name, buildField(field)]);
  return t.object(Object.fromEntries(declared), rest ? { rest: codecOf(rest.codec) } : {});
}

function buildBody(body: BodyPlan): unknown {
  switch (body.format) {
    case "none":
      return noBody;
    case "raw":
      return raw(body.contentType);
    case "json":
      return body.optional ? t.optional(codecOf(body.codec)) : body.codec;
    case "events":
      return events(codecOf(body.codec));
    case "form":
      return form(codecOf(body.codec), { style: stylesOf(body.encodings) });
  }
}

/** Throws a `DefinitionError` for what a contract cannot hold. */
export function buildRoute({
  operation,
  path,
  parts,
  queryStyles,
  body,
  replies,
}: RoutePlan): Route {
  const objects = PARTS.filter((part) => parts[part].length).map((part) => [
    part,
    buildPart(parts[part]),
  ]);
  const definition: unknown = {
    method: operation.method,
    path,
    ...Object.fromEntries(objects),
    ...(parts.query.length > 0 && { queryStyle: queryStyles }),
    ...(body.format !== "none" && { body: buildBody(body) }),
    responses: Object.fromEntries([...replies].map(([status, one]) => [status, buildBody(one)])),
    security: operation.security,
  };
  // `route` checks what the types cannot.
  return route<RouteDefinition>(definition as never);
}
