import type { Change } from "@twoway/schema/internal";
import type { Security, SecurityScheme } from "../contract/definition.js";
import { isSecured } from "../contract/endpoint.js";
import { judged, type Both } from "./ends.js";

/** What a client must send. The name and the description of a scheme do not travel. */
function credentialOf(scheme: SecurityScheme): string {
  switch (scheme.type) {
    case "http":
      return `HTTP ${scheme.scheme.toLowerCase()}`;
    case "apiKey":
      return `the ${scheme.in} ${JSON.stringify(scheme.in === "header" ? scheme.name.toLowerCase() : scheme.name)}`;
    case "openIdConnect":
      return `OpenID Connect at ${JSON.stringify(scheme.openIdConnectUrl)}`;
    case "oauth2": {
      const flows = Object.entries(scheme.flows).map(([name, flow]) => {
        const { tokenUrl, authorizationUrl } = flow as Record<string, unknown>;
        return `${name} at ${JSON.stringify(tokenUrl ?? authorizationUrl)}`;
      });
      return `OAuth 2 (${flows.sort().join(", ")})`;
    }
    default:
      return "mutual TLS";
  }
}

function wordsFor(security: Security | undefined): string {
  const ways = Object.values(security ?? {}).map((scheme) => {
    const scopes = [...(scheme.scopes ?? [])].sort();
    return credentialOf(scheme) + (scopes.length ? ` with ${JSON.stringify(scopes)}` : "");
  });
  return ways.sort().join(" or ") || "none";
}

/** A client may use any of its schemes, so the server must take each. */
function letsIn(client: Security | undefined, server: Security | undefined): boolean {
  if (!isSecured(server)) return true;
  const isTaken = (held: SecurityScheme): boolean =>
    Object.values(server).some(
      (asked) =>
        credentialOf(asked) === credentialOf(held) &&
        (asked.scopes ?? []).every((scope) => held.scopes?.includes(scope)),
    );
  return isSecured(client) && Object.values(client).every(isTaken);
}

export function securityChanges(both: Both<Security | undefined>): Change[] {
  const [was, is] = both.map(wordsFor);
  return was === is ? [] : [judged(`the sign-in was ${was}, and is now ${is}`, both, letsIn)];
}
