// Reads how an operation is signed in to.
import { quote } from "@twoway/core/internal";
import type { SecurityScheme } from "@twoway/http/internal";
import type { Operation } from "./model.js";
import type { Place } from "./place.js";

const SWAGGER_FLOWS: ReadonlyMap<unknown, string> = new Map([
  ["implicit", "implicit"],
  ["password", "password"],
  ["application", "clientCredentials"],
  ["accessCode", "authorizationCode"],
]);

function flowsAt(place: Place): Record<string, object> {
  const { flow, authorizationUrl, tokenUrl, scopes = {} } = place.fields;
  const name = SWAGGER_FLOWS.get(flow);
  const urls = Object.entries({ authorizationUrl, tokenUrl }).filter(([, url]) => url);
  if (name) return { [name]: { ...Object.fromEntries(urls), scopes } };
  const flows = place.at("flows").entries();
  return Object.fromEntries(flows.map(([key, { fields }]) => [key, fields]));
}

function readScheme(place: Place): SecurityScheme | undefined {
  const [scheme, bearerFormat, name, location, openIdConnectUrl] = [
    "scheme",
    "bearerFormat",
    "name",
    "in",
    "openIdConnectUrl",
  ].map((key) => place.text(key));
  const type = place.text("type")?.toLowerCase();
  if (type === "basic" || type === "bearer") return { type: "http", scheme: type };
  if (type === "http" && scheme) return { type, scheme, ...(bearerFormat && { bearerFormat }) };
  const isPlaced = location === "header" || location === "query" || location === "cookie";
  if (type === "apikey" && name && isPlaced) return { type: "apiKey", in: location, name };
  if (type === "oauth2") return { type, flows: flowsAt(place) };
  if (type === "openidconnect" && openIdConnectUrl)
    return { type: "openIdConnect", openIdConnectUrl };
  if (type === "mutualtls") return { type: "mutualTLS" };
  place.repair("the security scheme is incomplete, or of an unknown type", "it is left out");
  return undefined;
}

/** An operation's own requirements, or else the document's. */
export function readSecurity(
  operation: Place,
  root: Place,
): Pick<Operation, "security" | "jointSchemes"> {
  const schemes = root.at("swagger").exists
    ? root.at("securityDefinitions")
    : root.at("components", "securitySchemes");
  const given = operation.at("security").exists ? operation.at("security") : root.at("security");
  const alternatives = given.items().map((requirement) => requirement.entries());
  const security = new Map<string, SecurityScheme>();
  for (const [name, held] of alternatives.flat()) {
    const declared = schemes.at(name);
    if (!declared.exists)
      held.repair(`no security scheme is named ${quote(name)}`, "it is left out");
    const place = declared.exists ? declared.resolve() : undefined;
    const scheme = place && readScheme(place);
    const scopes = held.items().map(({ value }) => String(value));
    if (scheme && !security.has(name))
      security.set(name, { ...scheme, ...(scopes.length > 0 && { scopes }) });
  }
  // An empty requirement makes signing in optional.
  if (alternatives.some((names) => !names.length)) return { security: {}, jointSchemes: [] };
  return {
    security: Object.fromEntries(security),
    jointSchemes: alternatives
      .filter((names) => names.length > 1)
      .map((names) => names.map(([name]) => name)),
  };
}
